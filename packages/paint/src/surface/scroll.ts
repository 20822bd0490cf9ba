import { type Box, boxToRect, intersectBoxes, translateBox } from '@touchup/region/internal';
import type { Context } from '../types.ts';
import { copyPixels } from './blit.ts';

/** The pixels of `viewport` are to move by whole device pixels. */
export interface Scroll {
  viewport: Box;
  dx: number;
  dy: number;
}

/** The part of the viewport that a scroll fills with old pixels. */
export function reusedBox({ viewport, dx, dy }: Scroll): Box {
  return intersectBoxes(viewport, translateBox(viewport, dx, dy));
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
