import { type Box, encloses, intersectBoxes, translateBox } from '@touchup/region/internal';
import { areEqual, type Bitmap, distance } from '../bitmap.ts';
import type { Sides } from './change.ts';

/** How far something has moved, always from before to after. Equal vectors are one object. */
export interface Vector {
  readonly dx: number;
  readonly dy: number;
}

export const STILL: Vector = { dx: 0, dy: 0 };

/** Columns of a row in the picture from after, which have come by a vector without any change. */
interface EqualRun {
  vector: Vector;
  left: number;
  right: number;
}

/** Text is rounded to CSS pixels, which are up to this many pixels of a screenshot. */
export const MAX_ROUNDING = 3;

/** From this many pixels on, it pays to ask Node first whether they are all equal. */
const MIN_NATIVE_RUN = 128;

/** Whether two vectors may be one move by a fraction of a pixel, which rounds differently for each line. */
export function isRounding(a: Vector, b: Vector): boolean {
  return a !== STILL && b !== STILL && Math.abs(a.dx - b.dx) + Math.abs(a.dy - b.dy) <= MAX_ROUNDING;
}

export function lengthOf({ dx, dy }: Vector): number {
  return Math.max(Math.abs(dx), Math.abs(dy));
}

export class VectorPool {
  readonly #known = new Map<string, Vector>([['0,0', STILL]]);

  get(dx: number, dy: number): Vector {
    const key = `${dx},${dy}`;
    const vector = this.#known.get(key) ?? { dx, dy };
    this.#known.set(key, vector);
    return vector;
  }
}

/** Two pictures, of which the target is to be predicted from the source. Boxes are in the target's pixels. */
export class Pairing {
  readonly target: Bitmap;
  readonly source: Bitmap;
  /** 1 if the target is the picture from after, and -1 if it is that from before. */
  readonly sign: 1 | -1;
  /** By the row of the picture from after. Every step asks about the same runs, and comparing them is most of the work. */
  readonly #longestRuns: (EqualRun | undefined)[];

  /** The two ways, by the picture that is the target. */
  static both(before: Bitmap, after: Bitmap): Sides<Pairing> {
    const runs = new Array(after.height);
    return { before: new Pairing(before, after, -1, runs), after: new Pairing(after, before, 1, runs) };
  }

  private constructor(target: Bitmap, source: Bitmap, sign: 1 | -1, longestRuns: EqualRun[]) {
    this.target = target;
    this.source = source;
    this.sign = sign;
    this.#longestRuns = longestRuns;
  }

  /** Where a vector takes the source's pixels. */
  toTarget(box: Box, { dx, dy }: Vector): Box {
    return translateBox(box, this.sign * dx, this.sign * dy);
  }

  toSource(box: Box, { dx, dy }: Vector): Box {
    return translateBox(box, -this.sign * dx, -this.sign * dy);
  }

  /** The target's pixels that have a source under a vector. */
  reachOf(vector: Vector): Box {
    return intersectBoxes(this.target.box, this.toTarget(this.source.box, vector));
  }

  /** What to add to the index of a pixel in row `y` of the target to get that of its source. */
  offsetOf({ dx, dy }: Vector, y: number): number {
    return (y - this.sign * dy) * this.source.width - this.sign * dx - y * this.target.width;
  }

  /** The first column from `left` on, up to `right`, whose pixel has no source or is not like it. */
  matchEnd(vector: Vector, y: number, left: number, right: number, tolerance: number): number {
    const { target, source, sign } = this;
    const sourceY = y - sign * vector.dy;
    if (sourceY < 0 || sourceY >= source.height || left < sign * vector.dx) return left;
    const row = y * target.width;
    const offset = this.offsetOf(vector, y);
    const limit = Math.min(right, source.width + sign * vector.dx);
    const a = target.words;
    const b = source.words;
    let at = row + left;
    if (limit - left >= MIN_NATIVE_RUN && a[at] === b[at + offset] && this.isEqual(vector, y, left, limit))
      return limit;
    for (const end = row + limit; at < end; at++) {
      if (a[at] !== b[at + offset] && distance(a[at], b[at + offset]) > tolerance) break;
    }
    return at - row;
  }

  /** The columns must have a source. */
  isEqual(vector: Vector, y: number, start: number, end: number): boolean {
    const { dx, dy } = this.sign > 0 ? STILL : vector;
    const [left, right] = [start + dx, end + dx];
    const known = this.#longestRuns[y + dy];
    if (known?.vector === vector && known.left <= left && right <= known.right) return true;
    const at = y * this.target.width + start;
    if (!areEqual(this.target, at, this.source, at + this.offsetOf(vector, y), end - start)) return false;
    if (!known || right - left >= known.right - known.left)
      this.#longestRuns[y + dy] = { vector, left, right };
    return true;
  }

  /** Whether all of the box lies in both pictures, and is alike there. */
  matches(vector: Vector, box: Box, tolerance: number): boolean {
    if (!encloses(this.reachOf(vector), box)) return false;
    for (let y = box.top; y < box.bottom; y++) {
      if (this.matchEnd(vector, y, box.left, box.right, tolerance) < box.right) return false;
    }
    return true;
  }

  /** The same, for as much of the box as lies in both pictures. */
  matchesWithinReach(vector: Vector, box: Box, tolerance: number): boolean {
    return this.matches(vector, intersectBoxes(box, this.reachOf(vector)), tolerance);
  }
}
