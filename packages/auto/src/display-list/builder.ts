/**
 * Builds the next display list. Most calls repeat one of the list that is shown. For those, the item of that list is used
 * again, with its bounds, and the call has cost one comparison. Only the others are copied.
 */
import { type DisplayItem, OpBuffer } from '@touchup/ink/internal';
import type { Size } from '@touchup/paint';
import { type Clear, clearBy } from './clearing.ts';
import { DisplayList } from './display-list.ts';
import { areEqual } from './equal.ts';
import { UNMATCHED } from './match.ts';

/** After a miss, this many places on either side of the expected one are tried. */
const SWEEP = 2;
/** The buffer is not compacted while it holds fewer numbers. */
const SHORT_BUFFER = 4096;

export class DisplayListBuilder {
  list = new DisplayList();
  /** For each item of the list, its index in the earlier one, or `UNMATCHED` if it was not found there. */
  matches: number[] = [];
  /** How many were not. */
  copies = 0;
  /** During a pan no call repeats, so nothing is searched for. */
  expectsPan = false;
  readonly #canvas: Size;
  #earlier: readonly DisplayItem[] = [];
  /** Those before it are taken or passed over. */
  #firstFree = 0;
  /** Since the last item that was found. */
  #misses = 0;
  /** Holds the numbers of all items, with gaps where items have gone. */
  #buffer = new OpBuffer();
  #spareBuffer = new OpBuffer();
  #compactLength = 0;

  constructor(canvas: Size) {
    this.#canvas = canvas;
  }

  /** The list has been painted, and the next may repeat it. No other item is in use from now on. */
  next(): void {
    this.#earlier = this.list.items;
    this.restart();
  }

  /** Begins the list anew. A clear covers up the calls so far. */
  restart(clear?: Clear): void {
    this.list = new DisplayList(clear);
    this.matches = [];
    this.copies = this.#firstFree = this.#misses = 0;
    if (this.#buffer.length > SHORT_BUFFER + 2 * this.#compactLength) this.#compact();
  }

  add(draft: DisplayItem): void {
    const expected = this.#firstFree + this.#misses;
    const match = this.#holds(expected, draft) ? expected : this.#search(expected, draft);
    // No list holds a clear, so only a call that was not found can be one.
    const clear = match === UNMATCHED && clearBy(draft, this.#canvas);
    if (clear) this.restart(clear);
    else {
      this.matches.push(match);
      this.list.add(match === UNMATCHED ? this.#copy(draft) : this.#reuse(match, draft));
    }
  }

  #copy(draft: DisplayItem): DisplayItem {
    this.copies++;
    return draft.clone().moveTo(this.#buffer);
  }

  #reuse(match: number, draft: DisplayItem): DisplayItem {
    this.#firstFree = match + 1;
    this.#misses = 0;
    const item = this.#earlier[match];
    // Equal now, but it is the draft's objects that are tracked until the list is painted.
    if (item.content !== draft.content) item.content = draft.content;
    if (item.paint !== draft.paint) item.paint = draft.paint;
    return item;
  }

  /** Each miss looks further afield. A run of changed calls hides the right place, so the sweep often starts over. */
  #search(expected: number, draft: DisplayItem): number {
    const misses = ++this.#misses;
    if (this.expectsPan) return UNMATCHED;
    const swept = SWEEP * (misses - 2 ** (31 - Math.clz32(misses)));
    for (let distance = swept + 1; distance <= swept + SWEEP; distance++) {
      if (this.#holds(expected - distance, draft)) return expected - distance;
      if (this.#holds(expected + distance, draft)) return expected + distance;
    }
    return UNMATCHED;
  }

  #holds(index: number, draft: DisplayItem): boolean {
    return index >= this.#firstFree && index < this.#earlier.length && areEqual(draft, this.#earlier[index]);
  }

  #compact(): void {
    [this.#buffer, this.#spareBuffer] = [this.#spareBuffer, this.#buffer];
    this.#buffer.length = 0;
    for (const item of this.#earlier) item.moveTo(this.#buffer);
    this.#compactLength = this.#buffer.length;
  }
}
