import type { Surface } from '@touchup/paint/internal';
import type { Item } from './item.ts';
import type { Placement } from './placement.ts';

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
    this.found = this.#placement.search([this.#surface.bounds]).find((item) => this.#fits(item));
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
    return this.#placement.multisamples(item, this.#surface.bounds);
  }
}
