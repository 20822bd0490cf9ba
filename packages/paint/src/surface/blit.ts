import type { Rect } from '@touchup/region';
import { createScratch } from '../page/canvas.ts';
import type { Context } from '../types.ts';

/**
 * Replaces a rectangle of device pixels with those of `source`, moved by (dx, dy).
 * Compositing with `copy` under a clip would be one call, but gives other pixels on a GPU.
 */
export function copyPixels(source: Context, target: Context, rect: Rect, dx = 0, dy = 0): void {
  const { x, y, width, height } = rect;
  target.clearRect(x, y, width, height);
  target.drawImage(source.canvas, x - dx, y - dy, width, height, x, y, width, height);
}

let sink: Context | undefined;

/**
 * Has a software canvas carry out the calls that it has queued. Until then it holds on to the bitmaps that it copies
 * from, and the next change to one of those makes the browser duplicate all of it.
 */
export function flushCalls(ctx: Context): void {
  sink ??= createScratch(1, 1, undefined, true);
  sink.drawImage(ctx.canvas, 0, 0);
  sink.clearRect(0, 0, 1, 1);
}
