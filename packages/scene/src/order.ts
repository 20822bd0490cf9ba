import { bottomToTop } from '@touchup/paint/internal';
import type { Item } from './item.ts';

/** Fewer items than this are sorted sooner by comparing them. */
const FEW = 64;

/**
 * The items, bottom to top. Numbers sort several times faster than objects, so they are first put in the order in
 * which they were added. That leaves little to do for `z`, and nothing if it is not used.
 */
export function inOrder(items: Item[]): Item[] {
  const { length } = items;
  if (length < FEW) return items.sort(bottomToTop);
  const keys = new Float64Array(length);
  for (let i = 0; i < length; i++) keys[i] = items[i].serial * length + i;
  keys.sort();
  const byAge = items.map((_, i) => items[keys[i] - Math.floor(keys[i] / length) * length]);
  const { z } = byAge[0];
  return byAge.every((item) => item.z === z) ? byAge : byAge.sort(bottomToTop);
}
