/**
 * Geometry is kept as op ranges in a buffer of numbers: an operation, its arguments, the next operation.
 *
 *     TRANSLATE 10.3 20   MOVE 0 0   LINE 5 5   RESTORE 0   CLOSE
 *
 * An op range starts from no transform and no path. It holds the calls as they were made, not their product,
 * because each browser rounds in its own way: only the same calls give the same pixels.
 */
export const MOVE = 0;
export const LINE = 1;
export const QUADRATIC = 2;
export const CUBIC = 3;
export const ARC = 4;
export const ARC_TO = 5;
export const ELLIPSE = 6;
export const RECT = 7;
/** The rectangle, how many radii it has, and four pairs of them. */
export const ROUND_RECT = 8;
export const CLOSE = 9;
export const TRANSLATE = 10;
export const SCALE = 11;
export const ROTATE = 12;
export const TRANSFORM = 13;
export const SET_TRANSFORM = 14;
/** A `restore` in the middle of a path. Its argument is the length of the restored transform's op range, which follows. */
export const RESTORE = 15;

/** How many arguments each operation has. */
export const ARITY: readonly number[] = [2, 2, 4, 6, 6, 5, 8, 4, 13, 0, 2, 2, 1, 6, 6, 1];

export interface OpRange {
  readonly buffer: OpBuffer;
  readonly start: number;
  readonly end: number;
}

export class OpBuffer {
  values: Float64Array;
  length = 0;

  constructor(capacity = 64) {
    this.values = new Float64Array(capacity);
  }

  /** Makes room for `count` more numbers, and returns where they go. */
  extend(count: number): number {
    const at = this.length;
    this.length += count;
    if (this.length > this.values.length) this.#grow();
    return at;
  }

  #grow(): void {
    const larger = new Float64Array(this.length * 2);
    larger.set(this.values);
    this.values = larger;
  }

  /** Writes an operation of two arguments. */
  writePoint(operation: number, x: number, y: number): void {
    const at = this.extend(3);
    const { values } = this;
    values[at] = operation;
    values[at + 1] = x;
    values[at + 2] = y;
  }

  /** Writes an operation of up to six arguments. Writing all six and keeping some is quicker than choosing. */
  write(operation: number, a = 0, b = 0, c = 0, d = 0, e = 0, f = 0): void {
    const at = this.extend(7);
    const { values } = this;
    values[at] = operation;
    values[at + 1] = a;
    values[at + 2] = b;
    values[at + 3] = c;
    values[at + 4] = d;
    values[at + 5] = e;
    values[at + 6] = f;
    this.length = at + 1 + ARITY[operation];
  }

  append(source: ArrayLike<number>, start = 0, end: number = source.length): void {
    let at = this.extend(end - start);
    const { values } = this;
    for (let i = start; i < end; i++) values[at++] = source[i];
  }
}

export function sameNumbers(
  a: Float64Array,
  i: number,
  endA: number,
  b: Float64Array,
  j: number,
  endB: number,
): boolean {
  if (endA - i !== endB - j) return false;
  for (; i < endA; i++, j++) if (a[i] !== b[j] && !Object.is(a[i], b[j])) return false;
  return true;
}
