import { type Box, overlap } from '@touchup/region/internal';

/** The side of the smallest cells, in device pixels. Each level's are twice the last one's. */
const FINEST_CELL = 32;
/** The one level above these is a single cell, for the huge and the boundless. */
const LEVELS = 24;
/** Cell numbers wrap around to keep keys small integers. Distant cells that collide cost only time. */
const CELL_BITS = 15;
const CELL_MASK = 2 ** CELL_BITS - 1;
/** The cells suit any zoom within this factor of the one that they were made for. */
const ZOOM_RANGE = 32;

/** The box of something in the index, and where that is filed. */
export class Slot<T> implements Box {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** -1 while it is not in the index. */
  level = -1;
  cell = 0;
  position = 0;
  lastSearch = 0;
  readonly owner: T;

  constructor(owner: T) {
    this.owner = owner;
  }
}

const keyOf = (column: number, row: number): number =>
  ((row & CELL_MASK) << CELL_BITS) | (column & CELL_MASK);

/**
 * A loose hierarchical grid. A slot is filed once, by its top left corner, on the level whose cells are at
 * least its size. Unlike a tree it never rebalances, and a small move usually changes nothing at all.
 */
export class SpatialIndex<T> {
  /** How many slots it has. */
  size = 0;
  /** Sparse: for each level in use, its occupied cells. */
  #levels: Map<number, Slot<T>[]>[] = [];
  #finestCell = FINEST_CELL;
  #searches = 0;

  get slots(): Slot<T>[] {
    return this.#levels.flatMap((cells) => [...cells.values()].flat());
  }

  /** Says how many device pixels a unit is. Only a great change makes new cells. */
  suit(zoom: number): void {
    const stretch = (this.#finestCell * zoom) / FINEST_CELL;
    if (stretch <= ZOOM_RANGE && stretch >= 1 / ZOOM_RANGE) return;
    const { slots } = this;
    this.#levels = [];
    this.size = 0;
    this.#finestCell = FINEST_CELL / zoom;
    for (const slot of slots) {
      slot.level = -1;
      this.place(slot);
    }
  }

  /** Adds a slot, or refiles one whose box has changed. */
  place(slot: Slot<T>): void {
    const size = Math.max(slot.right - slot.left, slot.bottom - slot.top);
    let level = 0;
    let side = this.#finestCell;
    for (; level < LEVELS && !(size <= side); side *= 2) level++;
    const cell = level < LEVELS ? keyOf(Math.floor(slot.left / side), Math.floor(slot.top / side)) : 0;
    if (level === slot.level && cell === slot.cell) return;
    this.remove(slot);
    this.#levels[level] ??= new Map();
    const slots = this.#levels[level].get(cell);
    if (!slots) this.#levels[level].set(cell, [slot]);
    this.size++;
    slot.level = level;
    slot.cell = cell;
    slot.position = slots ? slots.push(slot) - 1 : 0;
  }

  remove(slot: Slot<T>): void {
    if (slot.level < 0) return;
    const cells = this.#levels[slot.level];
    const slots = cells.get(slot.cell) as Slot<T>[];
    const last = slots.pop() as Slot<T>;
    if (last !== slot) {
      slots[slot.position] = last;
      last.position = slot.position;
    }
    if (slots.length === 0) cells.delete(slot.cell);
    this.size--;
    slot.level = -1;
    // It may be filed in another index next, which counts its own searches.
    slot.lastSearch = 0;
  }

  /** The owners of the slots that overlap any of the boxes, once each and in no order. */
  search(boxes: Box[]): T[] {
    const found: T[] = [];
    this.#searches++;
    this.#levels.forEach((cells, level) => {
      const side = this.#finestCell * 2 ** level;
      for (const box of boxes) {
        // A slot reaches at most one cell right of and below its own.
        const firstColumn = Math.floor(box.left / side) - 1;
        const firstRow = Math.floor(box.top / side) - 1;
        const columns = Math.floor(box.right / side) - firstColumn + 1;
        const rows = Math.floor(box.bottom / side) - firstRow + 1;
        if (level === LEVELS || !(columns * rows < cells.size)) {
          for (const slots of cells.values()) this.#collect(slots, box, found);
          continue;
        }
        for (let row = 0; row < rows; row++) {
          for (let column = 0; column < columns; column++) {
            const slots = cells.get(keyOf(firstColumn + column, firstRow + row));
            if (slots) this.#collect(slots, box, found);
          }
        }
      }
    });
    return found;
  }

  #collect(slots: Slot<T>[], box: Box, found: T[]): void {
    for (const slot of slots) {
      if (slot.lastSearch === this.#searches || !overlap(slot, box)) continue;
      slot.lastSearch = this.#searches;
      found.push(slot.owner);
    }
  }
}
