import { readPng } from 'touchup/diff';
import { expect } from 'touchup/playwright';
import { test } from '../../harness/driving.ts';
import { BLUE, openPaint, RED, WHITE } from './app.ts';

const moveBy = (app, dx, beforeRelease) =>
  app.drag(
    [
      [300, 300],
      [300 + dx, 300],
    ],
    beforeRelease,
  );

/** A red dot at x = 50 and a blue one at 200, on a layer of their own. The red one is selected. */
async function openWithDots(page) {
  const app = await openPaint(page);
  await app.click('Add layer');
  await app.set('Size', 30);
  for (const [color, x] of [
    ['Red', 50],
    ['Blue', 200],
  ]) {
    await app.click(color);
    await app.drag([[x, 100]]);
  }
  await app.choose('Select rectangle');
  await app.drag([
    [20, 70],
    [80, 130],
  ]);
  await app.choose('Move');
  return { app, dots: () => app.colors([50, 100], [200, 100], [350, 100]) };
}

test('a selection floats over other paint until it is deselected, and undo lifts it again', async ({
  page,
}) => {
  const { app, dots } = await openWithDots(page);
  await moveBy(app, 150);
  expect(await dots()).toEqual([WHITE, RED, WHITE]);
  await moveBy(app, 150, () => app.press('Escape'));
  expect(await dots()).toEqual([WHITE, RED, WHITE]);
  await app.press('Escape');
  expect([await dots(), (await app.selection()).area]).toEqual([[WHITE, RED, WHITE], 0]);
  await app.click('Undo');
  await moveBy(app, 150);
  expect(await dots()).toEqual([WHITE, BLUE, RED]);
  await app.click('Undo');
  await app.press('Delete');
  expect(await dots()).toEqual([WHITE, BLUE, WHITE]);
});

test('an export and a reload have what floats, as it is on screen', async ({ page }) => {
  const { app, dots } = await openWithDots(page);
  await moveBy(app, 150);
  await moveBy(app, 150);
  const download = page.waitForEvent('download');
  await app.click('Export PNG');
  const { data, width } = await readPng(await (await download).path());
  const exported = [50, 200, 350]
    .map((x) => 4 * (100 * width + x))
    .map((at) => data.toString('hex', at, at + 3));
  expect(exported.map((hex) => `#${hex}`)).toEqual([WHITE, BLUE, RED]);
  await expect(page.getByLabel('Storage')).toHaveText('Saved');
  await openPaint(page);
  expect(await dots()).toEqual([WHITE, BLUE, RED]);
});

for (const what of ['selection', 'layer']) {
  test(`a ${what} that is moved off the edge comes back`, async ({ page }) => {
    const { app, dots } = await openWithDots(page);
    if (what === 'layer') await app.click('Deselect');
    const before = await app.fingerprint();
    await moveBy(app, -100);
    expect(await dots()).not.toContain(RED);
    await expect(page.getByText('off the drawing')).toHaveCount(what === 'selection' ? 1 : 0);
    await moveBy(app, 100);
    expect(await app.fingerprint()).toEqual(before);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('what is off the edge or underneath is back after a reload', async ({ page }) => {
  const { app } = await openWithDots(page);
  await app.click('Deselect');
  await moveBy(app, -120);
  await expect(page.getByLabel('Storage')).toHaveText('Saved');
  const reloaded = await openPaint(page);
  await reloaded.choose('Move');
  await moveBy(reloaded, 120);
  expect(await reloaded.colors([50, 100], [200, 100])).toEqual([RED, BLUE]);
});

test('Grow and a held Delete leave no hole in the paint below', async ({ page }) => {
  const { app, dots } = await openWithDots(page);
  await moveBy(app, 150);
  await app.click('Grow');
  await moveBy(app, 150);
  expect(await dots()).toEqual([WHITE, BLUE, RED]);
  await moveBy(app, -150);
  for (let i = 0; i < 3; i++) await app.press('Delete');
  expect(await dots()).toEqual([WHITE, BLUE, WHITE]);
});

test('a floating layer can be deleted', async ({ page }) => {
  const { app, dots } = await openWithDots(page);
  await app.click('Deselect');
  await moveBy(app, 150);
  await app.click('Delete selection');
  expect(await dots()).toEqual([WHITE, WHITE, WHITE]);
});
