// What people do by the way, and in the middle of something else.
import { expect } from 'touchup/playwright';
import { filled, toPng } from '../../../packages/diff/test/images.ts';
import { test } from '../../harness/driving.ts';
import { BLACK, openPaint, WHITE } from './app.ts';

const STROKE = [
  [50, 50],
  [150, 50],
];

test('a filled ellipse that the wand picks moves with its soft edge', async ({ page }) => {
  const app = await openPaint(page);
  await app.choose('Ellipse');
  await app.drag([
    [20, 20],
    [170, 110],
  ]);
  for (const tool of ['Fill', 'Magic wand']) {
    await app.choose(tool);
    await app.drag([[90, 60]]);
  }
  await app.choose('Move');
  await app.drag([
    [90, 60],
    [390, 60],
  ]);
  const darkest = await page.evaluate(() => {
    const { data } = editor.drawing.layers[0].surface.get(0);
    return data.reduce(
      (least, level, at) => (at % 4 === 0 && data[at + 3] ? Math.min(least, level) : least),
      255,
    );
  });
  expect(darkest).toBe(255);
});

test('a paste ends a drag', async ({ page }) => {
  const app = await openPaint(page);
  await app.drag(STROKE);
  await app.choose('Move');
  await app.drag(
    [
      [100, 100],
      [110, 110],
    ],
    async () => {
      await page.evaluate(
        (bytes) => {
          const clipboardData = new DataTransfer();
          clipboardData.items.add(new File([Uint8Array.from(bytes)], 'a.png', { type: 'image/png' }));
          dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
        },
        [...toPng(filled(300, 200))],
      );
      await expect.poll(app.size).toEqual([300, 200]);
      const before = await app.fingerprint();
      await page.mouse.move(...(await app.toPage([[120, 130]]))[0]);
      expect(await app.fingerprint()).toEqual(before);
    },
  );
});

test('the keys work on a Russian layout', async ({ page }) => {
  const app = await openPaint(page);
  await app.drag(STROKE);
  expect(await app.colors([100, 50])).toEqual([BLACK]);
  await page.dispatchEvent('body', 'keydown', { key: 'я', code: 'KeyZ', ctrlKey: true });
  expect(await app.colors([100, 50])).toEqual([WHITE]);
  await page.dispatchEvent('body', 'keydown', { key: 'у', code: 'KeyE' });
  await expect(page.getByRole('radio', { name: 'Eraser' })).toBeChecked();
});

test('a notice goes once its cause has', async ({ page }) => {
  const app = await openPaint(page);
  await page.getByLabel('Show Background').uncheck();
  await app.drag(STROKE);
  await expect(page.getByText('is hidden')).toBeVisible();
  await page.getByLabel('Show Background').check();
  await expect(page.getByText('is hidden')).toBeHidden();

  await app.click('New');
  await page.getByLabel('Width').fill('9000');
  await page.getByLabel('Height').fill('9000');
  await page.locator('#create').click();
  await expect(page.getByText('too large')).toBeVisible();
  await page.getByLabel('Height').fill('900');
  await expect(page.getByText('too large')).toBeHidden();
});

test('some of a panned drawing is in sight once the window is narrow', async ({ page }) => {
  const app = await openPaint(page);
  await page.evaluate(() => view.pan(900, 0));
  await page.setViewportSize({ width: 700, height: 720 });
  await expect
    .poll(() => page.evaluate(() => view.toDrawing({ x: scheduler.canvas.clientWidth, y: 0 }).x))
    .toBe(48);
  await app.check();
});

test('an opacity that is dragged down and back is no step', async ({ page }) => {
  await openPaint(page);
  await page.locator('#layer-opacity').evaluate((slider) => {
    for (const [value, type] of [
      [40, 'input'],
      [100, 'input'],
      [100, 'change'],
    ])
      Object.assign(slider, { value }).dispatchEvent(new Event(type));
  });
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });
  test('a pinch with the eyedropper keeps the colour', async ({ page }) => {
    const app = await openPaint(page);
    await app.choose('Eyedropper');
    await app.touch(
      [[400, 300]],
      [
        [400, 300],
        [450, 300],
      ],
      [
        [380, 300],
        [470, 300],
      ],
    );
    await expect(page.locator('input[type=color]')).toHaveValue(BLACK);
  });
});
