import { type Entry, type InkGauge, isPortable, isVoid, roughWeight, sampledBy } from '@touchup/ink/internal';
import type { Surface } from '@touchup/paint/internal';
import { DamageTracker, type Region } from '@touchup/region';
import {
  type Box,
  bandsOf,
  boxArea,
  intersectBoxes,
  isEmptyBox,
  makeBox,
  overlap,
  readRect,
  touchesBox,
} from '@touchup/region/internal';
import { CHEAP_WEIGHT, PAYING_SHARE } from '../governor.ts';
import { hasLostItsPath } from '../subjects.ts';
import { isCanvas } from '../watching/images.ts';
import { inkOfCanvas } from '../watching/ink.ts';
import type { Frame } from './frame.ts';
import { matchEntries, UNMATCHED } from './match.ts';

const NOWHERE = makeBox(0, 0, 0, 0);
/** The changes to one source are followed as this many rectangles, shared among the entries that draw it. */
const MAX_PARTS = 256;

/** Finds the ink by which two frames differ. An entry is measured only once a partial frame needs it. */
export class Comparer {
  /** False once the app has used a member that may hold state unknown to the recorder. */
  mayBePortable = true;
  readonly #surface: Surface;
  readonly #gauge: InkGauge;
  readonly #damage = new DamageTracker();
  #canvas: Box = NOWHERE;

  constructor(surface: Surface, gauge: InkGauge) {
    this.#surface = surface;
    this.#gauge = gauge;
  }

  /** The ink of the entries that came, went, changed or changed order. Undefined if too many have for that to pay. */
  findDamage(shown: Frame, frame: Frame): Region | undefined {
    const matches = matchEntries(shown.entries, frame.entries);
    if (isHopeless(frame.entries, matches)) return undefined;
    this.#canvas = this.#surface.bounds;
    // In this order, as the frames share entries, and measuring one anew forgets where it was.
    this.#damageGone(shown, matches);
    this.#placeEntries(shown, frame, matches);
    const altered = this.#damageThroughSources(shown, frame, matches);
    frame.isMeasured = true;
    const damage = this.#damage.take();
    this.#narrowImages(frame.images, matches, altered, damage);
    return damage;
  }

  #changed(ink: Box, serial: number): void {
    this.#damage.addBox(ink);
    this.#surface.checkpoint.changed({ z: 0, serial });
  }

  #damageGone(shown: Frame, matches: Int32Array): void {
    const { entries } = shown;
    let next = 0;
    for (let i = 0; i <= matches.length; i++) {
      const kept = i < matches.length ? matches[i] : entries.length;
      for (; next < kept; next++) this.#changed(this.inkOf(entries[next], shown), next);
      if (kept !== UNMATCHED) next++;
    }
  }

  /** Gives each entry its ink, which is damage if the entry is new. */
  #placeEntries(shown: Frame, frame: Frame, matches: Int32Array): void {
    const { entries } = frame;
    // Looking at a source that changes in every frame would cost more than drawing it, and stall a GPU.
    let looks = this.#surface.rasteriser.isOnGpu && shown.isMeasured ? 0 : 1;
    const mayLook = (): boolean => looks-- > 0;
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i];
      entry.serial = i;
      if (matches[i] === UNMATCHED) {
        this.#measure(entry, mayLook);
        this.#changed(entry, i);
        frame.hasNewBackdrop ||=
          entry.call === 'drawImage' && boxArea(entry) > boxArea(this.#canvas) * PAYING_SHARE;
      } else {
        const match = shown.entries[matches[i]];
        if (!shown.isMeasured) {
          this.#measure(entry);
          place(match, entry, entry, entry.isPortable);
        } else if (match !== entry) place(entry, match, match, match.isPortable);
      }
      frame.weight += entry.weight;
    }
  }

  /** Where a canvas has changed in part, the image of that part is damage. Returns all the entries that draw one. */
  #damageThroughSources(shown: Frame, frame: Frame, matches: Int32Array): Set<Entry> {
    const altered = new Set<Entry>();
    for (const { region, entries } of frame.sources.changedSince(shown.sources)) {
      if (region.isEmpty) continue;
      const bands = bandsOf(region);
      // Each part is measured for each entry.
      const parts = region.cover(Math.ceil(MAX_PARTS / entries.length)).map((rect) => readRect(rect));
      for (const entry of entries) {
        altered.add(entry);
        const sampled = sampledBy(entry);
        if (matches[entry.serial] === UNMATCHED || !touchesBox(bands, sampled)) continue;
        for (const part of parts.filter((each) => overlap(each, sampled))) {
          entry.subjectInk = part;
          this.#changed(this.#pixelsOf(entry), entry.serial);
        }
        this.#measure(entry);
      }
    }
    return altered;
  }

  /** An unchanged canvas is looked at once damage first reaches its place. Its ink may well lie clear of that. */
  #narrowImages(images: Entry[], matches: Int32Array, altered: Set<Entry>, damage: Region): void {
    const bands = bandsOf(damage);
    for (const entry of images) {
      if (matches[entry.serial] === UNMATCHED || isEmptyBox(entry)) continue;
      if (touchesBox(bands, entry) && isCanvas(entry.subject) && !altered.has(entry))
        this.#measure(entry, () => true);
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
    const { call, subject, subjectId } = entry;
    // A copy has an id that is a symbol, and is used once.
    const isSteady = call === 'drawImage' && typeof subjectId !== 'symbol' && isCanvas(subject);
    entry.subjectInk = mayLook && isSteady ? inkOfCanvas(subject, mayLook) : undefined;
    place(entry, this.#pixelsOf(entry), this.#gauge, this.mayBePortable && isPortable(entry));
  }

  #pixelsOf(entry: Entry): Box {
    const pixels = intersectBoxes(this.#gauge.pixelsOf(entry), this.#canvas);
    return isVoid(pixels) ? NOWHERE : pixels;
  }
}

/** Whether the new entries alone weigh too much for a partial frame to pay. */
function isHopeless(entries: Entry[], matches: Int32Array): boolean {
  let fresh = 0;
  for (let i = matches.indexOf(UNMATCHED); i >= 0; i = matches.indexOf(UNMATCHED, i + 1))
    fresh += roughWeight(entries[i]);
  // No entry weighs less than 1, so most frames need not be weighed.
  if (fresh <= entries.length * PAYING_SHARE) return false;
  const all = entries.reduce((sum, entry) => sum + roughWeight(entry), 0);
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
