import type { Box } from '../geometry.ts';
import {
  type Bands,
  BOTTOM,
  bandsEnd,
  bottomOf,
  countBands,
  FIRST_BAND,
  LEFT,
  NEXT,
  RIGHT,
  TOP,
} from '../storage/bands.ts';

/** The first band that ends below `y`, or the end of the table. */
export function findBand(bands: Bands, y: number): number {
  let low = 0;
  let high = countBands(bands);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (bands[FIRST_BAND + middle * NEXT + BOTTOM] > y) high = middle;
    else low = middle + 1;
  }
  return FIRST_BAND + low * NEXT;
}

/** The left edge of the band's first span that ends right of `x`, or the end of the band. */
export function findSpan(bands: Bands, band: number, x: number): number {
  const start = bands[band];
  let low = 0;
  let high = (bands[band + NEXT] - start) >> 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (bands[start + middle * 2 + 1] > x) high = middle;
    else low = middle + 1;
  }
  return start + low * 2;
}

export function holdsPoint(bands: Bands, x: number, y: number): boolean {
  if (x < bands[LEFT] || x >= bands[RIGHT]) return false;
  const band = findBand(bands, y);
  if (band === bandsEnd(bands) || bands[band + TOP] > y) return false;
  const span = findSpan(bands, band, x);
  return span < bands[band + NEXT] && bands[span] <= x;
}

/** The box is not empty. */
export function touchesBox(bands: Bands, { left, top, right, bottom }: Box): boolean {
  if (right <= bands[LEFT] || left >= bands[RIGHT]) return false;
  const end = bandsEnd(bands);
  for (let band = findBand(bands, top); band < end && bands[band + TOP] < bottom; band += NEXT) {
    const span = findSpan(bands, band, left);
    if (span < bands[band + NEXT] && bands[span] < right) return true;
  }
  return false;
}

/** The box is not empty. */
export function holdsBox(bands: Bands, { left, top, right, bottom }: Box): boolean {
  if (left < bands[LEFT] || right > bands[RIGHT]) return false;
  const end = bandsEnd(bands);
  for (let band = findBand(bands, top), y = top; y < bottom; y = bands[band + BOTTOM], band += NEXT) {
    if (band === end || bands[band + TOP] > y) return false;
    const span = findSpan(bands, band, left);
    if (span === bands[band + NEXT] || bands[span] > left || bands[span + 1] < right) return false;
  }
  return true;
}

/** Whether the extents of two sets, neither empty, have no pixel in common. */
export function areApart(a: Bands, b: Bands): boolean {
  return (
    a[RIGHT] <= b[LEFT] ||
    b[RIGHT] <= a[LEFT] ||
    bottomOf(a) <= b[FIRST_BAND + TOP] ||
    bottomOf(b) <= a[FIRST_BAND + TOP]
  );
}
