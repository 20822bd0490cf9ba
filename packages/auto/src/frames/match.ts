export const UNMATCHED = -1;
/** After a miss, this many entries ahead are tried before all are indexed. */
const LOOKAHEAD = 4;
/** An entry is compared with at most this many others of its hash, which keeps a frame near-linear. */
const MAX_CANDIDATES = 8;

/**
 * For each new entry, the index of an equal old one, or `UNMATCHED`. The matches ascend, so the matched entries are
 * in the same order in both frames, and a pixel that no other entry inks cannot differ.
 */
export function matchItems<T>(
  before: readonly T[],
  after: readonly T[],
  areEqual: (a: T, b: T) => boolean,
  hashOf: (item: T) => number,
): Int32Array {
  const matches = new Int32Array(after.length).fill(UNMATCHED);
  const isTaken = new Uint8Array(before.length);
  const fits = (old: number, fresh: number): boolean =>
    old < before.length && fresh < after.length && !isTaken[old] && areEqual(before[old], after[fresh]);
  let index: HashIndex | undefined;
  let isAscending = true;
  let expected = 0;
  let last = UNMATCHED;
  for (let i = 0; i < after.length; i++) {
    let match = expected;
    const isKept = before[expected] === after[i] && !isTaken[expected];
    if (!isKept && !fits(expected, i)) {
      const detour = index ? undefined : findDetour(fits, expected, i);
      if (detour) {
        expected += detour.gone;
        i += detour.come - 1;
        continue;
      }
      index ??= new HashIndex(isTaken, (old) => hashOf(before[old]));
      match = index.find(hashOf(after[i]), (old) => fits(old, i));
      if (match === UNMATCHED) continue;
    }
    isAscending &&= match > last;
    isTaken[match] = 1;
    matches[i] = last = match;
    expected = match + 1;
  }
  return isAscending ? matches : keepLongestRun(matches);
}

/** How many entries have gone and come at one place, if they are so few that the frames soon agree again. */
function findDetour(
  fits: (old: number, fresh: number) => boolean,
  old: number,
  fresh: number,
): { gone: number; come: number } | undefined {
  for (let step = 1; step <= LOOKAHEAD; step++) {
    if (fits(old + step, fresh + step)) return { gone: step, come: step };
    if (fits(old + step, fresh)) return { gone: step, come: 0 };
    if (fits(old, fresh + step)) return { gone: 0, come: step };
  }
  return undefined;
}

/** The old entries by hash, each chain in their order. */
class HashIndex {
  readonly #heads: Int32Array;
  readonly #next: Int32Array;
  readonly #isTaken: Uint8Array;

  constructor(isTaken: Uint8Array, hashAt: (index: number) => number) {
    const free: number[] = [];
    for (let i = isTaken.indexOf(0); i >= 0; i = isTaken.indexOf(0, i + 1)) free.push(i);
    this.#heads = new Int32Array(2 ** (33 - Math.clz32(free.length))).fill(UNMATCHED);
    this.#next = new Int32Array(isTaken.length);
    this.#isTaken = isTaken;
    for (const i of free.reverse()) {
      const bucket = this.#bucketOf(hashAt(i));
      this.#next[i] = this.#heads[bucket];
      this.#heads[bucket] = i;
    }
  }

  find(hash: number, fits: (old: number) => boolean): number {
    const bucket = this.#bucketOf(hash);
    let old = this.#heads[bucket];
    while (old !== UNMATCHED && this.#isTaken[old]) old = this.#next[old];
    this.#heads[bucket] = old;
    for (let tries = 0; old !== UNMATCHED && tries < MAX_CANDIDATES; tries++, old = this.#next[old])
      if (fits(old)) return old;
    return UNMATCHED;
  }

  #bucketOf(hash: number): number {
    return (hash ^ (hash >>> 13)) & (this.#heads.length - 1);
  }
}

/** Keeps the longest ascending subsequence, so that an entry that has changed places damages only itself. */
export function keepLongestRun(matches: Int32Array): Int32Array {
  // `ends[n]` is the entry that ends the run of n + 1 with the lowest last match.
  const ends: number[] = [];
  const previous = new Int32Array(matches.length);
  matches.forEach((match, i) => {
    if (match === UNMATCHED) return;
    // Most entries simply lengthen the longest run.
    let low = ends.length > 0 && matches[ends[ends.length - 1]] < match ? ends.length : 0;
    for (let high = ends.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (matches[ends[middle]] < match) low = middle + 1;
      else high = middle;
    }
    previous[i] = low > 0 ? ends[low - 1] : UNMATCHED;
    ends[low] = i;
  });
  const kept = new Int32Array(matches.length).fill(UNMATCHED);
  for (let i = ends.at(-1) ?? UNMATCHED; i !== UNMATCHED; i = previous[i]) kept[i] = matches[i];
  return kept;
}
