/**
 * Most calls repeat one of the frame that is shown. For those, the entry of that frame is used again, with its ink, and
 * the call has cost one comparison. Only the others are copied.
 *
 * This guesses, one call at a time. `matchItems` has both frames before it, and alone decides what has changed.
 */
import { type Entry, Tape } from '@touchup/ink/internal';
import { areEqual } from './equal.ts';

/** After a miss, this many places on either side of the expected one are tried. */
const SWEEP = 2;
/** The tape is not tidied while it holds fewer numbers. */
const SHORT_TAPE = 4096;

export class Keeper {
  /** How many of the frame's entries it has had to copy. */
  copies = 0;
  #earlier: readonly Entry[] = [];
  /** Those before it are taken or passed over. */
  #firstFree = 0;
  /** Since the last entry that was found. */
  #misses = 0;
  #isPanning = false;
  /** Holds the numbers of all entries, with those of the ones that have gone between them. */
  #tape = new Tape();
  #spareTape = new Tape();
  #tidyLength = 0;

  /** A frame begins, which may repeat these entries. No other entry is in use. During a pan, a search finds nothing. */
  expect(earlier: readonly Entry[], isPanning = false): void {
    this.#isPanning = isPanning;
    this.#earlier = earlier;
    this.copies = this.#firstFree = this.#misses = 0;
    if (this.#tape.length > SHORT_TAPE + 2 * this.#tidyLength) this.#tidy();
  }

  /** A lasting entry that equals the draft. */
  keep(draft: Entry): Entry {
    const expected = this.#firstFree + this.#misses;
    const found = this.#holds(expected, draft) ? expected : this.#search(expected, draft);
    if (found < 0) {
      this.copies++;
      return draft.twin().moveTo(this.#tape);
    }
    this.#firstFree = found + 1;
    this.#misses = 0;
    const entry = this.#earlier[found];
    // Equal now, but it is the draft's objects that are watched until the frame is painted.
    if (entry.subject !== draft.subject) entry.subject = draft.subject;
    if (entry.paint !== draft.paint) entry.paint = draft.paint;
    return entry;
  }

  /** Each miss looks further afield. A run of changed calls hides the right place, so the sweep often starts over. */
  #search(expected: number, draft: Entry): number {
    const misses = ++this.#misses;
    if (this.#isPanning) return -1;
    const swept = SWEEP * (misses - 2 ** (31 - Math.clz32(misses)));
    for (let distance = swept + 1; distance <= swept + SWEEP; distance++) {
      if (this.#holds(expected - distance, draft)) return expected - distance;
      if (this.#holds(expected + distance, draft)) return expected + distance;
    }
    return -1;
  }

  #holds(index: number, draft: Entry): boolean {
    return index >= this.#firstFree && index < this.#earlier.length && areEqual(draft, this.#earlier[index]);
  }

  #tidy(): void {
    [this.#tape, this.#spareTape] = [this.#spareTape, this.#tape];
    this.#tape.length = 0;
    for (const entry of this.#earlier) entry.moveTo(this.#tape);
    this.#tidyLength = this.#tape.length;
  }
}
