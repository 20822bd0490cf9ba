// What the specs share that drive a page with real input.
import { test as base } from '@playwright/test';
import { expect } from 'touchup/playwright';

export const RATIOS = [1.25, 1];

/** The details of one test in a sweep over `variants`. The quick tests run only the first. */
export const inSweep = (variants, variant) => ({ tag: variant === variants[0] ? [] : '@slow' });

/** Any uncaught error in the page fails the test. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack));
    await use(page);
    expect(errors).toEqual([]);
  },
});

/** Settling would hide a stale pixel from a check that is slow to come, so its timers never fire. */
export async function open(page, path) {
  await page.addInitScript(() => {
    Scheduler.prototype.postTask = () => {};
    AbortSignal.timeout = () => new AbortController().signal;
  });
  await page.goto(path);
  await page.waitForFunction(() => window.lastFrame);
}

export async function expectNothingStale(page, options = {}) {
  await expect(await page.evaluateHandle(() => scheduler)).toEqualFullRepaint(options);
}

/** Drags the mouse through points of the page, given as `[x, y]`. `beforeRelease` may look at the preview. */
export async function drag(page, [start, ...rest], beforeRelease = undefined) {
  await page.mouse.move(...start);
  await page.mouse.down();
  for (const point of rest) await page.mouse.move(...point);
  await beforeRelease?.();
  await page.mouse.up();
}

/** Puts fingers down, moves them and lifts them. Each step lists where they are, as `[x, y]`. */
export async function touch(page, steps) {
  const input = await page.context().newCDPSession(page);
  for (const [index, points] of [...steps, []].entries()) {
    const touchPoints = points.map(([x, y], id) => ({ x, y, id }));
    const type = index === 0 ? 'touchStart' : points.length > 0 ? 'touchMove' : 'touchEnd';
    await input.send('Input.dispatchTouchEvent', { type, touchPoints });
  }
}

/** Of each frame during an action, the share of the canvas for which drawing code runs. */
async function repaintsDuring(page, action) {
  await page.evaluate(() => {
    scheduler.flush();
    window.shares = [];
    let last = window.lastFrame;
    Object.defineProperty(window, 'lastFrame', {
      get: () => last,
      set(stats) {
        last = stats;
        const drawn = stats.drawn?.reduce((sum, { width, height }) => sum + width * height, 0);
        shares.push((drawn ?? stats.paintedPixels) / (scheduler.canvas.width * scheduler.canvas.height));
      },
    });
  });
  await action();
  await page.waitForFunction(() => shares.length > 0);
  return page.evaluate(() => {
    scheduler.flush();
    return shares;
  });
}

export const largestRepaint = async (page, action) => Math.max(...(await repaintsDuring(page, action)));

/** The mean, over the second half of a gesture. */
export async function ongoingRepaint(page, gesture) {
  const shares = await repaintsDuring(page, gesture);
  const late = shares.slice(shares.length >> 1);
  return late.reduce((sum, share) => sum + share) / late.length;
}

/**
 * Turns the wheel at a point for some frames, with no pause between them however busy the machine is. Returns how many
 * texts a frame of the second half draws, on average.
 */
export function spinWheel(page, [clientX, clientY], deltaY, frames) {
  return page.evaluate(
    ([init, frames]) => {
      const { prototype } = CanvasRenderingContext2D;
      const { fillText } = prototype;
      let texts = 0;
      prototype.fillText = function (...args) {
        texts++;
        fillText.apply(this, args);
      };
      for (let frame = 0; frame < frames; frame++) {
        if (frame === frames / 2) texts = 0;
        scheduler.canvas.dispatchEvent(new WheelEvent('wheel', init));
        scheduler.flush();
      }
      prototype.fillText = fillText;
      return texts / (frames / 2);
    },
    [{ clientX, clientY, deltaY, bubbles: true, cancelable: true }, frames],
  );
}

/** The canvas's colour under a point of the page, as `#rrggbb`. */
export function shownColor(page, point) {
  return page.evaluate(([x, y]) => {
    scheduler.flush();
    const { canvas, pixelRatio } = scheduler;
    const box = canvas.getBoundingClientRect();
    const { data } = canvas
      .getContext('2d')
      .getImageData((x - box.x) * pixelRatio, (y - box.y) * pixelRatio, 1, 1);
    return `#${[...data.slice(0, 3)].map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
  }, point);
}

export const settle = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });

/** From the middle of a box, where every app has a shape. */
export async function dragFromMiddle(page, { x, y, width, height }) {
  const points = [0, 1, 2, 3, 4, 5].map((step) => [x + width / 2 + 9 * step, y + height / 2 + 4 * step]);
  await page.mouse.move(...points[0]);
  await page.mouse.down();
  for (const point of points) {
    await page.mouse.move(...point);
    await settle(page);
  }
  await page.mouse.up();
  await settle(page);
}
