import { type Box, emptyBox, encloses, extendBox } from '@touchup/region/internal';
import type { Space } from '../geometry/space.ts';
import { type Slot, SpatialIndex } from '../geometry/spatial-index.ts';

/** Where the children of one node are. */
export class Group<T> {
  readonly index = new SpatialIndex<T>();
  /** As of the last time that the tree was followed down to here. */
  space!: Space;
  /** Holds all its slots, and may be larger. */
  extent: Box = emptyBox();
  #fits = 0;

  enter(space: Space): void {
    if (space === this.space) return;
    this.space = space;
    this.index.suit(space.zoom);
  }

  /**
   * Makes room in the extent for a slot, and returns whether that has changed it. It shrinks only once there have been
   * as many calls as there are slots, so that a call costs the same in any group.
   */
  fit(slot: Slot<T>): boolean {
    if (++this.#fits > this.index.size) {
      this.#fits = 0;
      this.extent = emptyBox();
      for (const each of this.index.slots) extendBox(this.extent, each);
      return true;
    }
    if (encloses(this.extent, slot)) return false;
    extendBox(this.extent, slot);
    return true;
  }
}
