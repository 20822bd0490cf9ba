export const UNMATCHED = -1;
/** An item is compared with at most this many others of its hash, which keeps a frame near-linear. */
const MAX_CANDIDATES = 8;

/**
 * For each new item, the index of an equal old one, or `UNMATCHED`. The matches ascend, so the matched items are
 * in the same order in both lists, and a pixel that no other item inks cannot differ.
 *
 * `matches` may hold some that are known already. Items are tried in sequence, and indexed only after a miss.
 */
export function matchItems<T>(
  before: readonly T[],
  after: readonly T[],
  areEqual: (a: T, b: T) => boolean,
  hashOf: (item: T) => number,
  matches: Int32Array = new Int32Array(after.length).fill(UNMATCHED),
): Int32Array {
  const isTaken = new Uint8Array(before.length);
  for (let i = 0; i < matches.length; i++) if (matches[i] !== UNMATCHED) isTaken[matches[i]] = 1;
  let index: HashIndex | undefined;
  let isAscending = true;
  let last = UNMATCHED;
  let i = 0;
  const fits = (old: number): boolean =>
    old < before.length && !isTaken[old] && areEqual(before[old], after[i]);
  for (; i < after.length; i++) {
    if (matches[i] === UNMATCHED) {
      if (fits(last + 1)) matches[i] = last + 1;
      else {
        index ??= new HashIndex(isTaken, (old) => hashOf(before[old]));
        matches[i] = index.find(hashOf(after[i]), fits);
      }
      if (matches[i] === UNMATCHED) continue;
      isTaken[matches[i]] = 1;
    }
    isAscending &&= matches[i] > last;
    last = matches[i];
  }
  return isAscending ? matches : keepLongestRun(matches);
}

/** Visits the old items that have no match. */
export function forEachGone<T>(
  before: readonly T[],
  matches: Int32Array,
  visit: (item: T, index: number) => void,
): void {
  let next = 0;
  for (let i = 0; i <= matches.length; i++) {
    const kept = i < matches.length ? matches[i] : before.length;
    for (; next < kept; next++) visit(before[next], next);
    if (kept !== UNMATCHED) next++;
  }
}

/** The old items by hash, each chain in their order. */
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

/** Keeps the longest ascending subsequence, so that an item that has changed places damages only itself. */
function keepLongestRun(matches: Int32Array): Int32Array {
  // `ends[n]` is the item that ends the run of n + 1 with the lowest last match.
  const ends: number[] = [];
  const previous = new Int32Array(matches.length);
  matches.forEach((match, i) => {
    if (match === UNMATCHED) return;
    // Most items simply lengthen the longest run.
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
