import type { Rect } from '@touchup/region';
import { boxToRect } from '@touchup/region/internal';
import { createScratch } from './canvas.ts';
import { reusedBox, type Scroll } from './pending.ts';
import type { Context } from './types.ts';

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
export function drain(ctx: Context): void {
  sink ??= createScratch(1, 1, undefined, true);
  sink.drawImage(ctx.canvas, 0, 0);
  sink.clearRect(0, 0, 1, 1);
}

/**
 * Goes by way of a scratch canvas, `strip` rows at a time. Drawing a canvas on itself makes the
 * browser allocate a copy of all of it.
 */
export function applyScroll(ctx: Context, scratch: Context, scroll: Scroll, strip: number): void {
  const { x, y, width, height: total } = boxToRect(reusedBox(scroll));
  for (let done = 0; width > 0 && done < total; done += strip) {
    const height = Math.min(strip, total - done);
    // The leading strip goes first, so that no row is overwritten before it has moved.
    const top = scroll.dy > 0 ? y + total - done - height : y + done;
    copyPixels(ctx, scratch, { x, y: 0, width, height }, scroll.dx, scroll.dy - top);
    copyPixels(scratch, ctx, { x, y: top, width, height }, 0, top);
  }
}
