import { type Entry, type InkGauge, isPortable, isVoid, roughWeight } from '@touchup/ink/internal';
import type { Surface } from '@touchup/paint/internal';
import { DamageTracker, type Region } from '@touchup/region';
import {
  type Box,
  bandsOf,
  inflateBox,
  intersectBoxes,
  isEmptyBox,
  makeBox,
  roundOut,
  touchesBox,
} from '@touchup/region/internal';
import { CHEAP_WEIGHT, PAYING_SHARE } from '../governor.ts';
import { hasLostItsPath } from '../subjects.ts';
import { isCanvas } from '../watching/images.ts';
import { inkOfCanvas } from '../watching/ink.ts';
import type { Frame } from './frame.ts';
import { matchEntries, UNMATCHED } from './match.ts';

const NOWHERE = makeBox(0, 0, 0, 0);

/** Finds the ink by which two frames differ. An entry is measured only once a partial frame needs it. */
export class Comparer {
  /** False once the app has used a member that may hold state unknown to the recorder. */
  mayBePortable = true;
  readonly #surface: Surface;
  readonly #gauge: InkGauge;
  #canvas: Box = NOWHERE;

  constructor(surface: Surface, gauge: InkGauge) {
    this.#surface = surface;
    this.#gauge = gauge;
  }

  /** The ink of the entries that came, went, changed or changed order. Undefined if too many have for that to pay. */
  findDamage(shown: Frame, frame: Frame): Region | undefined {
    const [old, { entries }] = [shown.entries, frame];
    const matches = matchEntries(old, entries);
    if (isHopeless(entries, matches)) return undefined;
    this.#canvas = this.#surface.bounds;
    const damage = new DamageTracker();
    let firstChanged = Infinity;
    let nextOld = 0;
    // Looking at a source that changes in every frame would cost more than drawing it, and stall a GPU.
    let looks = this.#surface.rasteriser.isOnGpu && shown.isMeasured ? 0 : 1;
    const mayLook = (): boolean => looks-- > 0;
    const changed = (entry: Box, serial: number): void => {
      damage.addBox(entry);
      firstChanged = Math.min(firstChanged, serial);
    };
    const goneUpTo = (end: number): void => {
      for (; nextOld < end; nextOld++) changed(this.inkOf(old[nextOld], shown), nextOld);
    };
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i];
      entry.serial = i;
      if (matches[i] === UNMATCHED) {
        this.#measure(entry, mayLook);
        changed(entry, i);
      } else {
        if (nextOld < matches[i]) goneUpTo(matches[i]);
        const match = old[nextOld++];
        if (!shown.isMeasured) {
          this.#measure(entry);
          place(match, entry, entry, entry.isPortable);
        } else if (match !== entry) place(entry, match, match, match.isPortable);
      }
      frame.weight += entry.weight;
    }
    goneUpTo(old.length);
    frame.isMeasured = true;
    this.#surface.checkpoint.changed({ z: 0, serial: firstChanged });
    const region = damage.take();
    this.#narrowImages(entries, matches, region);
    return region;
  }

  /** An unchanged canvas is looked at once damage first reaches its place. Its ink may well lie clear of that. */
  #narrowImages(entries: Entry[], matches: Int32Array, damage: Region): void {
    const bands = bandsOf(damage);
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i];
      if (entry.call !== 'drawImage' || matches[i] === UNMATCHED || isEmptyBox(entry)) continue;
      if (touchesBox(bands, entry) && isCanvas(entry.subject)) this.#measure(entry, () => true);
    }
  }

  /** Weighs a frame that is painted in full. Only its images are measured now, as they may get another size. */
  skim(frame: Frame): void {
    this.#canvas = this.#surface.bounds;
    frame.weight = 0;
    for (const entry of frame.entries) {
      frame.weight += roughWeight(entry);
      if (entry.call === 'drawImage') this.#measure(entry);
    }
  }

  /** The pixels that an entry of the shown frame may have inked. */
  inkOf(entry: Entry, shown: Frame): Box {
    if (!shown.isMeasured) this.#measureLate(entry);
    return entry;
  }

  #measureLate(entry: Entry): void {
    if (entry.call === 'drawImage') return;
    if (hasLostItsPath(entry)) place(entry, this.#canvas, entry, false);
    else this.#measure(entry);
  }

  #measure(entry: Entry, mayLook?: () => boolean): void {
    const gauge = this.#gauge;
    const { subject, subjectId } = entry;
    // A copy has an id that is a symbol, and is used once.
    if (mayLook && entry.call === 'drawImage' && typeof subjectId !== 'symbol' && isCanvas(subject))
      entry.subjectInk = inkOfCanvas(subject, mayLook);
    const ink = intersectBoxes(gauge.inkOf(entry), gauge.clipBounds(entry.clip));
    const pixels = isVoid(ink)
      ? NOWHERE
      : intersectBoxes(roundOut(inflateBox(ink, gauge.margin)), this.#canvas);
    place(entry, isVoid(pixels) ? NOWHERE : pixels, gauge, this.mayBePortable && isPortable(entry));
  }
}

/** Whether the new entries alone weigh too much for a partial frame to pay. */
function isHopeless(entries: Entry[], matches: Int32Array): boolean {
  let [all, fresh] = [0, 0];
  for (let i = 0; i < entries.length; i++) {
    const weight = roughWeight(entries[i]);
    all += weight;
    if (matches[i] === UNMATCHED) fresh += weight;
  }
  return all >= CHEAP_WEIGHT && fresh > all * PAYING_SHARE;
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
