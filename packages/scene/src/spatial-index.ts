import type { Box } from '@touchup/region/internal';

/** The side of the smallest cells, in pixels. Each level's are twice the last one's. */
const FINEST_CELL = 32;
/** The one level above these is a single cell, for the huge and the boundless. */
const LEVELS = 24;
/** Cell numbers wrap around to keep keys small integers. Distant cells that collide cost only time. */
const CELL_BITS = 15;
const CELL_MASK = 2 ** CELL_BITS - 1;

/** Something with a box, and room for the index to note where it is filed. */
export interface Indexed extends Box {
  /** -1 while it is not in the index. */
  level: number;
  cell: number;
  slot: number;
  lastSearch: number;
}

const keyOf = (column: number, row: number): number =>
  ((row & CELL_MASK) << CELL_BITS) | (column & CELL_MASK);

/**
 * A loose hierarchical grid. An entry is filed once, by its top left corner, on the level whose cells are at
 * least its size. Unlike a tree it never rebalances, and a small move usually changes nothing at all.
 */
export class SpatialIndex<T extends Indexed> {
  /** Sparse: for each level in use, its occupied cells. */
  readonly #levels: Map<number, T[]>[] = [];
  #searches = 0;

  /** Adds an entry, or refiles one whose box has changed. */
  place(entry: T): void {
    const size = Math.max(entry.right - entry.left, entry.bottom - entry.top);
    let level = 0;
    while (level < LEVELS && size > FINEST_CELL << level) level++;
    const side = FINEST_CELL << level;
    const cell = level < LEVELS ? keyOf(Math.floor(entry.left / side), Math.floor(entry.top / side)) : 0;
    if (level === entry.level && cell === entry.cell) return;
    this.remove(entry);
    this.#levels[level] ??= new Map();
    const entries = this.#levels[level].get(cell) ?? [];
    if (entries.length === 0) this.#levels[level].set(cell, entries);
    entry.level = level;
    entry.cell = cell;
    entry.slot = entries.push(entry) - 1;
  }

  remove(entry: T): void {
    if (entry.level < 0) return;
    const cells = this.#levels[entry.level];
    const entries = cells.get(entry.cell) as T[];
    const last = entries.pop() as T;
    if (last !== entry) {
      entries[entry.slot] = last;
      last.slot = entry.slot;
    }
    if (entries.length === 0) cells.delete(entry.cell);
    entry.level = -1;
  }

  /** The entries that overlap any of the boxes, once each and in no order. */
  search(boxes: Box[]): T[] {
    const found: T[] = [];
    this.#searches++;
    this.#levels.forEach((cells, level) => {
      const side = FINEST_CELL << level;
      for (const box of boxes) {
        // An entry reaches at most one cell right of and below its own.
        const firstColumn = Math.floor(box.left / side) - 1;
        const firstRow = Math.floor(box.top / side) - 1;
        const lastColumn = Math.floor(box.right / side);
        const lastRow = Math.floor(box.bottom / side);
        if (level === LEVELS || cells.size <= (lastColumn - firstColumn + 1) * (lastRow - firstRow + 1)) {
          for (const entries of cells.values()) this.#collect(entries, box, found);
          continue;
        }
        for (let row = firstRow; row <= lastRow; row++) {
          for (let column = firstColumn; column <= lastColumn; column++) {
            const entries = cells.get(keyOf(column, row));
            if (entries) this.#collect(entries, box, found);
          }
        }
      }
    });
    return found;
  }

  #collect(entries: T[], box: Box, found: T[]): void {
    for (const entry of entries) {
      if (entry.lastSearch === this.#searches || !overlap(entry, box)) continue;
      entry.lastSearch = this.#searches;
      found.push(entry);
    }
  }
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
