// The package as users get it: packed, then installed by npm into an empty project.
import { execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { test } from '@playwright/test';
import { expect } from 'touchup/playwright';
import { filled, folderOf, painted, toPng } from '../../packages/diff/test/images.ts';
import { bundle, esbuildSize } from '../../scripts/bundle-size.ts';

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
  const draw = (ctx: CanvasRenderingContext2D): void => ctx.fill();
  for (const scene of [new Scene(canvas), new Scene(new OffscreenCanvas(9, 9))]) scene.add({ draw }).update({ draw });
  new Scene(new OffscreenCanvas(9, 9)).add({ draw }).update({ draw: undefined, paint: undefined });
  new Scene(canvas).add({ draw: (ctx) => ctx.drawFocusIfNeeded(canvas) });
  // @ts-expect-error: there is no such mode
  new PaintScheduler(canvas, { paint() {}, mode: 'fast' });
  return measureBounds((ctx) => ctx.fillRect(0, 0, 1, 1));
}`;

const WORKER = `
import { measureBounds, PaintScheduler, Scene } from 'touchup';
import { accelerate } from 'touchup/auto';

const canvas = new OffscreenCanvas(9, 9);
new Scene(canvas).add({ draw: (ctx) => ctx.canvas.transferToImageBitmap() });
new PaintScheduler(canvas, { paint: (ctx) => measureBounds((other) => other.drawImage(ctx.canvas, 0, 0)) });
accelerate(canvas, { onFrame: (stats) => stats.canvas.convertToBlob() });
// @ts-expect-error: it is no canvas
accelerate(3);`;

const tool = (path) => resolve('e2e/node_modules', path);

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
    const { stdout } = inProject(
      `node "${tsc}" main.ts --strict --exactOptionalPropertyTypes --target es2022 ${modules} && node main.js`,
    );
    expect(stdout).toBe('16 true\n');
  });
}

const TYPE_CHECKS = {
  'under --module commonjs': [PROGRAM, { module: 'commonjs', types: [] }],
  'in a worker, without the DOM library': [
    WORKER,
    { module: 'nodenext', lib: ['es2022', 'webworker'], types: [] },
  ],
  'for regions, with neither DOM nor Node': [
    `import { Region } from 'touchup/region'; export const area: number = Region.empty.area;`,
    { module: 'nodenext', lib: ['es2022'], types: [] },
  ],
};

for (const [name, [source, options]] of Object.entries(TYPE_CHECKS)) {
  test(`the types compile with TypeScript 5.9 ${name}`, () => {
    const compilerOptions = { strict: true, noEmit: true, target: 'es2022', ...options };
    writeFileSync(join(project, 'check.ts'), source);
    writeFileSync(join(project, 'check.json'), JSON.stringify({ compilerOptions, files: ['check.ts'] }));
    expect(inProject(`node "${tool('typescript-5/bin/tsc')}" -p check.json`)).toMatchObject({
      stdout: '',
      status: 0,
    });
  });
}

test('require and import give one Region class', () => {
  const program = `import('touchup/region').then(({ Region }) => console.log('' + (Region === require('touchup').Region)))`;
  writeFileSync(join(project, 'both.cjs'), program);
  expect(inProject('node both.cjs').stdout).toBe('true\n');
});

test('it loads under Jest, with no setting and one Region class', () => {
  const program = `test('loads', () => {
    const { Region } = require('touchup');
    const image = Region.fromRect({ x: 0, y: 0, width: 2, height: 2 }).toBitmap();
    const { region } = require('touchup/diff').diffImages(image, { ...image, data: image.data.map(() => 9) });
    expect([region instanceof Region, region.area]).toEqual([true, 4]);
    expect(require('touchup/region').Region).toBe(Region);
    expect(new (require('touchup/wx').Region)(0, 0, 1, 1).toCore()).toBeInstanceOf(Region);
    expect(() => require('touchup/auto').accelerate(3)).toThrow('got 3');
  });`;
  writeFileSync(join(project, 'loads.test.cjs'), program);
  expect(inProject(`node "${tool('jest/bin/jest.js')}"`)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('1 passed'),
  });
});

test('source maps resolve, and lead a stack trace to the TypeScript', () => {
  const dist = join(project, 'node_modules/touchup/dist');
  const modules = readdirSync(dist, { recursive: true }).filter((name) => /src.*\.js$/.test(name));
  expect(modules.length).toBeGreaterThan(100);
  for (const file of modules.map((name) => join(dist, name))) {
    const map = join(dirname(file), /sourceMappingURL=(.*)\s*$/.exec(readFileSync(file, 'utf8'))[1]);
    const { sources, sourcesContent } = JSON.parse(readFileSync(map, 'utf8'));
    expect(sourcesContent.filter(Boolean).length, file).toBe(sources.length);
  }
  writeFileSync(join(project, 'throws.js'), `import { Region } from 'touchup'; Region.fromRect(3);`);
  expect(inProject('node --enable-source-maps throws.js').stderr).toMatch(/fromRect .*region\.ts:\d+/);
});

test('publint and arethetypeswrong find nothing', () => {
  const tarball = join(
    project,
    readdirSync(project).find((name) => name.endsWith('.tgz')),
  );
  expect(execSync(`publint run "${tarball}" --strict`, { encoding: 'utf8' })).toContain('All good');
  // The classic script is no module.
  const attw = `node "${tool('@arethetypeswrong/cli/dist/index.js')}" "${tarball}" --exclude-entrypoints auto/script`;
  expect(inProject(attw)).toMatchObject({ status: 0, stdout: expect.stringContaining('No problems found') });
});

const examples = () =>
  [...readFileSync('README.md', 'utf8').matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);

test("the README's examples are those that are run here, and with the regions' guide", () => {
  const sources = examples().map((code) => /from '(.*?)'/.exec(code)[1]);
  expect(sources).toEqual(['touchup', 'touchup/auto', 'touchup/region']);
});

test("the README's one line speeds up a chart", async ({ page }) => {
  await page.setContent('<canvas width="600" height="400"></canvas>');
  const app = `import { mountScatter } from ${JSON.stringify(resolve('demo/libraries/apps/chart.ts'))};
    document.body.replaceChildren();
    const { canvas, step } = mountScatter(document.body, { width: 600, height: 400, density: 0.2 });`;
  await runInPage(
    page,
    `${app} ${examples()[1]}; Object.assign(window, { step, handle: accelerate(canvas) });`,
  );
  const { calls, replayed } = await page.evaluate(() => [1, 2, 3].map(() => [step(), handle.flush()][1])[2]);
  expect(replayed).toBeLessThan(calls / 2);
  await expect(await page.evaluateHandle(() => handle)).toEqualFullRepaint();
});

test("the README's list scrolls", async ({ page }) => {
  await page.setContent('<canvas style="width: 400px; height: 300px"></canvas>');
  await runInPage(page, `${examples()[0]}; Object.assign(window, { scene, list });`);
  await page.mouse.move(200, 200);
  await page.mouse.wheel(0, 48);
  await page.waitForFunction(() => list.scrollY === 48);
  await expect(await page.evaluateHandle(() => scene)).toEqualFullRepaint();
});

test('the classic script defines Touchup, and changes nothing until it is called', async ({ page }) => {
  const path = inProject(`node -p "require.resolve('touchup/auto/script')"`).stdout.trim();
  await page.addScriptTag({ path });
  const isNative = () =>
    page.evaluate(() => `${CanvasRenderingContext2D.prototype.fill}`.includes('[native code]'));
  expect(await page.evaluate(() => Object.keys(Touchup).sort())).toEqual([
    'accelerate',
    'accelerateAll',
    'flashRepaints',
  ]);
  expect(await isNative()).toBe(true);
  await page.evaluate(() => void Touchup.accelerateAll());
  expect(await isNative()).toBe(false);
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

test('the installed command compares folders on threads', () => {
  const folder = folderOf(project, { 'a.png': filled(20, 20), 'b.png': filled(9, 9) });
  expect(inProject(`npx --no touchup diff "${folder}" "${folder}" --jobs 2`).stdout).toBe('2 same\n');
});

test('the changelog is in the package', () => {
  expect(readFileSync(join(project, 'node_modules/touchup/CHANGELOG.md'), 'utf8')).toContain('# Changelog');
});

test('nothing native is installed with the package', () => {
  const installed = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
  expect(installed).toEqual(['picomatch', 'pixelmatch', 'pngjs', 'tinypool', 'touchup']);
});

test('bundles stay small, and leave out what is not imported', async () => {
  const limits = {
    "{ PaintScheduler } from 'touchup'": 18_500,
    "* from 'touchup'": 65_000,
    "* from 'touchup/auto'": 53_000,
  };
  const contents = [];
  for (const [names, limit] of Object.entries(limits)) {
    const { code, gzipped } = await bundle(`export ${names}`, project);
    expect(Math.max(gzipped, esbuildSize(`export ${names}`, project)), names).toBeLessThanOrEqual(limit);
    contents.push(['pointer-events', 'texImage2D', 'ResizeObserver'].filter((word) => code.includes(word)));
  }
  expect(contents).toEqual([['ResizeObserver'], ['pointer-events', 'ResizeObserver'], ['texImage2D']]);
});
