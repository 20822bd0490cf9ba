import { expect } from 'touchup/playwright';
import { test } from '../harness/driving.ts';

test('a canvas that is thrown away is collected, and the hooks go with it', async ({ page }) => {
  await page.goto(process.env.CASES_URL);
  await page.evaluate(() => {
    window.source = kit.blankContext(9, 9).canvas;
    const canvas = kit.addCanvas();
    accelerate(canvas, { onFrame() {} });
    canvas.getContext('2d').drawImage(source, 0, 0);
    canvas.getContext('2d').fillText('Gone', 9, 9);
    canvas.remove();
    window.ref = new WeakRef(canvas);
  });
  const isGone = async () => {
    await page.requestGC();
    return page.evaluate(() => [
      !ref.deref(),
      `${CanvasRenderingContext2D.prototype.fill}`.includes('[native code]'),
    ]);
  };
  await expect.poll(isGone).toEqual([true, true]);
});
