// The step between CSS pixels, which users speak, and device pixels, which get painted.
import type { Rect } from '@touchup/region';
import { type Box, inflateBox, roundOut, scaleBox } from '@touchup/region/internal';

/** How far anti-aliasing may carry ink past a shape's bounds, in device pixels. */
export const ANTIALIAS_MARGIN = 1;

/** The device pixels that a shape within `cssBox` may put ink on. */
export function inkedPixels(cssBox: Box, pixelRatio: number, margin: number = ANTIALIAS_MARGIN): Box {
  return roundOut(inflateBox(scaleBox(cssBox, pixelRatio), margin));
}

export function toCssRect({ x, y, width, height }: Rect, pixelRatio: number): Rect {
  return { x: x / pixelRatio, y: y / pixelRatio, width: width / pixelRatio, height: height / pixelRatio };
}
