import { checkBox, MAX_RECTS } from '../check.ts';
import {
  type Box,
  boxAround,
  denoise,
  inflateBox,
  intersectBoxes,
  isEmptyBox,
  type Matrix,
  makeBox,
  type Point,
  transformCorners,
  translateBox,
} from '../geometry.ts';
import { forEachStep } from '../shapes/rows.ts';
import {
  type Bands,
  BOTTOM,
  bandsEnd,
  boxToBands,
  extentOf,
  FIRST_BAND,
  LEFT,
  NEXT,
  NO_BANDS,
  RIGHT,
  TOP,
} from '../storage/bands.ts';
import { BoxList } from '../storage/box-list.ts';
import { TooManyRects } from '../storage/builder.ts';
import { stripsOf } from '../storage/strips.ts';
import { unionOfBoxes } from './bulk.ts';
import { combine, SUBTRACT, UNION } from './combine.ts';

/** Slanted strips are merged into the result this many boxes at a time, to bound the memory. */
const BATCH = 2 ** 20;

export function translateBands(bands: Bands, dx: number, dy: number): Bands {
  if (bands === NO_BANDS || (dx === 0 && dy === 0)) return bands;
  if (!Number.isInteger(dx) || !Number.isInteger(dy)) {
    return transformBands(bands, { a: 1, b: 0, c: 0, d: 1, e: dx, f: dy });
  }
  checkBox(translateBox(extentOf(bands), dx, dy));
  const moved = new Int32Array(bands.length);
  const end = bandsEnd(bands);
  moved[LEFT] = bands[LEFT] + dx;
  moved[RIGHT] = bands[RIGHT] + dx;
  for (let band = FIRST_BAND; band < end; band += NEXT) {
    moved[band] = bands[band];
    moved[band + TOP] = bands[band + TOP] + dy;
    moved[band + BOTTOM] = bands[band + BOTTOM] + dy;
  }
  moved[end] = bands[end];
  for (let edge = end + 1; edge < bands.length; edge++) moved[edge] = bands[edge] + dx;
  return moved;
}

/** Moves the boundary outward by a whole number of pixels, with square corners. */
export function inflateBands(bands: Bands, by: number): Bands {
  if (bands === NO_BANDS || by === 0) return bands;
  const extent = extentOf(bands);
  const inflated = inflateBox(extent, by);
  if (isEmptyBox(inflated)) return NO_BANDS;
  checkBox(inflated);
  if (by > 0) return unionOfBoxes(stripsOf(bands).update((strip) => inflateBox(strip, by)));
  // To shrink the inside, grow the outside.
  const outside = stripsOf(combine(boxToBands(extent), bands, SUBTRACT));
  outside.update((strip) => intersectBoxes(inflateBox(strip, -by), extent));
  return combine(boxToBands(inflated), unionOfBoxes(outside), SUBTRACT);
}

/** Every pixel that the region's image touches. */
export function transformBands(bands: Bands, matrix: Matrix): Bands {
  const { a, b, c, d } = matrix;
  if (bands === NO_BANDS || a * d === b * c) return NO_BANDS;
  const strips = stripsOf(bands);
  const boxes = new BoxList();
  let result = NO_BANDS;
  for (let i = 0; i < strips.count; i++) {
    const corners = transformCorners(matrix, strips.get(i));
    const bounds = checkBox(touchedPixels(boxAround(corners)));
    if ((b === 0 && c === 0) || (a === 0 && d === 0)) boxes.add(bounds);
    else addParallelogram(boxes, corners, bounds);
    if (boxes.count >= BATCH || i === strips.count - 1) {
      result = combine(result, unionOfBoxes(boxes), UNION);
      boxes.count = 0;
    }
  }
  return result;
}

/** Rounds outward without taking noise for ink, and to at least one pixel. */
function touchedPixels(box: Box): Box {
  const left = Math.floor(denoise(box.left));
  const top = Math.floor(denoise(box.top));
  const right = Math.ceil(denoise(box.right));
  const bottom = Math.ceil(denoise(box.bottom));
  return makeBox(left, top, Math.max(right, left + 1), Math.max(bottom, top + 1));
}

function addParallelogram(boxes: BoxList, corners: Point[], bounds: Box): void {
  const stepsOf = (from: Point, to: Point): number =>
    Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  if (stepsOf(corners[0], corners[1]) + stepsOf(corners[1], corners[2]) > MAX_RECTS) throw new TooManyRects();

  /** The pixels of row `y` between the extremes of the four sides within it. */
  function rowAt(y: number): Box {
    const ends: Point[] = [];
    corners.forEach((from, i) => {
      const to = corners[(i + 1) % 4];
      if (from.y >= y && from.y <= y + 1) ends.push(from);
      for (const line of [y, y + 1]) {
        if (from.y < line === to.y < line) continue;
        ends.push({ x: from.x + ((line - from.y) * (to.x - from.x)) / (to.y - from.y), y });
      }
    });
    return ends.length > 0 ? touchedPixels(boxAround(ends)) : bounds;
  }

  // The sides are monotonic between the rows that hold a corner.
  const turns = corners.flatMap(({ y }) => [Math.floor(y), Math.floor(y) + 1]).sort((p, q) => p - q);
  for (let i = 1; i < turns.length; i++) {
    forEachStep(
      Math.max(turns[i - 1], bounds.top),
      Math.min(turns[i], bounds.bottom),
      (y) => rowAt(y).left,
      (y) => rowAt(y).right,
      (...edges) => boxes.add(makeBox(...edges)),
    );
  }
}
