import { type DisplayItem, sampledBy } from '@touchup/ink/internal';
import { OVERHEADS, type Surface } from '@touchup/paint/internal';
import { DamageTracker, type Region } from '@touchup/region';
import { type Box, bandsOf, isEmptyBox, overlap, readRect, touchesBox } from '@touchup/region/internal';
import type { Checkpoint } from '../checkpoint/checkpoint.ts';
import { readInkOfCanvas } from '../resources/canvas-pixels.ts';
import { resourceOf } from '../resources/resource.ts';
import type { DisplayList } from './display-list.ts';
import type { ItemBounds } from './item-bounds.ts';
import { forEachGone, UNMATCHED } from './match.ts';

/** The changes to one source are followed as this many rectangles, shared among the items that draw it. */
const MAX_PARTS = 256;
/** With more than this share of a frame's cost in new items, a partial frame cannot pay. */
const MAX_NEW_SHARE = 0.7;

/** Finds the pixels by which two display lists differ, given which of their items match. */
export class DamageFinder {
  readonly tracker = new DamageTracker();
  readonly #surface: Surface;
  readonly #bounds: ItemBounds;
  readonly #checkpoint: Checkpoint;

  constructor(surface: Surface, bounds: ItemBounds, checkpoint: Checkpoint) {
    this.#checkpoint = checkpoint;
    this.#surface = surface;
    this.#bounds = bounds;
  }

  /** Whether so much of a list is new that it is not worth measuring. */
  isHopeless({ items }: DisplayList, matches: Int32Array): boolean {
    const bounds = this.#bounds;
    let fresh = 0;
    for (let i = matches.indexOf(UNMATCHED); i >= 0; i = matches.indexOf(UNMATCHED, i + 1))
      fresh += bounds.roughCostOf(items[i]);
    // So few are measured in no time.
    if (fresh <= OVERHEADS.frame) return false;
    return fresh > MAX_NEW_SHARE * items.reduce((sum, item) => sum + bounds.roughCostOf(item), 0);
  }

  /** The damage if matched items are equal, and in the same place. */
  inPlace(shown: DisplayList, list: DisplayList, matches: Int32Array): Region {
    const bounds = this.#bounds;
    // These go first, as the lists share items, and measuring one anew forgets where it was.
    forEachGone(shown.items, matches, (item, serial) => this.#changed(bounds.boundsOf(item, shown), serial));
    return this.finish(shown, list, matches, (item, match) => {
      if (!shown.isMeasured) {
        bounds.measure(item);
        bounds.copy(match, item);
      } else if (match !== item) bounds.copy(item, match);
    });
  }

  /** Gives each item its bounds, adds new items and changed sources to the tracker, and returns all the damage. */
  finish(
    shown: DisplayList,
    list: DisplayList,
    matches: Int32Array,
    placeMatched: (item: DisplayItem, match: DisplayItem, index: number) => void,
  ): Region {
    const { items } = list;
    // Reading a source stalls a GPU. And reading all that change in every frame would cost more than drawing them.
    const mayRead = !this.#surface.rasteriser.isOnGpu;
    let hasRead = !mayRead;
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      item.serial = i;
      if (matches[i] !== UNMATCHED) placeMatched(item, shown.items[matches[i]], i);
      else {
        this.#bounds.measure(item);
        if (item.call === 'drawImage' && this.#narrowToInk(item, !hasRead)) hasRead = true;
        this.#changed(item, i);
      }
    }
    const altered = this.#damageThroughSources(shown, list, matches);
    list.isMeasured = true;
    const damage = this.tracker.take();
    // An unchanged source is read once damage first reaches its place. Its ink may well lie clear of that.
    const bands = bandsOf(damage);
    for (const item of mayRead ? list.images : []) {
      const isKept = matches[item.serial] !== UNMATCHED && !isEmptyBox(item);
      if (isKept && touchesBox(bands, item) && !altered.has(item)) this.#narrowToInk(item, true);
    }
    return damage;
  }

  #changed(ink: Box, serial: number): void {
    this.tracker.addBox(ink);
    this.#checkpoint.changed(serial);
  }

  /** Libraries cache small shapes on much larger canvases. Returns whether it has had to read one. */
  #narrowToInk(item: DisplayItem, mayRead: boolean): boolean {
    const source = item.content as CanvasImageSource;
    const resource = resourceOf(source);
    // A copy has an id that is a symbol, and is used once.
    if (!resource.is2d || typeof item.contentId === 'symbol') return false;
    const reads = mayRead && !resource.ink;
    if (reads) resource.ink = readInkOfCanvas(source as HTMLCanvasElement);
    if (resource.ink && resource.ink !== item.contentInk) this.#bounds.narrow(item, resource.ink);
    return reads;
  }

  /** Where a canvas has changed in part, the image of that part is damage. Returns all the items that draw one. */
  #damageThroughSources(shown: DisplayList, list: DisplayList, matches: Int32Array): Set<DisplayItem> {
    const altered = new Set<DisplayItem>();
    for (const { region, items } of list.sources.changedSince(shown.sources)) {
      if (region.isEmpty) continue;
      const bands = bandsOf(region);
      // Each part is measured for each item.
      const parts = region.cover(Math.ceil(MAX_PARTS / items.length)).map((rect) => readRect(rect));
      for (const item of items) {
        altered.add(item);
        const sampled = sampledBy(item);
        if (matches[item.serial] === UNMATCHED || !touchesBox(bands, sampled)) continue;
        for (const part of parts.filter((each) => overlap(each, sampled))) {
          this.#bounds.narrow(item, part);
          this.#changed(item, item.serial);
        }
        this.#bounds.measure(item);
      }
    }
    return altered;
  }
}
