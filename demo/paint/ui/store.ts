import { createStore, entries, promisifyRequest } from 'idb-keyval';
import type { Drawing } from '../model/drawing.ts';
import {
  DRAWING_KEY,
  decodeDrawing,
  encodeDrawing,
  encodeTile,
  type SavedDrawing,
  tilesOf,
} from '../model/format.ts';
import type { Tile } from '../model/surface.ts';

/** The store holds a drawing that this tab has not seen. */
export class Conflict extends Error {}

/** The drawing in IndexedDB. A save writes only the tiles that have changed, in one transaction. */
export class Store {
  readonly #transact = createStore('touchup-paint', 'records');
  /** What this tab last read or wrote. */
  #saveId: string | undefined;
  #revisions = new Map<string, number>();

  async load(): Promise<Drawing | undefined> {
    const records = new Map(await entries(this.#transact));
    if (!records.has(DRAWING_KEY)) return undefined;
    const drawing = decodeDrawing(records);
    this.#remember(records.get(DRAWING_KEY).saveId, revisionsOf(tilesOf(drawing)));
    return drawing;
  }

  /** Unless told to overwrite, it refuses with a Conflict to replace what this tab has not seen. */
  save(drawing: Drawing, overwrite: boolean): Promise<void> {
    return this.#transact('readwrite', async (store) => {
      const stored = await promisifyRequest<SavedDrawing | undefined>(store.get(DRAWING_KEY));
      const isKnown = stored !== undefined && this.#saveId !== undefined && stored.saveId === this.#saveId;
      if (stored !== undefined && !isKnown && !overwrite) throw new Conflict();
      const known = isKnown ? this.#revisions : new Map<string, number>();
      const tiles = tilesOf(drawing);
      const revisions = revisionsOf(tiles);
      const saveId = Math.random().toString(36).slice(2);
      try {
        if (!isKnown) store.clear();
        for (const key of known.keys()) if (!tiles.has(key)) store.delete(key);
        for (const [key, tile] of tiles)
          if (known.get(key) !== tile.revision) store.put(encodeTile(tile), key);
        store.put(encodeDrawing(drawing, saveId), DRAWING_KEY);
      } catch (error) {
        store.transaction.abort();
        throw error;
      }
      await promisifyRequest(store.transaction);
      this.#remember(saveId, revisions);
    });
  }

  #remember(saveId: string, revisions: Map<string, number>): void {
    this.#saveId = saveId;
    this.#revisions = revisions;
  }
}

function revisionsOf(tiles: Map<string, Tile>): Map<string, number> {
  return new Map([...tiles].map(([key, { revision }]) => [key, revision]));
}
