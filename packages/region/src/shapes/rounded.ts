import { MAX_RECTS } from '../check.ts';
import { type Box, isEmptyBox } from '../geometry.ts';
import { type Bands, NO_BANDS } from '../storage/bands.ts';
import { builder, TooManyRects } from '../storage/builder.ts';
import { firstCentreFrom, forEachStep } from './rows.ts';

/** Four corners make at least this many bands for each pixel of their smaller radius. */
const BANDS_PER_RADIUS = 1.17;

/** The pixels whose centres are inside a box with elliptical corners. The radii fit the box. */
export function scanRounded(box: Box, radiusX: number, radiusY: number): Bands {
  if (isEmptyBox(box)) return NO_BANDS;
  if (Math.min(radiusX, radiusY) * BANDS_PER_RADIUS > MAX_RECTS) throw new TooManyRects();

  function insetAt(y: number): number {
    const intoCorner = radiusY - Math.min(y + 0.5 - box.top, box.bottom - y - 0.5);
    return intoCorner > 0 ? radiusX * (1 - Math.sqrt(Math.max(0, 1 - (intoCorner / radiusY) ** 2))) : 0;
  }
  const leftAt = (y: number): number => firstCentreFrom(box.left + insetAt(y));
  const rightAt = (y: number): number => firstCentreFrom(box.right - insetAt(y));
  function addBand(left: number, top: number, right: number, bottom: number): void {
    builder.addSpan(left, right);
    builder.endBand(top, bottom);
  }

  const middle = firstCentreFrom((box.top + box.bottom) / 2);
  builder.begin();
  forEachStep(firstCentreFrom(box.top), middle, leftAt, rightAt, addBand);
  forEachStep(middle, firstCentreFrom(box.bottom), leftAt, rightAt, addBand);
  return builder.finish();
}
