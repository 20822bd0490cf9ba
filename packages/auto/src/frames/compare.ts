import { type Entry, roughWeight, sampledBy } from '@touchup/ink/internal';
import type { Scroll, Surface, Work } from '@touchup/paint/internal';
import { DamageTracker, type Region } from '@touchup/region';
import {
  type Box,
  bandsOf,
  boxArea,
  isEmptyBox,
  overlap,
  readRect,
  touchesBox,
  translateBox,
} from '@touchup/region/internal';
import { CHEAP_WEIGHT, PAYING_SHARE } from '../governor.ts';
import { Exposure } from '../shifts/exposure.ts';
import { Tracer } from '../shifts/figure.ts';
import { findShift, handOnFigures, type Shift } from '../shifts/shift.ts';
import { scrollFor } from '../shifts/viewport.ts';
import { isCanvas } from '../watching/images.ts';
import { areEqual, hashOf } from './equal.ts';
import type { Frame } from './frame.ts';
import { matchItems, UNMATCHED } from './match.ts';
import type { Surveyor } from './surveyor.ts';

/** The changes to one source are followed as this many rectangles, shared among the entries that draw it. */
const MAX_PARTS = 256;
/** A shift is looked for if more than this share of a frame's calls do not simply repeat the last frame's. */
const RESTLESS_SHARE = 0.3;

type Difference = Omit<Work, 'pixelRatio'>;

/** Finds the ink by which two frames differ, if need be after a shift. */
export class Comparer {
  readonly #surface: Surface;
  readonly #surveyor: Surveyor;
  readonly #damage = new DamageTracker();
  readonly #tracer = new Tracer();

  constructor(surface: Surface, surveyor: Surveyor) {
    this.#surface = surface;
    this.#surveyor = surveyor;
  }

  /** Undefined if too many entries have come, gone, changed or changed order for a partial frame to pay. */
  compare(shown: Frame, frame: Frame): Difference | undefined {
    const { settler } = this.#surface;
    if (settler.shifts === 0) shown.figures = undefined;
    const isRestless = frame.novelties > frame.entries.length * RESTLESS_SHARE;
    return (
      (settler.isOn && isRestless && this.#compareShifted(shown, frame)) || this.#compareInPlace(shown, frame)
    );
  }

  #compareInPlace(shown: Frame, frame: Frame): Difference | undefined {
    const matches = matchItems(shown.entries, frame.entries, areEqual, hashOf);
    if (isHopeless(frame.entries, matches)) return undefined;
    const surveyor = this.#surveyor;
    // In this order, as the frames share entries, and measuring one anew forgets where it was.
    forEachGone(shown, matches, (entry, serial) => this.#changed(surveyor.inkOf(entry, shown), serial));
    this.#placeEntries(shown, frame, matches, (entry, match) => {
      if (!shown.isMeasured) {
        surveyor.measure(entry);
        surveyor.copy(match, entry);
      } else if (match !== entry) surveyor.copy(entry, match);
    });
    handOnFigures(shown, frame, matches);
    return { damage: this.#finish(shown, frame, matches) };
  }

  #compareShifted(shown: Frame, frame: Frame): Difference | undefined {
    const shift = findShift(shown, frame, this.#tracer);
    if (!shift || isHopeless(frame.entries, shift.matches)) return undefined;
    frame.isPan = true;
    if (!shown.isMeasured) for (const entry of shown.entries) this.#surveyor.inkOf(entry, shown);
    shown.isMeasured = true;
    const scroll = scrollFor(shift, shown, frame, this.#surface.bounds);
    if (!scroll) return undefined;
    this.#surface.checkpoint.drop();
    this.#moveEntries(shown, frame, shift, scroll);
    handOnFigures(shown, frame, shift.matches, shift);
    return { damage: this.#finish(shown, frame, shift.matches), scrolls: [scroll] };
  }

  #moveEntries(shown: Frame, frame: Frame, { matches, hasMoved, x, y }: Shift, scroll: Scroll): void {
    const surveyor = this.#surveyor;
    const exposure = new Exposure(scroll, this.#damage);
    forEachGone(shown, matches, (entry) => exposure.gone(entry));
    // An entry that both frames share may be placed anew before it is needed as a match.
    const reaches = shown.entries.map(({ reach }) => reach);
    for (let i = 0; i < matches.length; i++)
      if (matches[i] !== UNMATCHED && !hasMoved[i])
        surveyor.copy(frame.entries[i], shown.entries[matches[i]]);
    this.#placeEntries(shown, frame, matches, (entry, match, i) => {
      if (!hasMoved[i]) return exposure.stayed(entry);
      surveyor.move(entry, match, translateBox(reaches[matches[i]], x, y));
      exposure.moved(match, entry);
    });
  }

  #changed(ink: Box, serial: number): void {
    this.#damage.addBox(ink);
    this.#surface.checkpoint.changed({ z: 0, serial });
  }

  /** Gives each entry its ink, which is damage if the entry is new. */
  #placeEntries(
    shown: Frame,
    frame: Frame,
    matches: Int32Array,
    placeMatched: (entry: Entry, match: Entry, index: number) => void,
  ): void {
    const { entries } = frame;
    const backdropArea = boxArea(this.#surface.bounds) * PAYING_SHARE;
    // Looking at a source that changes in every frame would cost more than drawing it, and stall a GPU.
    let looks = this.#surface.rasteriser.isOnGpu && shown.isMeasured ? 0 : 1;
    const mayLook = (): boolean => looks-- > 0;
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i];
      entry.serial = i;
      if (matches[i] === UNMATCHED) {
        this.#surveyor.measure(entry, mayLook);
        this.#changed(entry, i);
        frame.isExcused ||= entry.call === 'drawImage' && boxArea(entry) > backdropArea;
      } else placeMatched(entry, shown.entries[matches[i]], i);
      frame.weight += entry.weight;
    }
  }

  /** Adds what comes of the sources of a frame whose entries are placed, and returns all the damage. */
  #finish(shown: Frame, frame: Frame, matches: Int32Array): Region {
    const altered = this.#damageThroughSources(shown, frame, matches);
    frame.isMeasured = true;
    const damage = this.#damage.take();
    // A pan reaches other images in each frame, and each look stalls a GPU.
    if (!frame.isPan || !this.#surface.rasteriser.isOnGpu)
      this.#narrowImages(frame.images, matches, altered, damage);
    return damage;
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
        for (const part of parts.filter((each) => overlap(each, sampled)))
          this.#changed(this.#surveyor.inkOfPart(entry, part), entry.serial);
        this.#surveyor.measure(entry);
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
        this.#surveyor.measure(entry, () => true);
    }
  }
}

function forEachGone(
  { entries }: Frame,
  matches: Int32Array,
  visit: (entry: Entry, serial: number) => void,
): void {
  let next = 0;
  for (let i = 0; i <= matches.length; i++) {
    const kept = i < matches.length ? matches[i] : entries.length;
    for (; next < kept; next++) visit(entries[next], next);
    if (kept !== UNMATCHED) next++;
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
