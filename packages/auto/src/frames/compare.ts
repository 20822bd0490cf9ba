import { type Entry, type InkGauge, isPortable, isVoid } from '@touchup/ink/internal';
import type { Surface } from '@touchup/paint/internal';
import { DamageTracker } from '@touchup/region';
import {
  type Box,
  boxToRect,
  inflateBox,
  intersectBoxes,
  makeBox,
  Region,
  roundOut,
} from '@touchup/region/internal';
import type { Frame } from './frame.ts';
import { matchEntries, UNMATCHED } from './match.ts';

const NOWHERE = makeBox(0, 0, 0, 0);

/**
 * The ink of the entries that came, went, changed or changed order, or without `shown` the whole canvas.
 * Only new entries are measured: the others take over the ink of their match.
 */
export function findDamage(
  shown: Frame | undefined,
  frame: Frame,
  surface: Surface,
  gauge: InkGauge,
  mayBePortable: boolean,
): Region {
  const canvas = surface.bounds;
  const { entries, count } = frame.list;
  if (!shown) {
    for (let i = 0; i < count; i++) frame.weight += measure(entries[i], gauge, canvas, mayBePortable);
    surface.checkpoint.drop();
    return Region.fromRect(boxToRect(canvas));
  }

  const old = shown.list.entries;
  const matches = matchEntries(shown.list, frame.list);
  const damage = new DamageTracker();
  let firstChanged = Infinity;
  let nextOld = 0;
  const changed = (entry: Entry): void => {
    damage.addBox(entry);
    firstChanged = Math.min(firstChanged, entry.serial);
  };
  for (let i = 0; i < count; i++) {
    const entry = entries[i];
    if (matches[i] === UNMATCHED) {
      measure(entry, gauge, canvas, mayBePortable);
      changed(entry);
    } else {
      while (nextOld < matches[i]) changed(old[nextOld++]);
      const match = old[nextOld++];
      place(entry, match, match, match.isPortable);
    }
    frame.weight += entry.weight;
  }
  while (nextOld < shown.list.count) changed(old[nextOld++]);
  surface.checkpoint.changed({ z: 0, serial: firstChanged });
  return damage.take();
}

/** Returns the entry's weight. */
function measure(entry: Entry, gauge: InkGauge, canvas: Box, mayBePortable: boolean): number {
  const ink = intersectBoxes(gauge.inkOf(entry), gauge.clipBounds(entry.clip));
  const pixels = isVoid(ink) ? NOWHERE : intersectBoxes(roundOut(inflateBox(ink, gauge.margin)), canvas);
  place(entry, isVoid(pixels) ? NOWHERE : pixels, gauge, mayBePortable && isPortable(entry));
  return entry.weight;
}

function place(
  entry: Entry,
  { left, top, right, bottom }: Box,
  gauged: Entry | InkGauge,
  portable: boolean,
): void {
  entry.left = left | 0;
  entry.top = top | 0;
  entry.right = right | 0;
  entry.bottom = bottom | 0;
  entry.weight = gauged.weight;
  entry.multisamples = gauged.multisamples;
  entry.isPortable = portable;
}
