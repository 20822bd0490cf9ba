import {
  type Bands,
  BOTTOM,
  bandsEnd,
  countRects,
  extentOf,
  FIRST_BAND,
  NEXT,
  NO_BANDS,
  TOP,
} from '../storage/bands.ts';
import { builder } from '../storage/builder.ts';
import { areApart, findBand, holdsBox } from './query.ts';
import { exclude, intersect, subtract, unite } from './spans.ts';

// An operation is a truth table: bit (inA + 2 × inB) says whether such a pixel is in the result.
const ONLY_A = 0b0010;
const ONLY_B = 0b0100;
const BOTH = 0b1000;
export const UNION: number = ONLY_A | ONLY_B | BOTH;
export const INTERSECT: number = BOTH;
export const SUBTRACT: number = ONLY_A;
export const XOR: number = ONLY_A | ONLY_B;

/** Below every band. */
const NEVER = 2 ** 31 - 1;

export function combine(a: Bands, b: Bands, operation: number, limit?: number): Bands {
  return shortcut(a, b, operation) ?? sweep(a, b, operation, limit);
}

/** Whether the result would have a pixel. It stops at the first, and allocates nothing. */
export function leavesPixels(a: Bands, b: Bands, operation: number): boolean {
  return (shortcut(a, b, operation) ?? sweep(a, b, operation, 0)) !== NO_BANDS;
}

/** The result, where it is plainly one of the operands or nothing. */
function shortcut(a: Bands, b: Bands, operation: number): Bands | undefined {
  if (a === NO_BANDS) return operation & ONLY_B ? b : NO_BANDS;
  if (b === NO_BANDS || (!(operation & ONLY_B) && areApart(a, b))) return operation & ONLY_A ? a : NO_BANDS;
  if (a === b) return operation & BOTH ? a : NO_BANDS;
  if (operation === XOR) return undefined;
  if (countRects(b) === 1 && holdsBox(b, extentOf(a))) {
    if (operation === SUBTRACT) return NO_BANDS;
    return operation === UNION ? b : a;
  }
  if (operation !== SUBTRACT && countRects(a) === 1 && holdsBox(a, extentOf(b)))
    return operation === UNION ? a : b;
  return undefined;
}

/**
 * Walks down both operands, one stretch of rows at a time in which neither changes.
 * With a limit of 0, `a` stands for any result that is not empty.
 */
function sweep(a: Bands, b: Bands, operation: number, limit?: number): Bands {
  const keepsA = operation & ONLY_A;
  const keepsB = operation & ONLY_B;
  const onSpans = operation & BOTH ? (keepsA ? unite : intersect) : keepsB ? exclude : subtract;
  const endA = bandsEnd(a);
  const endB = bandsEnd(b);
  let bandA = keepsA ? FIRST_BAND : findBand(a, b[FIRST_BAND + TOP]);
  let bandB = keepsB ? FIRST_BAND : findBand(b, a[FIRST_BAND + TOP]);
  let y = -NEVER;
  builder.begin(limit);
  while (bandA < endA ? keepsA || bandB < endB : keepsB && bandB < endB) {
    const topA = bandA < endA ? Math.max(a[bandA + TOP], y) : NEVER;
    const topB = bandB < endB ? Math.max(b[bandB + TOP], y) : NEVER;
    const hasA = topA <= topB;
    const hasB = topB <= topA;
    const untilA = hasA ? a[bandA + BOTTOM] : topA;
    const untilB = hasB ? b[bandB + BOTTOM] : topB;
    const i = a[bandA];
    const j = b[bandB];
    const lastA = hasA ? a[bandA + NEXT] : i;
    const lastB = hasB ? b[bandB + NEXT] : j;
    builder.size = onSpans(a, i, lastA, b, j, lastB, builder.reserve(lastA - i + lastB - j), builder.size);
    if (limit === 0 && builder.size > 0) return a;
    y = Math.min(untilA, untilB);
    builder.endBand(Math.min(topA, topB), y);
    if (hasA && untilA === y) bandA += NEXT;
    if (hasB && untilB === y) bandB += NEXT;
  }
  return builder.finish();
}
