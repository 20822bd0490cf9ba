// The package as users get it: packed, then installed by npm into an empty project.
import { execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from '@playwright/test';
import { expect } from 'touchup/playwright';
import { filled, painted, toPng } from '../packages/diff/test/images.ts';
import { bundle } from '../scripts/bundle-size.ts';

const PROGRAM = `
import { DamageTracker, PaintScheduler, type Rect, Region, Scene, measureBounds } from 'touchup';
import { diffImages } from 'touchup/diff';
import { Region as CoreRegion } from 'touchup/region';
import { Region as WxRegion } from 'touchup/wx';

const region: Region = new WxRegion(0, 0, 4, 4).toCore().union(new DamageTracker().take());
const image = region.toBitmap();
const regions = [region, CoreRegion.empty, diffImages(image, image).region];
console.log([region.area, regions.every((each) => each instanceof Region)].join(' '));

export function neverCalled(canvas: HTMLCanvasElement): Rect | undefined {
  new Scene(canvas).add({ draw: (ctx) => ctx.drawFocusIfNeeded(canvas) });
  // @ts-expect-error: there is no such mode
  new PaintScheduler(canvas, { paint() {}, mode: 'fast' });
  return measureBounds((ctx) => ctx.fillRect(0, 0, 1, 1));
}`;

test.describe.configure({ mode: 'default' });
let project = '';
const inProject = (command) => spawnSync(command, { cwd: project, shell: true, encoding: 'utf8' });

/** Bundles a module against the installed package, and returns once the page has run it. */
async function runInPage(page, source) {
  const { code } = await bundle(source, project);
  // `addScriptTag` would return before an inline module runs.
  await page.evaluate((url) => import(url), `data:text/javascript,${encodeURIComponent(code)}`);
}

test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'touchup-user-'));
  // Other tests are reading the build, so packing must not make it again.
  execSync(`npx --yes pnpm@10 --config.ignore-scripts=true pack --pack-destination "${project}"`, {
    stdio: 'pipe',
  });
  const [tarball] = readdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  execSync(`npm install --no-audit --no-fund ./${tarball}`, { cwd: project, stdio: 'pipe' });
});

test.afterAll(() => rmSync(project, { recursive: true }));

for (const modules of ['--module nodenext', '--module preserve --moduleResolution bundler']) {
  test(`a program compiles with ${modules}, and runs without a DOM on one Region class`, () => {
    writeFileSync(join(project, 'main.ts'), PROGRAM);
    const tsc = join(process.cwd(), 'node_modules/typescript/bin/tsc');
    const { stdout } = inProject(`node "${tsc}" main.ts --strict --target es2022 ${modules} && node main.js`);
    expect(stdout).toBe('16 true\n');
  });
}

test('publint finds nothing', () => {
  const [tarball] = readdirSync(project).filter((name) => name.endsWith('.tgz'));
  expect(execSync(`publint run "${join(project, tarball)}" --strict`, { encoding: 'utf8' })).toContain(
    'All good',
  );
});

test("the README's example runs", async ({ page }) => {
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'));
  await page.setContent('<canvas width="600" height="400"></canvas>');
  await runInPage(page, `${example}; window.scene = scene;`);
  await page.mouse.move(200, 200);
  await page.waitForFunction(() => scene.itemsAt(192, 192).length > 0);
  await expect(await page.evaluateHandle(() => scene)).toEqualFullRepaint();
});

test('the installed package paints', async ({ page }) => {
  await page.setContent('<canvas width="200" height="100"></canvas>');
  await runInPage(page, `import { Scene } from 'touchup'; window.Scene = Scene;`);
  const result = await page.evaluate(() => {
    const canvas = document.querySelector('canvas');
    const scene = new Scene(canvas);
    const square = scene.add({ draw: (ctx) => ctx.fillRect(0, 0, 10, 10) });
    scene.scheduler.flush();
    square.update({ x: 50 });
    const { full } = scene.scheduler.flush();
    return [full, ...[5, 55].map((x) => canvas.getContext('2d').getImageData(x, 5, 1, 1).data[3])];
  });
  expect(result).toEqual([false, 0, 255]);
});

test('the installed command runs', () => {
  writeFileSync(join(project, 'a.png'), toPng(filled(20, 20)));
  writeFileSync(join(project, 'b.png'), toPng(painted(filled(20, 20), [[2, 3, 4, 5]])));
  expect(inProject('npx --no touchup diff a.png b.png --report report.html')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('2,3,4,5  20 pixels'),
  });
});

test('bundles stay small, and leave out an overlay that is not used', async () => {
  const scheduler = await bundle(`export { PaintScheduler } from 'touchup';`, project);
  const everything = await bundle(`export * from 'touchup';`, project);
  expect([scheduler, everything].map(({ code }) => code.includes('pointer-events'))).toEqual([false, true]);
  expect(scheduler.gzipped).toBeLessThanOrEqual(12_000);
  expect(everything.gzipped).toBeLessThanOrEqual(20_000);
});
