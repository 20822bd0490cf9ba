import { type Bands, boxToBands, NO_BANDS } from '../storage/bands.ts';
import { BOX_BOTTOM, BOX_LEFT, BOX_RIGHT, BOX_STRIDE, BOX_TOP, type BoxList } from '../storage/box-list.ts';
import { builder } from '../storage/builder.ts';
import { combine, UNION } from './combine.ts';

/** A sweep may visit each box this often, beyond what its output pays for. */
const VISITS_PER_BOX = 64;
const VISITS_PER_EDGE = 4;
const MAX_DIGIT_BITS = 11;
const NEVER = 2 ** 31 - 1;

/** The union of the boxes from `start` up to `end`. */
export function unionOfBoxes(boxes: BoxList, limit?: number, start = 0, end: number = boxes.count): Bands {
  if (end - start <= 1) return end === start ? NO_BANDS : boxToBands(boxes.get(start));
  const swept = sweepBoxes(boxes.values, sortBoxes(boxes.values, start, end), limit);
  if (swept) return swept;
  // A deep pile makes the sweep quadratic, but its halves collapse into small regions.
  const middle = (start + end) >> 1;
  const first = unionOfBoxes(boxes, limit, start, middle);
  return combine(first, unionOfBoxes(boxes, limit, middle, end), UNION, limit);
}

/**
 * Moves a line down the boxes. `active` holds those that cross it, by left edge, so one pass for each band
 * drops the finished, merges in the new and writes the spans. Gives up when that is no longer linear.
 */
function sweepBoxes(values: Int32Array, order: number[], limit?: number): Bands | undefined {
  const count = order.length;
  let active: number[] = [];
  let spare: number[] = [];
  let activeCount = 0;
  let entering = 0;
  let visits = 0;
  let y = values[order[0] + BOX_TOP];
  builder.begin(limit);
  while (y !== NEVER) {
    let waiting = entering;
    while (waiting < count && values[order[waiting] + BOX_TOP] === y) waiting++;
    let nextY = waiting < count ? values[order[waiting] + BOX_TOP] : NEVER;
    const edges = builder.reserve(2 * (activeCount + waiting - entering));
    let size = builder.size;
    let reach = -NEVER;
    let kept = 0;
    let enteringLeft = entering < waiting ? values[order[entering] + BOX_LEFT] : NEVER;
    for (let i = 0; i < activeCount || entering < waiting; ) {
      let box: number;
      if (i < activeCount && values[active[i] + BOX_LEFT] <= enteringLeft) {
        box = active[i++];
      } else {
        box = order[entering++];
        enteringLeft = entering < waiting ? values[order[entering] + BOX_LEFT] : NEVER;
      }
      const bottom = values[box + BOX_BOTTOM];
      if (bottom === y) continue;
      spare[kept++] = box;
      if (bottom < nextY) nextY = bottom;
      if (values[box + BOX_LEFT] > reach) {
        edges[size] = values[box + BOX_LEFT];
        size += 2;
      }
      reach = Math.max(reach, values[box + BOX_RIGHT]);
      edges[size - 1] = reach;
    }
    builder.size = size;
    builder.endBand(y, nextY);
    visits += kept;
    if (visits > count * VISITS_PER_BOX + size * VISITS_PER_EDGE) return undefined;
    [active, spare] = [spare, active];
    activeCount = kept;
    y = nextY;
  }
  return builder.finish();
}

/** The boxes' offsets in `values`, by top edge and then by left. */
function sortBoxes(values: Int32Array, start: number, end: number): number[] {
  const order = new Array<number>(end - start);
  for (let i = start; i < end; i++) order[i - start] = i * BOX_STRIDE;
  return radixSort(values, radixSort(values, order, BOX_LEFT), BOX_TOP);
}

const digitStarts = new Int32Array(2 ** MAX_DIGIT_BITS + 1);

/** Stable. Keys count from the smallest, so screen coordinates take a single pass. */
function radixSort(values: Int32Array, unsorted: number[], field: number): number[] {
  const count = unsorted.length;
  let min = NEVER;
  let max = -NEVER;
  for (const box of unsorted) {
    min = Math.min(min, values[box + field]);
    max = Math.max(max, values[box + field]);
  }
  const bits = Math.min(MAX_DIGIT_BITS, 33 - Math.clz32(count));
  const mask = (1 << bits) - 1;
  let order = unsorted;
  for (let shift = 0; shift < 32 - Math.clz32(max - min); shift += bits) {
    const sorted = new Array<number>(count);
    for (let digit = 0; digit <= mask; digit++) digitStarts[digit] = 0;
    for (const box of order) digitStarts[(((values[box + field] - min) >>> shift) & mask) + 1]++;
    for (let digit = 1; digit <= mask; digit++) digitStarts[digit] += digitStarts[digit - 1];
    for (const box of order) sorted[digitStarts[((values[box + field] - min) >>> shift) & mask]++] = box;
    order = sorted;
  }
  return order;
}
