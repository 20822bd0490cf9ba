import { expect } from 'touchup/playwright';
import { fullChromiumOptions } from '../../scripts/browsers.ts';
import { drag, expectNothingStale, largestRepaint, ongoingRepaint, open, test } from '../harness/driving.ts';

test('the header links the pages under a sub-path, and each fits a phone', async ({ page, baseURL }) => {
  await page.setViewportSize({ width: 340, height: 640 });
  await open(page, './');
  for (const [name, path] of Object.entries({
    Widgets: 'widgets/',
    Graph: 'graph/',
    Stress: 'stress/',
    Paint: '',
  })) {
    await page.getByRole('link', { name }).click();
    await expect(page).toHaveURL(baseURL + path);
    await expect(page.getByLabel('Share of pixels repainted')).toContainText('% repainted');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
    await page.getByRole('switch', { name: 'Show repaints' }).check();
    await page.evaluate(() => scheduler.invalidate());
    await expect(page.locator('.stage canvas')).toHaveCount(2);
  }
});

test('the header leads to the API reference', async ({ page }) => {
  await open(page, 'widgets/');
  await page.getByRole('link', { name: 'API' }).click();
  await page.getByRole('link', { name: 'touchup/auto' }).first().click();
  await page.getByRole('link', { name: 'accelerateAll' }).first().click();
  await expect(page.getByText('Watches every 2D canvas')).toBeVisible();
  await page.getByRole('link', { name: 'Demos' }).first().click();
  await expect(page).toHaveTitle(/Paint/);
});

test('a page is found without its slash or its file name, and the header has two rows on a phone', async ({
  page,
}) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto('api/');
  await expect(page.getByRole('link', { name: 'touchup/auto' }).first()).toBeAttached();
  await open(page, 'widgets');
  expect((await page.locator('header').boundingBox()).height).toBeLessThan(80);
});

for (const hasCache of [false, true]) {
  test(`after Back, the controls match what runs, ${hasCache ? 'with' : 'without'} the back/forward cache @slow`, async ({
    playwright,
    baseURL,
  }) => {
    const ignoreDefaultArgs = hasCache ? ['--disable-back-forward-cache'] : [];
    // The headless shell has no such cache.
    const browser = await playwright.chromium.launch({ ...fullChromiumOptions(), ignoreDefaultArgs });
    const page = await browser.newPage({
      baseURL,
      reducedMotion: 'reduce',
      viewport: { width: 400, height: 700 },
    });
    async function leaveAndReturn() {
      await page.evaluate(() => Object.assign(window, { isKept: true }));
      await page.getByRole('link', { name: 'API' }).click();
      await page.waitForURL(/api/);
      await page.goBack({ waitUntil: 'commit' });
      await page.waitForFunction(
        () => document.querySelector('#share') && document.readyState === 'complete',
      );
      expect(await page.evaluate(() => window.isKept === true)).toBe(hasCache);
    }
    const checked = () => page.evaluate(() => document.querySelector('fieldset :checked').value);
    try {
      await page.goto('stress/');
      await page.getByRole('slider').press('Home');
      await page.getByRole('radio', { name: 'Full repaint' }).check();
      await leaveAndReturn();
      const moving = await page.evaluate(() =>
        ['#moving', '#moving-count']
          .map((id) => document.querySelector(id))
          .map((each) => each.value ?? each.textContent),
      );
      expect([await checked(), ...moving]).toEqual(hasCache ? ['full', '0', '0'] : ['exact', '4', '10']);

      await page.goto('libraries/');
      await page.getByRole('radio', { name: 'p5' }).check();
      // A browser keeps no page that is still loading.
      await page.locator('#stage .p5Canvas').waitFor();
      await leaveAndReturn();
      const line = await page.evaluate(() => document.querySelector('#line').textContent);
      expect([await checked(), line]).toEqual(
        hasCache ? ['p5', 'accelerate(p.drawingContext.canvas)'] : ['Chart.js', 'accelerate(chart.canvas)'],
      );
    } finally {
      await browser.close();
    }
  });
}

test('the stress page repaints little by damage, and all in full', async ({ page }) => {
  await open(page, 'stress/');
  for (const mode of ['Full repaint', 'Clip', 'Exact']) {
    await page.getByRole('radio', { name: mode }).check();
    const share = await largestRepaint(page, () => page.waitForTimeout(200));
    expect(mode === 'Full repaint' ? share === 1 : share < 0.02, `${mode}: ${share}`).toBe(true);
    await expectNothingStale(page);
  }
  await page.getByRole('slider').press('End');
  await expect(page.getByLabel('Share of pixels repainted')).toHaveText('100% repainted');
  await expect(page.getByLabel('Median frame time')).toHaveText(/\d ms/);
  await page.getByRole('slider').press('Home');
  await expect(page.getByLabel('Median frame time')).toHaveText('Idle');
});

for (const mode of ['Clip', 'Exact']) {
  test(`the stress page pans and zooms in ${mode} mode`, async ({ page }) => {
    await open(page, 'stress/');
    await page.getByRole('radio', { name: mode }).check();
    await page.getByRole('slider').press('Home');
    // The shapes that have moved leave clip mode's edges behind, which the reset will not bring back.
    await page.evaluate(() => {
      scheduler.invalidate();
      scheduler.flush();
    });
    const canvas = page.locator('#canvas');
    const home = await canvas.screenshot();
    const way = Array.from({ length: 30 }, (_, i) => [600 - 3 * i, 400 - 2 * i]);
    expect(await ongoingRepaint(page, () => drag(page, way))).toBeLessThan(0.1);
    await expectNothingStale(page);
    const panned = await canvas.screenshot();
    expect(panned.equals(home)).toBe(false);
    await page.mouse.wheel(0, -400);
    await expect(canvas).not.toChangeOnlyWithin(panned, []);
    await expectNothingStale(page);
    await page.getByRole('button', { name: 'Reset pan and zoom' }).click();
    await expect(canvas).toChangeOnlyWithin(home, []);
  });
}
