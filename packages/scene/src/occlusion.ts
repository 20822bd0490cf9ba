import type { Region } from '@touchup/region';
import {
  type Box,
  bandsOf,
  boxArea,
  boxToRect,
  intersectBoxes,
  isEmptyBox,
  readRect,
  roundIn,
  touchesBox,
  translateBox,
} from '@touchup/region/internal';
import type { Item } from './item.ts';
import type { Placement } from './placement.ts';

/** Each occluder costs a region operation, so only the largest ones of a pass count. */
const MAX_OCCLUDERS = 64;

/**
 * Drops the items, given bottom to top, that show nowhere in `region` (device pixels) past the opaque ones.
 * One may be `kept` all the same.
 */
export function withoutHidden(items: Item[], region: Region, placement: Placement, kept?: Item): Item[] {
  const { projection } = placement;
  const limits = readRect(region.bounds);
  const occluders: [Item, Box][] = [];
  for (const item of items) {
    if (!item.opaque) continue;
    const { opaque, x, y } = item;
    const covered = projection.toDevice(translateBox(opaque, x, y), -projection.errorAt(x, y));
    const hidden = roundIn(intersectBoxes(covered, limits));
    if (!isEmptyBox(hidden)) occluders.push([item, hidden]);
  }
  if (occluders.length === 0) return items;
  const largest = new Map(occluders.sort((a, b) => boxArea(b[1]) - boxArea(a[1])).slice(0, MAX_OCCLUDERS));

  const shown: Item[] = [];
  let exposed = region;
  let remaining = items.length;
  while (remaining > 0 && !exposed.isEmpty) {
    const item = items[--remaining];
    if (item !== kept && !touchesBox(bandsOf(exposed), placement.project(item))) continue;
    shown.push(item);
    const hidden = largest.get(item);
    if (hidden) exposed = exposed.subtract(boxToRect(hidden));
  }
  if (kept && remaining > 0 && items.lastIndexOf(kept, remaining - 1) >= 0) shown.push(kept);
  return shown.reverse();
}
