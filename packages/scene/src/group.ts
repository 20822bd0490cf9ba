import { amongSiblings, type Rank } from '@touchup/paint/internal';
import { type Box, emptyBox, encloses, extendBox } from '@touchup/region/internal';
import type { Space } from './space.ts';
import { type Slot, SpatialIndex } from './spatial-index.ts';

/** The children of one item, or of the scene itself. */
export class Group<T extends Rank & { readonly slot: Slot<T> }> {
  readonly parent: T | undefined;
  /** That of its items. */
  readonly depth: number;
  readonly items = new Set<T>();
  readonly index = new SpatialIndex<T>();
  /** As of the last time that the tree was followed down to here. */
  space!: Space;
  /** Holds the slots of all its items, and may be larger. */
  extent: Box = emptyBox();
  /** The owner's count of `removals` when the parent was last found to be in the tree. */
  attachedAt = -1;
  #fits = 0;
  #sorted: T[] | undefined;
  /** The one item that has been deleted since. Taking it out is quicker than sorting anew. */
  #gone: T | undefined;

  constructor(parent: T | undefined) {
    this.parent = parent;
    this.depth = parent ? (parent.depth ?? 0) + 1 : 0;
  }

  /** Bottom to top. */
  get sorted(): readonly T[] {
    if (this.#gone) this.#sorted?.splice(this.#sorted.indexOf(this.#gone), 1);
    this.#gone = undefined;
    this.#sorted ??= [...this.items].sort(amongSiblings);
    return this.#sorted;
  }

  add(item: T): void {
    this.items.add(item);
    this.reorder();
  }

  delete(item: T): void {
    this.index.remove(item.slot);
    if (!this.items.delete(item)) return;
    if (this.#gone) this.reorder();
    else if (this.#sorted) this.#gone = item;
  }

  reorder(): void {
    this.#sorted = this.#gone = undefined;
  }

  enter(space: Space): void {
    if (space === this.space) return;
    this.space = space;
    this.index.suit(space.zoom);
  }

  /**
   * Makes room in the extent for a slot, and returns whether that has changed it. It shrinks only once there have been
   * as many calls as there are items, so that a call costs the same in any group.
   */
  fit(slot: Box): boolean {
    if (++this.#fits > this.items.size) {
      this.#fits = 0;
      this.extent = emptyBox();
      for (const item of this.items) if (item.slot.level >= 0) extendBox(this.extent, item.slot);
      return true;
    }
    if (encloses(this.extent, slot)) return false;
    extendBox(this.extent, slot);
    return true;
  }
}
