import type { Matrix } from '@touchup/region';
import { type Box, extendBox, inflateBox, makeBox } from '@touchup/region/internal';

/** Over a shorter distance, in device pixels, a browser's single precision may see any direction, or none. */
const UNSURE_LENGTH = 0.05;

export const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y);

/** Grows a box of device pixels by a disc whose radius is in the matrix's units. */
export function inflateByDisc(box: Box, radius: number, { a, b, c, d }: Matrix): Box {
  return inflateBox(box, radius * lengthOf(a, c), radius * lengthOf(b, d));
}

/**
 * Extends `bounds` to the tips of miter joins, but for those that the limit bevels. Each join is six numbers in
 * device pixels: where two pieces meet, and the directions into and out of that.
 */
export function extendByMiters(
  bounds: Box,
  joins: number[],
  radius: number,
  limit: number,
  matrix: Matrix,
): void {
  const { a, b, c, d } = matrix;
  for (let at = 0; at < joins.length; at += 6) {
    const x = joins[at];
    const y = joins[at + 1];
    const inX = joins[at + 2];
    const inY = joins[at + 3];
    const outX = joins[at + 4];
    const outY = joins[at + 5];
    if (Math.min(lengthOf(inX, inY), lengthOf(outX, outY)) < UNSURE_LENGTH) {
      extendBox(bounds, inflateByDisc(makeBox(x, y, x, y), radius * limit, matrix));
      continue;
    }
    // The two directions in the pen's own space, each of length 1, and their difference.
    const sign = Math.sign(a * d - b * c);
    const intoScale = sign / lengthOf(d * inX - c * inY, a * inY - b * inX);
    const outScale = sign / lengthOf(d * outX - c * outY, a * outY - b * outX);
    const outwardX = (d * inX - c * inY) * intoScale - (d * outX - c * outY) * outScale;
    const outwardY = (a * inY - b * inX) * intoScale - (a * outY - b * outX) * outScale;
    // Half the turn, as its cosine and sine. The tip lies 1 / cosine radii out along the bisector.
    const sine = lengthOf(outwardX, outwardY) / 2;
    const cosine = Math.sqrt(1 - sine * sine);
    // The 1% keeps a join that the browser's rounding puts just inside the limit.
    if (!(sine > 1e-6 && cosine * limit > 0.99)) continue;
    const reach = radius / cosine / (2 * sine);
    const tipX = x + (a * outwardX + c * outwardY) * reach;
    const tipY = y + (b * outwardX + d * outwardY) * reach;
    extendBox(bounds, makeBox(tipX, tipY, tipX, tipY));
  }
}
