/**
 * Tells whether two frames draw at much the same places, from a few numbers for each.
 *
 * - As they are: each place gets a hash, and each of a few buckets keeps its least. Two frames agree on about the same
 *   share of buckets as of places.
 * - Shifted: a whole-pixel move keeps the step from one shape to the next, and the fractions of a pixel. Those are hashed
 *   to a bucket and a sign, and summed. A grid repeats its steps, so here it is their number that has to count.
 */
const BUCKETS = 32;
const EMPTY = 2 ** 30 - 1;
/** The share of places that have to stay. */
const STAYING = 0.75;
/** The same for steps. A shape that moves by itself changes two. */
const SHIFTING = 0.6;
/** Steps are measured in this many parts of a pixel, from a start that lies clear of round fractions. */
const PARTS = 16;
const START = 0.37;
/** Saves past this depth share a slot. */
const LEVELS = 64;

const numberOr = (value: unknown, otherwise: number): number =>
  typeof value === 'number' ? value : otherwise;

/** What each method does to the places that follow. A turn only has to change them, so it is taken for a move. */
export const TRANSFORMS: Record<string, (places: Places, args: unknown[]) => void> = {
  translate: (places, args) => places.transform(1, 1, args[0], args[1]),
  scale: (places, args) => places.transform(args[0], args[1], 0, 0),
  rotate: (places, args) => places.transform(1, 1, args[0], 0),
  transform: (places, args) => places.transform(args[0], args[3], args[4], args[5]),
  setTransform: (places, args) => places.resetTransform().transform(args[0], args[3], args[4], args[5]),
  resetTransform: (places) => places.resetTransform(),
};

export class Places {
  // In each, the last frame's buckets follow this one's.
  readonly #least = new Int32Array(2 * BUCKETS).fill(EMPTY);
  readonly #sums = new Int32Array(2 * BUCKETS);
  /** Four numbers for each level of the stack: the scale across and down, and the origin. */
  readonly #transforms = new Float64Array(4 * LEVELS);
  #at = 0;
  // In parts of a pixel: the last place, and the last of the shape before.
  #x = 0;
  #y = 0;
  #fromX = 0;
  #fromY = 0;

  constructor() {
    this.resetTransform();
  }

  get haveStayed(): boolean {
    let [used, agreed] = [0, 0];
    for (let bucket = 0; bucket < BUCKETS; bucket++) {
      if (this.#least[bucket] === EMPTY) continue;
      used++;
      if (this.#least[bucket] === this.#least[BUCKETS + bucket]) agreed++;
    }
    return agreed >= used * STAYING;
  }

  get haveShifted(): boolean {
    let [shared, now, before] = [0, 0, 0];
    for (let bucket = 0; bucket < BUCKETS; bucket++) {
      const [sum, lastSum] = [this.#sums[bucket], this.#sums[BUCKETS + bucket]];
      shared += sum * lastSum;
      now += sum * sum;
      before += lastSum * lastSum;
    }
    return shared > Math.max(now, before) * SHIFTING;
  }

  // The arguments are the app's, and may be anything.

  add(userX: unknown, userY: unknown): void {
    const transforms = this.#transforms;
    const at = this.#at;
    const x = transforms[at] * numberOr(userX, 0) + transforms[at + 2];
    const y = transforms[at + 1] * numberOr(userY, 0) + transforms[at + 3];
    const place = mix(mix(0, x * 1024), y * 1024);
    if (place < this.#least[place & (BUCKETS - 1)]) this.#least[place & (BUCKETS - 1)] = place;
    this.#x = (Math.floor(x * PARTS + START) << 2) >> 2;
    this.#y = (Math.floor(y * PARTS + START) << 2) >> 2;
    const across = (this.#x - this.#fromX) * PARTS + (this.#x & (PARTS - 1));
    const down = (this.#y - this.#fromY) * PARTS + (this.#y & (PARTS - 1));
    const step = mix(mix(0, across), down);
    this.#sums[step & (BUCKETS - 1)] += step & BUCKETS ? 1 : -1;
  }

  endShape(): void {
    this.#fromX = this.#x;
    this.#fromY = this.#y;
  }

  endFrame(): void {
    this.#least.copyWithin(BUCKETS, 0).fill(EMPTY, 0, BUCKETS);
    this.#sums.copyWithin(BUCKETS, 0).fill(0, 0, BUCKETS);
    // A transform that outlasts the frame is taken to be the same in the next.
    this.#at = 0;
    this.resetTransform();
  }

  transform(scaleX: unknown, scaleY: unknown, x: unknown, y: unknown): void {
    const transforms = this.#transforms;
    const at = this.#at;
    transforms[at + 2] += transforms[at] * numberOr(x, 0);
    transforms[at + 3] += transforms[at + 1] * numberOr(y, 0);
    transforms[at] *= numberOr(scaleX, 1);
    transforms[at + 1] *= numberOr(scaleY, 1);
  }

  resetTransform(): this {
    const transforms = this.#transforms;
    const at = this.#at;
    transforms[at] = transforms[at + 1] = 1;
    transforms[at + 2] = transforms[at + 3] = 0;
    return this;
  }

  save(): void {
    const from = this.#at;
    this.#at = (from + 4) & (4 * LEVELS - 1);
    for (let i = 0; i < 4; i++) this.#transforms[this.#at + i] = this.#transforms[from + i];
  }

  restore(): void {
    this.#at = Math.max(0, this.#at - 4);
  }
}

/** The result is small enough to be an immediate integer. */
function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash + 1 + (value | 0), 0x9e3779b1);
  return (mixed ^ (mixed >>> 15)) >> 1;
}
