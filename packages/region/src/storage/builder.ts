import { MAX_RECTS } from '../check.ts';
import { type Bands, BOTTOM, FIRST_BAND, LEFT, NEXT, NO_BANDS, RIGHT, TOP } from './bands.ts';

export class TooManyRects extends RangeError {
  constructor(limit: number = MAX_RECTS) {
    super(`The region would need more than the limit of ${limit} rectangles`);
  }
}

const INITIAL_LENGTH = 1024;
/** Scratch arrays longer than this are let go after use. */
const KEPT_LENGTH = 2 ** 20;

/** A copy of `array` with room for at least `length` values. */
export function grown(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(Math.max(length, array.length * 2));
  larger.set(array);
  return larger;
}

/** Collects bands from top to bottom, and keeps them canonical. */
class BandBuilder {
  /** How many edges are written. */
  size = 0;
  #edges: Int32Array = new Int32Array(INITIAL_LENGTH);
  #table: Int32Array = new Int32Array(INITIAL_LENGTH);
  #tableSize = 0;
  #bandStart = 0;
  #limit = MAX_RECTS;

  begin(limit: number = MAX_RECTS): void {
    this.size = this.#tableSize = this.#bandStart = 0;
    this.#limit = limit;
  }

  /** The edge array, with room for `count` more. A hot loop writes to it and then sets `size`. */
  reserve(count: number): Int32Array {
    if (this.size + count > this.#edges.length) this.#edges = grown(this.#edges, this.size + count);
    return this.#edges;
  }

  /** Spans come in the order of their left edges. Empty ones vanish, and touching ones merge. */
  addSpan(left: number, right: number): void {
    if (left >= right) return;
    const edges = this.reserve(2);
    if (this.size > this.#bandStart && left <= edges[this.size - 1]) {
      edges[this.size - 1] = Math.max(edges[this.size - 1], right);
    } else {
      edges[this.size++] = left;
      edges[this.size++] = right;
    }
  }

  /** Makes a band of the edges written since the last one. */
  endBand(top: number, bottom: number): void {
    if (this.size === this.#bandStart) return;
    const previous = this.#tableSize - NEXT;
    if (previous >= 0 && this.#table[previous + BOTTOM] === top && this.#repeats(this.#table[previous])) {
      this.#table[previous + BOTTOM] = bottom;
      this.size = this.#bandStart;
      return;
    }
    if (this.size > this.#limit * 2) {
      this.#releaseScratch();
      throw new TooManyRects(this.#limit);
    }
    const band = this.#tableSize;
    this.#tableSize += NEXT;
    if (this.#tableSize > this.#table.length) this.#table = grown(this.#table, this.#tableSize);
    this.#table[band] = this.#bandStart;
    this.#table[band + TOP] = top;
    this.#table[band + BOTTOM] = bottom;
    this.#bandStart = this.size;
  }

  finish(): Bands {
    const { size } = this;
    if (size === 0) return NO_BANDS;
    const edges = this.#edges;
    const table = this.#table;
    const tableSize = this.#tableSize;
    const firstEdge = FIRST_BAND + tableSize + 1;
    const bands = new Int32Array(firstEdge + size);
    let left = edges[0];
    let right = edges[size - 1];
    for (let band = 0; band < tableSize; band += NEXT) {
      const start = table[band];
      bands[FIRST_BAND + band] = firstEdge + start;
      bands[FIRST_BAND + band + TOP] = table[band + TOP];
      bands[FIRST_BAND + band + BOTTOM] = table[band + BOTTOM];
      left = Math.min(left, edges[start]);
      if (start > 0) right = Math.max(right, edges[start - 1]);
    }
    bands[LEFT] = left;
    bands[RIGHT] = right;
    bands[firstEdge - 1] = bands.length;
    // A view costs more to make than a short copy does.
    if (size > 64) bands.set(edges.subarray(0, size), firstEdge);
    else for (let i = 0; i < size; i++) bands[firstEdge + i] = edges[i];
    this.#releaseScratch();
    return bands;
  }

  /** Whether the open band has the same edges as the one before it, which begins at `previousStart`. */
  #repeats(previousStart: number): boolean {
    const edges = this.#edges;
    const start = this.#bandStart;
    const count = this.size - start;
    if (count !== start - previousStart) return false;
    for (let i = 0; i < count; i++) if (edges[previousStart + i] !== edges[start + i]) return false;
    return true;
  }

  #releaseScratch(): void {
    if (this.#edges.length > KEPT_LENGTH) this.#edges = new Int32Array(INITIAL_LENGTH);
    if (this.#table.length > KEPT_LENGTH) this.#table = new Int32Array(INITIAL_LENGTH);
  }
}

/** Shared, so that an operation allocates only its result. No user code may run during a build. */
export const builder: BandBuilder = new BandBuilder();
