import { OVERHEADS } from '@touchup/paint/internal';
import type { Box } from '@touchup/region/internal';
import { extentOf } from './path-extent.ts';

/** When it holds about this many bytes, it starts again. */
const MAX_BYTES = 2_000_000;
const BYTES_PER_EXTENT = 120;
/** The extent of a longer recipe is kept only as long as its path. */
const LONG_ID = 1000;

/** Remembers the extents of paths, by ids that are equal for equal paths. */
export class Extents {
  readonly #overhead: { spent: number };
  readonly #byId = new Map<unknown, Box>();
  readonly #byPath = new WeakMap<Path2D, { id: string; extent: Box }>();
  #bytes = 0;

  constructor(overhead: { spent: number }) {
    this.#overhead = overhead;
  }

  of(path: Path2D, id: unknown): Box {
    const kept = this.#byPath.get(path);
    const known = kept && kept.id === id ? kept.extent : this.#byId.get(id);
    if (known) return known;
    const text = typeof id === 'string' ? id : '';
    const { length } = text;
    this.#overhead.spent += OVERHEADS.pathExtent + text.split(/[\d.]+/).length * OVERHEADS.pathNumber;
    const extent = extentOf(path);
    if (length > LONG_ID) this.#byPath.set(path, { id: text, extent });
    else {
      this.#bytes += BYTES_PER_EXTENT + 2 * length;
      if (this.#bytes > MAX_BYTES) this.forget();
      this.#byId.set(id, extent);
    }
    return extent;
  }

  forget(): void {
    this.#byId.clear();
    this.#bytes = 0;
  }
}
