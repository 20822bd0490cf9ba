import type { Point, Rect } from '@touchup/region';
import { type Box, intersectBoxes, isEmptyBox, translateBox } from '@touchup/region/internal';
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

/**
 * Cuts a box where a bitmap wraps around, whose pixel at `origin` holds the point (0, 0). The box is no larger than the
 * bitmap's `bounds`. Each piece lies (x, y) further on the bitmap.
 */
export function forEachWrapped(
  box: Box,
  origin: Point,
  bounds: Box,
  visit: (piece: Box, x: number, y: number) => void,
): void {
  if (isEmptyBox(box)) return;
  const { right: width, bottom: height } = bounds;
  const firstX = origin.x - width * Math.floor((box.left + origin.x) / width);
  const firstY = origin.y - height * Math.floor((box.top + origin.y) / height);
  for (let x = firstX; box.right + x > 0; x -= width)
    for (let y = firstY; box.bottom + y > 0; y -= height)
      visit(intersectBoxes(box, translateBox(bounds, -x, -y)), x, y);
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
