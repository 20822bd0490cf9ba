import { expect } from 'touchup/playwright';
import { drag, expectNothingStale, largestRepaint, open, test } from '../harness/driving.ts';

test('the header links the pages under a sub-path, and each fits a phone', async ({ page, baseURL }) => {
  await page.setViewportSize({ width: 340, height: 640 });
  await open(page, './');
  for (const [name, path] of Object.entries({ Widgets: 'widgets/', Stress: 'stress/', Paint: '' })) {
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
});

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
    const share = await largestRepaint(page, () =>
      drag(page, [
        [600, 400],
        [590, 395],
        [570, 380],
      ]),
    );
    expect(mode === 'Clip' ? share < 0.1 : share === 1, `${share}`).toBe(true);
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
