import { type Rect, Region } from '@touchup/region';
import { bandsOf, isEmptyBox, readUnboundedRect, touchesBox } from '@touchup/region/internal';
import { inkedPixels, toCssRect } from './space.ts';
import type { PaintPass } from './types.ts';

/** A pass over disjoint rectangles of device pixels. */
export function createPass(deviceRects: readonly Rect[], pixelRatio: number, time: number): PaintPass {
  const region = Region.fromRects(deviceRects);
  const bands = bandsOf(region);
  return {
    rects: deviceRects.map((rect) => toCssRect(rect, pixelRatio)),
    bounds: toCssRect(region.bounds, pixelRatio),
    region,
    time,
    intersects(rect) {
      const box = readUnboundedRect(rect);
      return !isEmptyBox(box) && touchesBox(bands, inkedPixels(box, pixelRatio));
    },
  };
}
