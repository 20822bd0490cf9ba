// Gives every pixel of the target a vector. Each row is cut greedily into the longest runs that match the source,
// as a compressor would. A pixel that nothing matches keeps the vector of the run before it.
import { type Rect, Region } from '@touchup/region';
import { type Box, boxToRect } from '@touchup/region/internal';
import { DITHER, flagged } from '../bitmap.ts';
import { isRounding, type Pairing, STILL, type Vector } from './pairing.ts';
import { candidatesByRow, type Seed } from './vectors.ts';

interface Run {
  left: number;
  right: number;
  vector: Vector;
}

/** For each vector but `STILL`, the pixels of the target that have it. */
export type Motion = Map<Vector, Region>;

/** A row that needs more runs than this matches only by chance. */
const MAX_RUNS = 128;

export class MotionField {
  readonly pairing: Pairing;
  /** For each row, the vectors that may be found there. */
  readonly candidatesIn: (y: number) => Vector[];
  /** Rows that are cut alike share one array. */
  readonly #rows: Run[][];
  readonly #stillRow: Run[];

  constructor(pairing: Pairing, seeds: Seed[], isDifferent: Uint8Array) {
    this.pairing = pairing;
    this.candidatesIn = candidatesByRow(pairing, seeds);
    this.#stillRow = [{ left: 0, right: pairing.target.width, vector: STILL }];
    this.#rows = new Array(pairing.target.height).fill(this.#stillRow);
    let previous = this.#stillRow;
    for (const y of seeds.length > 0 ? flagged(isDifferent.subarray(0, this.#rows.length)) : []) {
      const holds = ({ left, right, vector }: Run): boolean =>
        pairing.matchEnd(vector, y, left, right, 0) === right;
      if (!previous.every(holds)) previous = this.#cutRow(y, previous);
      this.#rows[y] = previous;
    }
  }

  vectorAt(x: number, y: number): Vector | undefined {
    return this.#rows[y]?.find(({ left, right }) => left <= x && x < right)?.vector;
  }

  /** The vectors that may be found at the top or the bottom of a box, which may lie outside the target. */
  candidatesAt({ top, bottom }: Box): Vector[] {
    const rows = [top, bottom - 1].map((y) => Math.min(Math.max(y, 0), this.#rows.length - 1));
    return [...new Set(rows.flatMap(this.candidatesIn))];
  }

  /** A vector, and then those near a box that may be the same move, rounded otherwise. */
  roundingsOf(vector: Vector, box: Box): Vector[] {
    return [
      vector,
      ...this.candidatesAt(box).filter((other) => other !== vector && isRounding(vector, other)),
    ];
  }

  toMotion(): Motion {
    const rows = this.#rows;
    const rects = new Map<Vector, Rect[]>();
    for (let top = 0, bottom = 0; top < rows.length; top = bottom) {
      bottom = endOfEquals(rows, top);
      for (const { left, right, vector } of rows[top]) {
        const list = rects.get(vector) ?? [];
        if (list.push(boxToRect({ left, top, right, bottom })) === 1) rects.set(vector, list);
      }
    }
    rects.delete(STILL);
    const reachOf = (vector: Vector): Rect => boxToRect(this.pairing.reachOf(vector));
    return new Map(
      [...rects].map(([vector, list]) => [vector, Region.fromRects(list).intersect(reachOf(vector))]),
    );
  }

  #cutRow(y: number, above: Run[]): Run[] {
    const { pairing } = this;
    const { width } = pairing.target;
    const candidates = this.candidatesIn(y);
    const runs: Run[] = [];
    for (let x = 0, upper = 0; x < width; ) {
      while (above[upper].right <= x) upper++;
      const last = runs.at(-1);
      let [best, bestEnd, bestScore] = [last?.vector ?? above[upper].vector, x + 1, 2 * x + 1];
      // Of runs that are equally long an exact one wins, and then the one that goes on from the row above.
      for (let i = -1; i < candidates.length && bestScore <= 2 * width; i++) {
        const vector = i < 0 ? above[upper].vector : candidates[i];
        // Most fail where the best one so far ends, which is quick to see.
        if (pairing.matchEnd(vector, y, bestEnd - 1, bestEnd, DITHER) < bestEnd) continue;
        const exactEnd = pairing.matchEnd(vector, y, x, width, 0);
        const end = pairing.matchEnd(vector, y, exactEnd, width, DITHER);
        const score = 2 * end + +(end === exactEnd);
        if (score > bestScore) [best, bestEnd, bestScore] = [vector, end, score];
      }
      if (last?.vector === best) last.right = bestEnd;
      else if (runs.push({ left: x, right: bestEnd, vector: best }) > MAX_RUNS) return this.#stillRow;
      x = bestEnd;
    }
    return runs;
  }
}

function endOfEquals(things: unknown[], start: number): number {
  let end = start + 1;
  while (end < things.length && things[end] === things[start]) end++;
  return end;
}
