import type { Surface } from '@touchup/paint/internal';
import { boxToRect, overlap, Region } from '@touchup/region/internal';
import type { Item } from './item.ts';
import { itemOf } from './part.ts';
import type { Placement } from './placement.ts';
import { findDrawings } from './search.ts';

/**
 * Looks for an item in sight for which a GPU multisamples the whole canvas. One is enough, so the search is made
 * again only when that one no longer does, or when items may have come into sight unseen.
 */
export class MultisamplerSearch {
  /** As of the last `find`. */
  found: Item | undefined;
  #isKnownToBeNone = false;
  readonly #placement: Placement;
  readonly #surface: Surface;

  constructor(placement: Placement, surface: Surface) {
    this.#placement = placement;
    this.#surface = surface;
  }

  find(): Item | undefined {
    if (this.#isKnownToBeNone || (this.found && this.#fits(this.found))) return this.found;
    const canvas = boxToRect(this.#surface.bounds);
    const inSight = findDrawings(this.#placement, { rects: [canvas], region: Region.fromRect(canvas) });
    this.found = inSight.map(itemOf).find((item) => this.#fits(item));
    this.#isKnownToBeNone = !this.found;
    return this.found;
  }

  /** An item has a new place or a new drawing. */
  consider(item: Item): void {
    if (!this.#isKnownToBeNone || !this.#fits(item)) return;
    this.found = item;
    this.#isKnownToBeNone = false;
  }

  /** Other items may be in sight, which have not been considered. */
  doubt(): void {
    this.#isKnownToBeNone = false;
  }

  #fits(item: Item): boolean {
    if (item.isRemoved) return false;
    const placement = this.#placement;
    const canvas = this.#surface.bounds;
    const pose = item.pane?.pose;
    const clip = (pose ? placement.spacesOf(item)?.own : placement.spaceOf(item.group))?.clip;
    if (pose?.clip && pose.background && clip?.multisamples && overlap(clip.box, canvas)) return true;
    if (!overlap(placement.ownPixels(item), canvas)) return false;
    return clip?.multisamples || placement.multisamples(item);
  }
}
