import { type Box, boxArea, boxToRect, emptyBox, extendBox, makeBox, type Rect } from '../geometry.ts';
import { type Bands, countRects, extentOf, NO_BANDS } from '../storage/bands.ts';
import { stripsOf } from '../storage/strips.ts';
import { coarseUnion } from './coarsen.ts';

/** A region of more strips than this is coarsened before it is cut up. */
const MAX_STRIPS = 2 ** 17;
const MAX_BINS = 16;
/** A cut through a strip costs an extra rectangle later, so a gap is worth a worse balance. */
const CROSSING_PENALTY = 1.5;

/** Disjoint strips, their bounds, and how much of the bounds they leave bare. */
interface Group {
  strips: Box[];
  bounds: Box;
  waste: number;
}

interface Cut {
  vertical: boolean;
  at: number;
  cost: number;
}

/**
 * At most `maxRects` disjoint rectangles that hold the region. Starts from the bounds, and keeps cutting the
 * most wasteful rectangle in two until none wastes more than `allowedWaste` pixels.
 */
export function coverOf(bands: Bands, maxRects: number, allowedWaste: number): Rect[] {
  if (bands === NO_BANDS) return [];
  if (countRects(bands) === 1) return [boxToRect(extentOf(bands))];
  let list = stripsOf(bands);
  if (list.count > Math.max(MAX_STRIPS, maxRects)) list = stripsOf(coarseUnion(list, MAX_STRIPS));
  const strips: Box[] = [];
  list.visit((strip) => strips.push(strip));
  if (allowedWaste === 0 && strips.length <= maxRects) return strips.map(boxToRect);

  const heap = [groupOf(strips)];
  while (heap.length < maxRects && heap[0].waste > allowedWaste) {
    const [before, after] = divide(heap[0].strips);
    replaceFirst(heap, groupOf(before));
    insert(heap, groupOf(after));
  }
  return heap.map((group) => boxToRect(group.bounds)).sort((a, b) => a.y - b.y || a.x - b.x);
}

function groupOf(strips: Box[]): Group {
  const bounds = { ...strips[0] };
  let area = 0;
  for (const strip of strips) {
    extendBox(bounds, strip);
    area += boxArea(strip);
  }
  return { strips, bounds, waste: strips.length === 1 ? 0 : boxArea(bounds) - area };
}

function divide(strips: Box[]): [Box[], Box[]] {
  const across = bestCut(strips, false);
  const down = bestCut(strips, true);
  const { vertical, at } = down.cost < across.cost ? down : across;
  const before: Box[] = [];
  const after: Box[] = [];
  for (const strip of strips) {
    const { left, top, right, bottom } = strip;
    if ((vertical ? right : bottom) <= at) before.push(strip);
    else if ((vertical ? left : top) >= at) after.push(strip);
    else {
      before.push(vertical ? makeBox(left, top, at, bottom) : makeBox(left, top, right, at));
      after.push(vertical ? makeBox(at, top, right, bottom) : makeBox(left, at, right, bottom));
    }
  }
  return [before, after];
}

/**
 * Sorts the strips into a few bins by where they begin, and tries a cut before each bin. A side costs its area
 * times its strips, as in a ray tracer's hierarchy: that halves an even scatter and parts distant clusters.
 */
function bestCut(strips: Box[], vertical: boolean): Cut {
  const best = { vertical, at: 0, cost: Infinity };
  let first = Infinity;
  let last = -Infinity;
  for (const strip of strips) {
    first = Math.min(first, vertical ? strip.left : strip.top);
    last = Math.max(last, vertical ? strip.left : strip.top);
  }
  const binCount = Math.min(MAX_BINS, strips.length * 2);
  const binsPerPixel = binCount / (last - first + 1);
  const bins = new Array<Box | undefined>(binCount);
  const counts = new Array<number>(binCount).fill(0);
  for (const strip of strips) {
    const bin = Math.floor(((vertical ? strip.left : strip.top) - first) * binsPerPixel);
    bins[bin] ??= { ...strip };
    extendBox(bins[bin], strip);
    counts[bin]++;
  }

  const costsAfter = new Array<number>(binCount);
  const after = emptyBox();
  for (let bin = binCount - 1, count = 0; bin > 0; bin--) {
    const box = bins[bin];
    if (!box) continue;
    extendBox(after, box);
    count += counts[bin];
    costsAfter[bin] = boxArea(after) * count;
  }
  const before = emptyBox();
  for (let bin = 0, count = 0; bin < binCount; count += counts[bin++]) {
    const box = bins[bin];
    if (!box) continue;
    if (bin > 0) {
      const at = vertical ? box.left : box.top;
      const crosses = (vertical ? before.right : before.bottom) > at;
      const cost = (boxArea(before) * count + costsAfter[bin]) * (crosses ? CROSSING_PENALTY : 1);
      if (cost < best.cost) {
        best.at = at;
        best.cost = cost;
      }
    }
    extendBox(before, box);
  }
  return best;
}

// A binary heap with the most wasteful group first.

function insert(heap: Group[], group: Group): void {
  let at = heap.length;
  for (; at > 0 && heap[(at - 1) >> 1].waste < group.waste; at = (at - 1) >> 1)
    heap[at] = heap[(at - 1) >> 1];
  heap[at] = group;
}

function replaceFirst(heap: Group[], group: Group): void {
  let at = 0;
  for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
    if (child + 1 < heap.length && heap[child + 1].waste > heap[child].waste) child++;
    if (heap[child].waste <= group.waste) break;
    heap[at] = heap[child];
  }
  heap[at] = group;
}
