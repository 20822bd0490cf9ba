import type { Rect } from '../geometry.ts';
import { type Bands, BOTTOM, FIRST_BAND, NEXT, TOP } from './bands.ts';

/** Written out, since a generator takes twice as long. */
export class RectIterator implements IterableIterator<Rect> {
  readonly #bands: Bands;
  #band = FIRST_BAND;
  #edge: number;

  constructor(bands: Bands) {
    this.#bands = bands;
    this.#edge = bands[FIRST_BAND];
  }

  next(): IteratorResult<Rect> {
    const bands = this.#bands;
    const edge = this.#edge;
    if (edge === bands.length) return { done: true, value: undefined };
    if (edge === bands[this.#band + NEXT]) this.#band += NEXT;
    this.#edge += 2;
    const y = bands[this.#band + TOP];
    return {
      done: false,
      value: {
        x: bands[edge],
        y,
        width: bands[edge + 1] - bands[edge],
        height: bands[this.#band + BOTTOM] - y,
      },
    };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
