import { Region } from 'touchup';
import {
  createTile,
  forEachRun,
  keyAt,
  offsetAt,
  type Surface,
  TILE_SIZE,
  type Tile,
  tileRect,
} from './surface.ts';

/** The most that a region spends on one rectangle. */
export const BYTES_PER_RECT = 20;

/** The other value of each pixel that an edit changed within one tile. Swapping undoes, and swapping again redoes. */
export class Patch {
  readonly area: Region;
  readonly #surface: Surface;
  readonly #words: Int32Array;

  /** Compares the surface's tile with what was there before. */
  constructor(surface: Surface, key: number, before: Tile) {
    const old = new Int32Array(before.data.buffer);
    const now = new Int32Array((surface.get(key) as Tile).data.buffer);
    const data = new Uint8Array(old.length);
    for (let i = 0; i < old.length; i++) data[i] = +(old[i] !== now[i]);
    const { x, y } = tileRect(key);
    this.area = Region.fromMask({ data, width: TILE_SIZE, height: TILE_SIZE }).translate(x, y);
    this.#surface = surface;
    this.#words = new Int32Array(this.area.area);
    this.#forEachPixel((inTile, inPatch) => {
      this.#words[inPatch] = old[inTile];
    });
  }

  get bytes(): number {
    return this.#words.byteLength + this.area.rectCount * BYTES_PER_RECT;
  }

  swap(): void {
    const { x, y } = this.area.bounds;
    const tile = createTile(this.#surface.get(keyAt(x, y))?.data);
    const words = new Int32Array(tile.data.buffer);
    this.#forEachPixel((inTile, inPatch) => {
      const word = words[inTile];
      words[inTile] = this.#words[inPatch];
      this.#words[inPatch] = word;
    });
    this.#surface.set(keyAt(x, y), tile);
  }

  #forEachPixel(visit: (inTile: number, inPatch: number) => void): void {
    let inPatch = 0;
    forEachRun(this.area, (x, y, length) => {
      const start = offsetAt(x, y) / 4;
      for (let i = 0; i < length; i++) visit(start + i, inPatch++);
    });
  }
}
