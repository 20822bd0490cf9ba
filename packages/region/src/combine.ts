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
} from './bands.ts';
import { builder } from './builder.ts';
import { intersectBoxes, isEmptyBox } from './geometry.ts';
import { findBand, holdsBox } from './query.ts';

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

/** The result, where it is plainly one of the operands or nothing. */
function shortcut(a: Bands, b: Bands, operation: number): Bands | undefined {
  if (a === NO_BANDS) return operation & ONLY_B ? b : NO_BANDS;
  if (b === NO_BANDS) return operation & ONLY_A ? a : NO_BANDS;
  if (a === b) return operation & BOTH ? a : NO_BANDS;
  if (operation === XOR) return undefined;
  const extentA = extentOf(a);
  const extentB = extentOf(b);
  if (isEmptyBox(intersectBoxes(extentA, extentB))) {
    if (operation === UNION) return undefined;
    return operation === SUBTRACT ? a : NO_BANDS;
  }
  if (countRects(b) === 1 && holdsBox(b, extentA)) {
    if (operation === SUBTRACT) return NO_BANDS;
    return operation === UNION ? b : a;
  }
  if (operation !== SUBTRACT && countRects(a) === 1 && holdsBox(a, extentB))
    return operation === UNION ? a : b;
  return undefined;
}

/** Walks down both operands, one stretch of rows at a time in which neither changes. */
function sweep(a: Bands, b: Bands, operation: number, limit?: number): Bands {
  const keepsA = operation & ONLY_A;
  const keepsB = operation & ONLY_B;
  const endA = bandsEnd(a);
  const endB = bandsEnd(b);
  let bandA = keepsA ? FIRST_BAND : findBand(a, b[FIRST_BAND + TOP]);
  let bandB = keepsB ? FIRST_BAND : findBand(b, a[FIRST_BAND + TOP]);
  let y = -NEVER;
  builder.begin(limit);
  while (bandA < endA ? keepsA || bandB < endB : keepsB && bandB < endB) {
    const topA = bandA < endA ? Math.max(a[bandA + TOP], y) : NEVER;
    const topB = bandB < endB ? Math.max(b[bandB + TOP], y) : NEVER;
    if (topA < topB) {
      y = Math.min(a[bandA + BOTTOM], topB);
      if (keepsA) copyEdges(a, a[bandA], a[bandA + NEXT]);
    } else if (topB < topA) {
      y = Math.min(b[bandB + BOTTOM], topA);
      if (keepsB) copyEdges(b, b[bandB], b[bandB + NEXT]);
    } else {
      y = Math.min(a[bandA + BOTTOM], b[bandB + BOTTOM]);
      mergeEdges(a, bandA, b, bandB, operation);
    }
    builder.endBand(Math.min(topA, topB), y);
    if (bandA < endA && a[bandA + BOTTOM] === y) bandA += NEXT;
    if (bandB < endB && b[bandB + BOTTOM] === y) bandB += NEXT;
  }
  return builder.finish();
}

function copyEdges(bands: Bands, start: number, end: number): void {
  const edges = builder.reserve(end - start);
  let size = builder.size;
  for (let i = start; i < end; i++) edges[size++] = bands[i];
  builder.size = size;
}

/**
 * Visits the edges of two bands from left to right. `state` says which operands hold the pixel right of the
 * last edge, and an edge is kept where the truth table's answer changes.
 */
function mergeEdges(a: Bands, bandA: number, b: Bands, bandB: number, operation: number): void {
  let i = a[bandA];
  let j = b[bandB];
  const endA = a[bandA + NEXT];
  const endB = b[bandB + NEXT];
  const edges = builder.reserve(endA - i + endB - j);
  let size = builder.size;
  let state = 0;
  let inside = 0;
  while (i < endA && j < endB) {
    const xA = a[i];
    const xB = b[j];
    const stepA = +(xA <= xB);
    const stepB = +(xB <= xA);
    i += stepA;
    j += stepB;
    state ^= stepA | (stepB << 1);
    const now = (operation >> state) & 1;
    edges[size] = xB ^ ((xA ^ xB) & -stepA);
    size += now ^ inside;
    inside = now;
  }
  builder.size = size;
  if (operation & ONLY_A) copyEdges(a, i, endA);
  if (operation & ONLY_B) copyEdges(b, j, endB);
}
