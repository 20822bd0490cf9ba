import { expect } from 'touchup/playwright';
import { expectNothingStale, largestRepaint, open, test } from './demos.ts';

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
