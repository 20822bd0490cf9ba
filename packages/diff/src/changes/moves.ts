// From a motion field, in which blank pixels may have any vector, to regions that are whole and no larger than needed.
import { type Rect, Region } from '@touchup/region';
import {
  type Box,
  boxToRect,
  extendBox,
  inflateBox,
  intersectBoxes,
  makeBox,
  readRect,
} from '@touchup/region/internal';
import { DITHER, isBlank } from '../bitmap.ts';
import { findClusters } from './clustering.ts';
import type { Motion } from './motion-field.ts';
import { type Pairing, STILL, type Vector, type VectorPool } from './pairing.ts';

/** Parts of a move that are fewer rows apart than this share their bounds. */
const MAX_ROW_GAP = 96;
/** The longest move that is looked for without a feature to suggest it. */
const MAX_NUDGE = 3;

/** The parts of a region that differ in place, with what lies between them and matches under the vector. */
export function tidyMove(pairing: Pairing, vector: Vector, region: Region): Region {
  const boxes = boxesThatDiffer(pairing, region);
  const rows: Rect[] = [];
  for (const { left, top, right, bottom } of boxes) {
    for (let y = top; y < bottom; y++) {
      if (pairing.matchEnd(vector, y, left, right, DITHER) === right)
        rows.push({ x: left, y, width: right - left, height: 1 });
    }
  }
  // Where the picture has grown, a move may fill all the width, though only a column of it has moved.
  const grown = region.subtract(boxToRect(pairing.source.box));
  return region
    .intersect(Region.fromRects(boxes.map(boxToRect)))
    .union(Region.fromRects(rows))
    .union(grown);
}

/** The pixels of a region that differ in place and match under the vector, with those between them that match too. */
export function matchingPart(pairing: Pairing, vector: Vector, region: Region): Region {
  const spans: Rect[] = [];
  forEachRow(region, (y, start, right) => {
    for (let left = start; left < right; ) {
      const end = pairing.matchEnd(vector, y, left, right, DITHER);
      const span = differingSpan(pairing, y, left, end);
      if (span) spans.push(boxToRect(span));
      left = end + 1;
    }
  });
  return Region.fromRects(spans);
}

/** Boxes around the pixels of a region that are not as in the same place of the source, from top to bottom. */
export function boxesThatDiffer(pairing: Pairing, region: Region): Box[] {
  const boxes: Box[] = [];
  forEachRow(region.intersect(boxToRect(pairing.source.box)), (y, left, right) => {
    const last = boxes.at(-1);
    const near = last && y < last.bottom + MAX_ROW_GAP ? last : undefined;
    const isStill = (from: number, to: number): boolean => from >= to || pairing.isEqual(STILL, y, from, to);
    if (isStill(left, right)) return;
    // Most rows lie within the columns of those above them, and then their ends need not be found.
    const isWithin =
      near && isStill(left, Math.min(near.left, right)) && isStill(Math.max(near.right, left), right);
    const span = isWithin ? { ...near, bottom: y + 1 } : (differingSpan(pairing, y, left, right) as Box);
    if (near) extendBox(near, span);
    else boxes.push(span);
  });
  return boxes;
}

/** A span without the pixels at its ends that are as in the same place of the source. */
function differingSpan(pairing: Pairing, y: number, start: number, end: number): Box | undefined {
  const left = pairing.matchEnd(STILL, y, start, end, 0);
  const [a, b] = [pairing.target.words, pairing.source.words];
  const [inA, inB] = [y * pairing.target.width - 1, y * pairing.source.width - 1];
  let right = end;
  if (right <= pairing.source.width) while (right > left && a[inA + right] === b[inB + right]) right--;
  return right > left ? makeBox(left, y, right, y + 1) : undefined;
}

function forEachRow(region: Region, visit: (y: number, left: number, right: number) => void): void {
  for (const { x, y, width, height } of region) {
    for (let row = y; row < y + height; row++) visit(row, x, x + width);
  }
}

/** Finds moves of up to `maxMove` for clusters that have no feature of their own, such as the side of a box. */
export function findNudges(pairing: Pairing, residual: Region, maxMove: number, pool: VectorPool): Motion {
  const reach = Math.min(maxMove, MAX_NUDGE);
  const steps = Array.from({ length: 2 * reach + 1 }, (_, i) => i - reach);
  const length = ({ dx, dy }: Vector): number => Math.hypot(dx, dy);
  const vectors = steps
    .flatMap((dy) => steps.map((dx) => pool.get(dx, dy)))
    .filter((vector) => vector !== STILL)
    .sort((a, b) => length(a) - length(b));
  const found = new Map(vectors.map((vector): [Vector, Rect[]] => [vector, []]));
  for (const { bounds } of reach > 0 ? findClusters(residual, 2 * reach + 1) : []) {
    // An edge has to match, and all around it, or any thin line would be the blank beside it, moved.
    const box = inflateBox(readRect(bounds), reach);
    const vector = vectors.find((each) => {
      const part = intersectBoxes(box, pairing.reachOf(each));
      return pairing.matches(each, part, 0) && !isBlank(pairing.target, part);
    });
    if (vector) found.get(vector)?.push(bounds);
  }
  const clip = (vector: Vector, rects: Rect[]): Region =>
    Region.fromRects(rects).intersect(boxToRect(pairing.reachOf(vector)));
  return new Map([...found].map(([vector, rects]) => [vector, clip(vector, rects)]));
}
