import type { Rect } from '@touchup/region';
import { boxToRect } from '@touchup/region/internal';
import { clipToRects } from './path.ts';
import { reusedBox, type Scroll } from './pending.ts';
import type { Context } from './types.ts';

/** A scroll moves this many rows at a time, which keeps them in the processor's cache. */
export const SCROLL_STRIP = 32;

/**
 * Replaces a rectangle of device pixels with those of `source`, placed at (dx, dy).
 * Clipping the whole source is up to twice as fast as clearing and drawing a part of it.
 */
export function copyPixels(source: Context, target: Context, rect: Rect, dx = 0, dy = 0): void {
  target.save();
  clipToRects(target, [rect]);
  target.globalCompositeOperation = 'copy';
  target.drawImage(source.canvas, dx, dy);
  target.restore();
}

/** Goes by way of a scratch canvas: drawing a canvas on itself makes the browser allocate a copy of all of it. */
export function applyScroll(ctx: Context, scratch: Context, scroll: Scroll): void {
  const { x, y, width, height: total } = boxToRect(reusedBox(scroll));
  for (let done = 0; width > 0 && done < total; done += SCROLL_STRIP) {
    const height = Math.min(SCROLL_STRIP, total - done);
    // The leading strip goes first, so that no row is overwritten before it has moved.
    const top = scroll.dy > 0 ? y + total - done - height : y + done;
    copyPixels(ctx, scratch, { x, y: 0, width, height }, scroll.dx, scroll.dy - top);
    copyPixels(scratch, ctx, { x, y: top, width, height }, 0, top);
  }
}
