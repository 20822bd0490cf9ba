// The matchers in projects of their own, under Playwright's and Vitest's real commands.
import { execSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from '@playwright/test';
import { readPng } from 'touchup/diff';
import manifest from '../../package.json' with { type: 'json' };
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

const SUITE = `import { test } from '@playwright/test';
  import { expect } from 'touchup/playwright';
  const { MATCHER, IS_EDITED } = process.env;
  const CASES = {
    'untouched': [''],
    'within the configured pixels': ['main::after { content: ""; position: absolute; width: 5px; height: 6px; background: red }'],
    'beyond the pixels of an option': ['main::after { content: ""; position: absolute; width: 5px; height: 6px; background: red }', { maxDiffPixels: 29 }],
    'within the configured threshold': ['button { background: #5291bb }'],
    'beyond it': ['button { background: #dd9152 }'],
    'within a ratio': ['button { background: #dd9152 }', { maxDiffPixels: 9999, maxDiffPixelRatio: 0.03 }],
    'hidden by the configured style': ['time { background: red }'],
    'masked': ['ul { color: red }', { mask: 'ul' }],
    'larger': ['main { padding-bottom: 900px }', { fullPage: true }],
  };
  for (const [title, [style, { mask, ...options } = {}]] of Object.entries(CASES)) {
    test(title, async ({ page }) => {
      await page.setContent(${JSON.stringify(SHOP)} + '<style>' + (IS_EDITED ? style : '') + '</style>');
      await expect(page)[MATCHER]({ ...options, mask: mask && [page.locator(mask)] });
    });
  }
  test('odd names', async ({ page }) => {
    await page.setContent(${JSON.stringify(SHOP)});
    for (const name of ['a b: c/d?.é.png', ['x y', 'z:1.png']]) await expect(page.locator('h1'))[MATCHER](name);
  });
  test('never there', ({ page }) => expect(page.locator('nav'))[MATCHER]());`;

const OLDEST = `${manifest.peerDependencies['@playwright/test'].slice('>='.length)}.0`;

for (const version of [OLDEST, undefined]) {
  test(`a suite has the same results with either matcher, on Playwright ${version ?? 'as installed'} @slow`, ({
    launchOptions,
  }) => {
    // The oldest does not read the timeout of toHaveScreenshot.
    const { cwd, pngsIn, run } = projectOf({
      'playwright.config.js': `export default {
        testDir: 'tests', retries: 1, workers: 1, reporter: [['json', { outputFile: 'results.json' }]],
        expect: { timeout: ${version ? 3000 : 99_000}, toHaveScreenshot: { maxDiffPixels: 30, threshold: 0.15, stylePath: 'hide.css', timeout: 3000 } },
        use: { viewport: { width: 400, height: 300 }, launchOptions: ${JSON.stringify(launchOptions)} },
      };`,
      'hide.css': 'time { visibility: hidden }',
      'tests/shop.spec.js': SUITE,
    });
    if (version) {
      execSync(`npm install --no-audit --no-fund @playwright/test@${version}`, { cwd, stdio: 'pipe' });
      for (const name of ['dist', 'package.json'])
        cpSync(name, join(cwd, 'node_modules/touchup', name), { recursive: true });
      for (const name of Object.keys(manifest.dependencies))
        symlinkSync(resolve('node_modules', name), join(cwd, 'node_modules', name));
    }
    function resultsOf(variables, flags = '') {
      run(join(version ? cwd : '.', 'node_modules/@playwright/test/cli.js'), `test ${flags}`, variables);
      const { specs } = JSON.parse(readFileSync(join(cwd, 'results.json'), 'utf8')).suites[0];
      return Object.fromEntries(
        specs.map(({ title, tests: [{ results }] }) => [title, results.map(({ status }) => status).join()]),
      );
    }
    const [ours, theirs] = ['toMatchBaseline', 'toHaveScreenshot'].map((MATCHER) => {
      rmSync(join(cwd, 'tests/shop.spec.js-snapshots'), { recursive: true, force: true });
      const first = resultsOf({ MATCHER }, '--grep-invert never');
      return { first, baselines: pngsIn('tests'), edited: resultsOf({ MATCHER, IS_EDITED: '1' }) };
    });
    expect(new Set(Object.values(theirs.first))).toEqual(new Set(['failed']));
    expect(Object.keys(theirs.edited).filter((title) => theirs.edited[title] === 'failed,failed')).toEqual([
      'beyond the pixels of an option',
      'beyond it',
      'larger',
      'never there',
    ]);
    expect(ours).toEqual(theirs);
  });
}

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
          expect: { toMatchScreenshot: { comparators: { touchup: comparator }, comparatorName: 'touchup',
            comparatorOptions: { allowedMismatchedPixels: 30, diffColor: [0, 0, 255], alpha: 0.5 } } },
        } },
      };`,
    'shop.test.js': `import { expect, test } from 'vitest';
      test.each([
        ['untouched', '', {}],
        ['slipped', 'main { padding-top: 21px }', { maxMove: 1 }],
        ['dotted', 'main::after { content: ""; position: absolute; width: 5px; height: 6px; background: red }', {}],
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
  expect(output).toContain('2 failed | 3 passed');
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
