import type { Rect } from '@touchup/region';
import { bandsOf, isEmptyBox, Region, readUnboundedRect, touchesBox } from '@touchup/region/internal';
import { inkedPixels, toCssRect } from './space.ts';
import type { PaintPass } from './types.ts';

/** A pass over disjoint rectangles of device pixels. `onCull` hears when the painter asks about its parts. */
export function createPass(
  deviceRects: readonly Rect[],
  pixelRatio: number,
  time: number,
  onCull: () => void,
): PaintPass {
  const region = Region.fromRects(deviceRects);
  const bands = bandsOf(region);
  const rects = deviceRects.map((rect) => toCssRect(rect, pixelRatio));
  return {
    bounds: toCssRect(region.bounds, pixelRatio),
    time,
    get rects() {
      onCull();
      return rects;
    },
    get region() {
      onCull();
      return region;
    },
    intersects(rect) {
      onCull();
      const box = readUnboundedRect(rect);
      return !isEmptyBox(box) && touchesBox(bands, inkedPixels(box, pixelRatio));
    },
  };
}
