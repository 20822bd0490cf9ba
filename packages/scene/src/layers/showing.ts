// How a bitmap that was drawn under one transform stands in for drawings under another.
import type { Matrix } from '@touchup/region';
import {
  type Box,
  denoise,
  encloses,
  inflateBox,
  intersectBoxes,
  isEmptyBox,
  Region,
  readRect,
  roundIn,
  roundOut,
} from '@touchup/region/internal';
import { regionOfBoxes } from '../geometry/boxes.ts';
import {
  IDENTITY,
  isTurned,
  mapBox,
  nearestPixel,
  transformBetween,
  unmapBox,
} from '../geometry/transform.ts';

/**
 * How far a layer may be from the size and the angle that it was drawn at: no step within it is off by more than this share
 * of its length. That is a scale of 1.25 either way, or a turn of 14 degrees.
 */
const MAX_DISTORTION = 0.25;
/** Past this many pixels from its origin, a layer starts anew, as clips have their limits. */
const MAX_OFFSET = 2 ** 19;

/** How many pixels a sample may reach, of the layer or of the canvas. */
export const BLUR = 2;

export interface Showing {
  /** From the layer's pixels to the canvas's. */
  readonly matrix: Matrix;
  /** A shift is by whole pixels. It is snapped if it should have been by more or less. */
  readonly way: 'shifted' | 'snapped' | 'resampled';
  /** The pixels of the layer that are needed, and those of the canvas that they may ink. */
  readonly needed: Box;
  readonly box: Box;
}

/**
 * `window` is the part of the canvas that the layer may show in, and `extent` holds the layer's own pixels. Undefined if the
 * two transforms are too far apart.
 */
export function showingOf(drawnAt: Matrix, wanted: Matrix, window: Box, extent: Box): Showing | undefined {
  const exact = transformBetween(drawnAt, wanted);
  const { a, b } = exact;
  const e = denoise(exact.e);
  const f = denoise(exact.f);
  const distortion = Math.hypot(a - 1, b) / Math.min(1, Math.hypot(a, b));
  if (!(distortion <= MAX_DISTORTION && Math.abs(e) + Math.abs(f) < MAX_OFFSET)) return undefined;
  const isResampled = distortion > 1e-9;
  const matrix = isResampled ? exact : { ...IDENTITY, e: nearestPixel(e), f: nearestPixel(f) };
  const blur = isResampled ? BLUR : 0;
  // The anti-aliased edge of a turned bitmap has to clear the window's corners.
  const covered = unmapBox(matrix, inflateBox(window, matrix.b === 0 ? 0 : 1));
  const needed = intersectBoxes(roundOut(inflateBox(covered, blur)), extent);
  const way = isResampled ? 'resampled' : matrix.e === e && matrix.f === f ? 'shifted' : 'snapped';
  const box = isEmptyBox(needed) ? needed : intersectBoxes(roundOut(mapBox(matrix, needed, blur)), window);
  return { matrix, way, needed, box };
}

/** The pixels of the canvas that a box of the layer bears on. */
export const shownAt = ({ matrix, way, box }: Showing, part: Box): Box =>
  intersectBoxes(mapBox(matrix, part, way === 'resampled' ? BLUR : 0), box);

/** The pixels of the canvas that stay opaque where these of the layer are. */
export function hiddenAt({ matrix, way, needed, box }: Showing, opaque: Region): Region {
  if (way !== 'resampled') return opaque.translate(matrix.e, matrix.f);
  if (isTurned(matrix)) return Region.empty;
  const cores = Array.from(opaque, (rect) => inflateBox(intersectBoxes(readRect(rect), needed), -BLUR));
  return regionOfBoxes(
    cores.map((core) => roundIn(mapBox(matrix, core))),
    box,
  );
}

export const showsAlike = (a: Showing, b: Showing): boolean =>
  (['a', 'b', 'e', 'f'] as const).every((each) => a.matrix[each] === b.matrix[each]) &&
  encloses(a.box, b.box) &&
  encloses(b.box, a.box);
