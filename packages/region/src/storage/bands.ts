/**
 * The storage format. A set of pixels is cut into horizontal bands, and each band into spans:
 *
 *        0 1 2 3 4 5
 *     0  # # . . # #     band [0, 2): spans [0, 2) and [4, 6)
 *     1  # # . . # #
 *     2  . # # # # .     band [2, 3): span [1, 5)
 *
 * One Int32Array holds the horizontal extent, a table of bands, and the spans' edges:
 *
 *     left right | start top bottom | start top bottom | end | edges
 *      0     6   |   9    0    2    |  13    2    3    | 15  | 0 2 4 6  1 5
 *
 * A band is known by its index in the array. Its edges run from its own `start` to the next entry's,
 * so the first `start` also says where the table ends.
 *
 * The form is canonical, which makes equal sets equal arrays: bands ascend and are never empty,
 * edges strictly ascend within a band, and two bands that touch have different edges.
 */
import { type Box, isEmptyBox, makeBox } from '../geometry.ts';

export type Bands = Int32Array;

export const LEFT = 0;
export const RIGHT = 1;
export const FIRST_BAND = 2;

// Offsets from a band's index. Its `start` is at offset 0.
export const TOP = 1;
export const BOTTOM = 2;
export const NEXT = 3;

export const NO_BANDS: Bands = Int32Array.of(0, 0, FIRST_BAND + 1);

/** The index just past the last band. */
export function bandsEnd(bands: Bands): number {
  return bands[FIRST_BAND] - 1;
}

export function countBands(bands: Bands): number {
  return ((bandsEnd(bands) - FIRST_BAND) / NEXT) | 0;
}

export function countRects(bands: Bands): number {
  return (bands.length - bands[FIRST_BAND]) / 2;
}

export function boxToBands(box: Box): Bands {
  if (isEmptyBox(box)) return NO_BANDS;
  const bands = new Int32Array(8);
  bands[LEFT] = bands[6] = box.left;
  bands[RIGHT] = bands[7] = box.right;
  bands[FIRST_BAND] = 6;
  bands[FIRST_BAND + TOP] = box.top;
  bands[FIRST_BAND + BOTTOM] = box.bottom;
  bands[FIRST_BAND + NEXT] = 8;
  return bands;
}

export function bottomOf(bands: Bands): number {
  return bands[bandsEnd(bands) - NEXT + BOTTOM];
}

/** All zeros for the empty set. */
export function extentOf(bands: Bands): Box {
  if (bands === NO_BANDS) return makeBox(0, 0, 0, 0);
  return makeBox(bands[LEFT], bands[FIRST_BAND + TOP], bands[RIGHT], bottomOf(bands));
}

export function forEachBox(
  bands: Bands,
  visit: (left: number, top: number, right: number, bottom: number) => void,
): void {
  for (let band = FIRST_BAND, end = bandsEnd(bands); band < end; band += NEXT) {
    for (let edge = bands[band]; edge < bands[band + NEXT]; edge += 2) {
      visit(bands[edge], bands[band + TOP], bands[edge + 1], bands[band + BOTTOM]);
    }
  }
}

export function areaOf(bands: Bands): number {
  let area = 0;
  for (let band = FIRST_BAND, end = bandsEnd(bands); band < end; band += NEXT) {
    let width = 0;
    for (let edge = bands[band]; edge < bands[band + NEXT]; edge += 2) width += bands[edge + 1] - bands[edge];
    area += width * (bands[band + BOTTOM] - bands[band + TOP]);
  }
  return area;
}

export function equalBands(a: Bands, b: Bands): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
