/**
 * The set operations on one band of each operand: the edges from `i` to `endA` of `a`, and from `j` to `endB`
 * of `b`. Each writes to `out` from `size` on, and returns the new size.
 *
 * Which span comes next is as good as random, and a branch would be mispredicted, so the loops use masks:
 * `(x - y) >> 31` is all ones if x < y, and `q ^ ((p ^ q) & mask)` is p if the mask is set and otherwise q.
 * Each `| 0` spares an overflow check.
 */
import type { Bands } from '../storage/bands.ts';

export type SpanOperation = (
  a: Bands,
  i: number,
  endA: number,
  b: Bands,
  j: number,
  endB: number,
  out: Int32Array,
  size: number,
) => number;

/** Left of every edge, and near enough to subtract within 32 bits. */
const FAR_LEFT = -(2 ** 30);

/** Takes the spans by their left edges. One that begins past `reach` opens a new span. */
export const unite: SpanOperation = (a, i, endA, b, j, endB, out, size) => {
  let reach = FAR_LEFT;
  while (i < endA && j < endB) {
    const leftA = a[i];
    const leftB = b[j];
    const rightB = b[(j + 1) | 0];
    const takesA = (leftA - leftB) >> 31;
    const left = leftB ^ ((leftA ^ leftB) & takesA);
    const right = rightB ^ ((a[(i + 1) | 0] ^ rightB) & takesA);
    i = (i + (takesA & 2)) | 0;
    j = (j + (~takesA & 2)) | 0;
    out[size] = left;
    size = (size + (((reach - left) >> 31) & 2)) | 0;
    reach ^= (right ^ reach) & ((reach - right) >> 31);
    out[(size - 1) | 0] = reach;
  }
  const rest = i < endA ? a : b;
  for (let k = i < endA ? i : j, end = i < endA ? endA : endB; k < end; k += 2) {
    if (rest[k] > reach) {
      out[size] = rest[k];
      size += 2;
    }
    out[size - 1] = Math.max(reach, rest[k + 1]);
  }
  return size;
};

/** Keeps what two spans share, and moves past the one that ends first. */
export const intersect: SpanOperation = (a, i, endA, b, j, endB, out, size) => {
  while (i < endA && j < endB) {
    const leftA = a[i];
    const leftB = b[j];
    const rightA = a[(i + 1) | 0];
    const rightB = b[(j + 1) | 0];
    const endsA = (rightA - rightB) >> 31;
    const left = leftA ^ ((leftA ^ leftB) & ((leftA - leftB) >> 31));
    const right = rightB ^ ((rightA ^ rightB) & endsA);
    i = (i + (endsA & 2)) | 0;
    j = (j + (~endsA & 2)) | 0;
    out[size] = left;
    out[(size + 1) | 0] = right;
    size = (size + (((left - right) >> 31) & 2)) | 0;
  }
  return size;
};

/** Intersects `a` with the gaps of `b`. The current one runs from `leftB` to `rightB`. */
export const subtract: SpanOperation = (a, i, endA, b, j, endB, out, size) => {
  let leftB = FAR_LEFT;
  while (i < endA && j < endB) {
    const leftA = a[i];
    const rightA = a[(i + 1) | 0];
    const rightB = b[j];
    const endsA = (rightA - rightB) >> 31;
    const left = leftA ^ ((leftA ^ leftB) & ((leftA - leftB) >> 31));
    const right = rightB ^ ((rightA ^ rightB) & endsA);
    leftB ^= (leftB ^ b[(j + 1) | 0]) & ~endsA;
    i = (i + (endsA & 2)) | 0;
    j = (j + (~endsA & 2)) | 0;
    out[size] = left;
    out[(size + 1) | 0] = right;
    size = (size + (((left - right) >> 31) & 2)) | 0;
  }
  for (let k = i; k < endA; k += 2) {
    if (a[k + 1] <= leftB) continue;
    out[size++] = Math.max(a[k], leftB);
    out[size++] = a[k + 1];
  }
  return size;
};

/** Every edge stays, except one that both have. */
export const exclude: SpanOperation = (a, i, endA, b, j, endB, out, size) => {
  while (i < endA || j < endB) {
    const order = j === endB ? -1 : i === endA ? 1 : a[i] - b[j];
    if (order !== 0) out[size++] = order < 0 ? a[i] : b[j];
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return size;
};
