import { expect } from 'touchup/playwright';
import { test, touch } from '../../harness/driving.ts';
import { openPaint } from './app.ts';

test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } });

/** Scrolls to a control, and returns its middle. */
async function centreOn(control) {
  await control.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const { x, y, width, height } = await control.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

function swipe(page, { x, y }, dx, dy) {
  const steps = Array.from({ length: 7 }, (_, step) => [[x + (dx * step) / 6, y + (dy * step) / 6]]);
  return touch(page, steps);
}

for (const name of ['Size', 'Layer opacity']) {
  test(`a swipe across the slider "${name}" scrolls the panel and changes nothing`, async ({ page }) => {
    await openPaint(page);
    const slider = page.getByRole('slider', { name, exact: true });
    const [value, start] = [await slider.inputValue(), await centreOn(slider)];
    await swipe(page, start, 0, -60);
    await expect.poll(async () => (await slider.boundingBox()).y).toBeLessThan(start.y - 30);
    await expect(slider).toHaveValue(value);
    await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  });
}

test('a swipe along a slider sets it', async ({ page }) => {
  await openPaint(page);
  const slider = page.getByRole('slider', { name: 'Size' });
  await swipe(page, await centreOn(slider), 190, 0);
  await expect(slider).toHaveValue('200');
});

test('held sideways, the panel stands beside the drawing', async ({ page }) => {
  await page.setViewportSize({ width: 740, height: 360 });
  await openPaint(page);
  const { width, height } = await page.locator('#canvas').boundingBox();
  expect([width > 480, height > 240]).toEqual([true, true]);
  await expect(page.getByRole('radio', { name: 'Move' })).toBeInViewport();
});

for (const [width, height, selector] of [
  [320, 568, '.panels'],
  [1000, 400, '.left'],
]) {
  test(`at ${width}×${height} the panel shows that it goes on, until its end`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await openPaint(page);
    const panel = page.locator(selector);
    const hint = () => panel.evaluate((element) => getComputedStyle(element, '::after').content);
    await expect.poll(hint).toContain('More below');
    await panel.evaluate((element) => element.scrollTo(0, element.scrollHeight));
    await expect.poll(hint).toBe('none');
  });
}

test('at 320 pixels the bar under the drawing fits, with the state of saving in it', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 568 });
  await openPaint(page);
  await page.locator('#canvas').click();
  await expect(page.getByLabel('Storage')).toHaveText('Saved');
  await expect(page.getByRole('button', { name: 'Fit' })).toBeInViewport({ ratio: 1 });
});
