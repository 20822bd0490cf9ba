import { amongSiblings, type Rank } from '../tree/rank.ts';

/** Fewer items than this are sorted sooner by comparing them. */
const FEW = 64;

/**
 * Siblings, bottom to top. Numbers sort several times faster than objects, so they are first put in the order in
 * which they were added. That leaves little to do for `z`, and nothing if it is not used.
 */
export function inOrder<T extends Rank>(items: T[]): T[] {
  const { length } = items;
  if (length < FEW) return items.sort(amongSiblings);
  const keys = new Float64Array(length);
  for (let i = 0; i < length; i++) keys[i] = items[i].serial * length + i;
  keys.sort();
  const byAge = items.map((_, i) => items[keys[i] - Math.floor(keys[i] / length) * length]);
  const { z } = byAge[0];
  return byAge.every((item) => item.z === z) ? byAge : byAge.sort(amongSiblings);
}
