import { type Bands, BOTTOM, bandsEnd, FIRST_BAND, LEFT, NEXT, RIGHT, TOP } from './bands.ts';
import type { Box } from './geometry.ts';

/** The first band that ends below `y`, or the end of the table. */
export function findBand(bands: Bands, y: number): number {
  let low = 0;
  let high = ((bandsEnd(bands) - FIRST_BAND) / NEXT) | 0;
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

export function touchesBands(a: Bands, b: Bands): boolean {
  if (a[RIGHT] <= b[LEFT] || b[RIGHT] <= a[LEFT]) return false;
  const endA = bandsEnd(a);
  const endB = bandsEnd(b);
  let bandA = findBand(a, b[FIRST_BAND + TOP]);
  let bandB = findBand(b, a[FIRST_BAND + TOP]);
  while (bandA < endA && bandB < endB) {
    if (a[bandA + TOP] < b[bandB + BOTTOM] && b[bandB + TOP] < a[bandA + BOTTOM]) {
      for (let i = a[bandA], j = b[bandB]; i < a[bandA + NEXT] && j < b[bandB + NEXT]; ) {
        if (a[i + 1] <= b[j]) i += 2;
        else if (b[j + 1] <= a[i]) j += 2;
        else return true;
      }
    }
    if (a[bandA + BOTTOM] < b[bandB + BOTTOM]) bandA += NEXT;
    else bandB += NEXT;
  }
  return false;
}

export function holdsBands(outer: Bands, inner: Bands): boolean {
  const outerEnd = bandsEnd(outer);
  let around = findBand(outer, inner[FIRST_BAND + TOP]);
  for (let band = FIRST_BAND, end = bandsEnd(inner); band < end; band += NEXT) {
    for (let y = inner[band + TOP]; y < inner[band + BOTTOM]; y = outer[around + BOTTOM]) {
      while (around < outerEnd && outer[around + BOTTOM] <= y) around += NEXT;
      if (around === outerEnd || outer[around + TOP] > y) return false;
      for (let i = inner[band], j = outer[around]; i < inner[band + NEXT]; i += 2) {
        while (j < outer[around + NEXT] && outer[j + 1] < inner[i + 1]) j += 2;
        if (j === outer[around + NEXT] || outer[j] > inner[i]) return false;
      }
    }
  }
  return true;
}
