// The matchers in projects of their own, under Playwright's and Vitest's real commands.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from '@playwright/test';
import { readPng } from 'touchup/diff';
import { folderOf } from '../../packages/diff/test/images.ts';
import { SHOP } from './shop.ts';

function projectOf(files) {
  const { outputDir } = test.info();
  mkdirSync(outputDir, { recursive: true });
  const cwd = folderOf(outputDir, {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': '{}',
    ...files,
  });
  const pngsIn = (folder) =>
    Object.fromEntries(
      readdirSync(join(cwd, folder), { recursive: true })
        .filter((name) => name.endsWith('.png'))
        .map((name) => [name, readFileSync(join(cwd, folder, name))]),
    );
  function run(program, flags, variables = {}) {
    const env = { PATH: process.env.PATH, HOME: process.env.HOME, ...variables };
    const args = [resolve(program), ...flags.split(' ').filter(Boolean)];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' });
    return { status, output: stripVTControlCharacters(stdout + stderr) };
  }
  return { cwd, pngsIn, run };
}

test('toMatchBaseline shares its baselines with toHaveScreenshot, and obeys --update-snapshots @slow', ({
  launchOptions,
}) => {
  const { cwd, pngsIn, run } = projectOf({
    'playwright.config.js': `export default {
      testDir: 'tests', retries: 1, projects: [{ name: 'small' }],
      expect: { toHaveScreenshot: { scale: 'device' } },
      use: { viewport: { width: 400, height: 300 }, deviceScaleFactor: 2, launchOptions: ${JSON.stringify(launchOptions)} },
    };`,
    'tests/shop.spec.js': `import { test } from '@playwright/test';
      import { expect } from 'touchup/playwright';
      const { MATCHER = 'toMatchBaseline', STYLE = '' } = process.env;
      test('the shop: paying', async ({ page }) => {
        await page.setContent(${JSON.stringify(SHOP)} + '<style>' + STYLE + '</style>');
        await expect(page)[MATCHER]();
        await expect(page.locator('main'))[MATCHER]();
        await expect(page)[MATCHER]('whole page.png');
        await expect(page)[MATCHER](['in', 'parts.png']);
      });`,
  });
  const playwright = (flags, variables) =>
    run('node_modules/@playwright/test/cli.js', `test ${flags}`, variables);
  const RECOLORED = { STYLE: 'button { background: #5291aa }' };

  expect(playwright('--update-snapshots', { MATCHER: 'toHaveScreenshot' }).status).toBe(0);
  const theirs = pngsIn('tests');
  expect(Object.keys(theirs)).toHaveLength(4);
  rmSync(join(cwd, 'tests/shop.spec.js-snapshots'), { recursive: true });

  expect([playwright('--update-snapshots=none --retries=0').status, pngsIn('tests')]).toEqual([1, {}]);
  expect([playwright('--ignore-snapshots').status, pngsIn('tests')]).toEqual([0, {}]);
  // One run writes them all and fails, and no retry hides that.
  expect([playwright('').status, pngsIn('tests')]).toEqual([1, theirs]);

  const failed = playwright('--update-snapshots=missing --retries=0', RECOLORED);
  expect([failed.status, pngsIn('tests')]).toEqual([1, theirs]);
  expect(failed.output).toContain('button "Pay" recoloured');

  expect(playwright('--update-snapshots', RECOLORED).status).toBe(0);
  expect(pngsIn('tests')).not.toEqual(theirs);
  expect(playwright('', RECOLORED).status).toBe(0);
  expect([playwright('--update-snapshots=all').status, pngsIn('tests')]).toEqual([0, theirs]);
});

test("the comparator works in Vitest's browser mode @slow", async ({ launchOptions }) => {
  const { pngsIn, run } = projectOf({
    'vitest.config.js': `import { playwright } from '@vitest/browser-playwright';
      import { comparator } from 'touchup/vitest';
      export default {
        define: { IS_EDITED: !!process.env.IS_EDITED },
        test: { browser: {
          enabled: true, headless: true, screenshotFailures: false, api: { host: '127.0.0.1' },
          provider: playwright({ launchOptions: ${JSON.stringify(launchOptions)} }),
          instances: [{ browser: 'chromium' }], viewport: { width: 400, height: 400 },
          expect: { toMatchScreenshot: { comparators: { touchup: comparator }, comparatorName: 'touchup' } },
        } },
      };`,
    'shop.test.js': `import { expect, test } from 'vitest';
      test.each([
        ['untouched', '', {}],
        ['slipped', 'main { padding-top: 21px }', { maxMove: 1 }],
        ['recoloured', 'button { background: #5291aa }', { maxMove: 1 }],
        ['grown', 'h1 { border-top: 48px solid gold }', {}],
      ])('%s', async (name, style, comparatorOptions) => {
        document.body.innerHTML = ${JSON.stringify(SHOP)} + '<style>' + (IS_EDITED ? style : '') + '</style>';
        await expect(document.querySelector('main')).toMatchScreenshot(name, { comparatorOptions });
      });`,
  });
  const vitest = (flags, variables) => run('e2e/node_modules/vitest/vitest.mjs', `run ${flags}`, variables);
  expect(vitest('--update')).toMatchObject({ status: 0 });
  const { output } = vitest('', { IS_EDITED: '1' });
  expect(output).toContain('2 failed | 2 passed');
  expect(output).toMatch(/recoloured: 90×30 at 20,\d+, from #5291dd to #5291aa/);
  expect(output).toContain('added: 360×48 at 20,20; everything below moved down 48 px');
  const diffs = Object.entries(pngsIn('.vitest-attachments')).filter(([name]) => name.includes('-diff-'));
  const sizes = await Promise.all(
    diffs.map(([, png]) => readPng(png).then(({ width, height }) => [width, height])),
  );
  expect(sizes).toEqual([
    [400, 230],
    [400, 230],
  ]);
});
