import type { Rect } from '@touchup/region';
import { type Box, bandsOf, isEmptyBox, readUnboundedRect, touchesBox } from '@touchup/region/internal';
import type { Area } from '../surface/picture.ts';
import type { PaintPass } from '../types.ts';

export interface PassOptions {
  /** From device pixels to the painter's coordinates. */
  toLocal(rect: Rect): Rect;
  /** The device pixels that a shape within a box of the painter's may ink. */
  toPixels(box: Box): Box;
  /** Called whenever the painter asks which parts the pass covers. */
  onCull?(): void;
}

export function createPass(area: Area, time: number, { toLocal, toPixels, onCull }: PassOptions): PaintPass {
  const { region } = area;
  const bands = bandsOf(region);
  const rects = area.rects.map(toLocal);
  return {
    bounds: toLocal(region.bounds),
    time,
    get rects() {
      onCull?.();
      return rects;
    },
    get region() {
      onCull?.();
      return region;
    },
    intersects(rect) {
      onCull?.();
      const box = readUnboundedRect(rect);
      return !isEmptyBox(box) && touchesBox(bands, toPixels(box));
    },
  };
}
