import { DamageTracker, type Region } from 'touchup';
import type { Floating } from './drawing.ts';
import { Patch } from './patch.ts';
import {
  blend,
  createTile,
  forEachRun,
  keyAt,
  nextRevision,
  offsetAt,
  readRun,
  type Surface,
  TILE_SIZE,
  type Tile,
  TRANSPARENT,
} from './surface.ts';

export interface Ink {
  /** `[r, g, b]`. Without one, the ink erases. */
  color?: readonly number[];
  opacity: number;
}

/** How much of the pixel centred on (x, y) a shape covers. It is clamped to the range from 0 to 1. */
export type Coverage = (x: number, y: number) => number;

interface Touched {
  before: Tile;
  tile: Tile;
  /** The most ink that each pixel has had, so that a stroke does not darken where it crosses itself. */
  coverage: Uint8ClampedArray;
}

/** A change to one layer's pixels that is still going on. It shows at once, and can be taken back. */
export class Edit {
  /** The layer as it was. */
  readonly #original: Surface;
  readonly #surface: Surface;
  readonly #onDamage: (area: Region) => void;
  readonly #touched = new Map<number, Touched>();
  readonly #damage = new DamageTracker();

  constructor(surface: Surface, onDamage: (area: Region) => void) {
    this.#original = new Map(surface);
    this.#surface = surface;
    this.#onDamage = onDamage;
  }

  ink(area: Region, { color, opacity }: Ink, coverageAt: Coverage = () => 1): void {
    this.#change(area, ({ before, tile, coverage }, x, y, length) => {
      for (let i = 0, at = offsetAt(x, y); i < length; i++, at += 4) {
        const amount = coverageAt(x + i + 0.5, y + 0.5) * 255;
        if (amount < coverage[at >> 2] + 1) continue;
        coverage[at >> 2] = amount;
        const alpha = (opacity * coverage[at >> 2]) / 255;
        if (color) blend(tile.data, before.data, at, color, 0, alpha);
        else tile.data[at + 3] = before.data[at + 3] * (1 - alpha);
        // What is erased is the same as what was never painted.
        if (tile.data[at + 3] === 0) tile.data.fill(0, at, at + 3);
      }
    });
  }

  /** Has a function write each pixel of an area, at the byte `at` of `data`. */
  write(area: Region, writePixel: (x: number, y: number, data: Uint8ClampedArray, at: number) => void): void {
    this.#change(area, ({ tile }, x, y, length) => {
      for (let i = 0; i < length; i++) writePixel(x + i, y, tile.data, offsetAt(x + i, y));
    });
  }

  /** Shows what lies under floating pixels: the layer that they were lifted from, with the hole that they left. */
  uncover(where: Region, { source, area }: Floating): void {
    this.#change(where.intersect(area), ({ tile }, x, y, length) => {
      tile.data.fill(0, offsetAt(x, y), offsetAt(x, y) + length * 4);
    });
    this.#copy(where.subtract(area), source, 0, 0);
  }

  /** Shows floating pixels over what lies under them, in `landing`. */
  lay(landing: Region, { source, area, dx, dy }: Floating): void {
    // Where they land in the hole that they left, there is nothing to blend with.
    this.#copy(landing.intersect(area), source, dx, dy);
    const run = new Uint8ClampedArray(TILE_SIZE * 4);
    this.#change(landing.subtract(area), ({ tile: { data } }, x, y, length) => {
      readRun(source, x, y, length, data, offsetAt(x, y));
      readRun(source, x - dx, y - dy, length, run, 0);
      for (let from = 0, at = offsetAt(x, y); from < length * 4; from += 4, at += 4)
        blend(data, data, at, run, from, run[from + 3] / 255);
    });
  }

  /** Puts every pixel back, as for the next step of a preview. */
  revert(): void {
    this.#change(this.#damage.take(), ({ before, tile, coverage }, x, y, length) => {
      const at = offsetAt(x, y);
      tile.data.set(before.data.subarray(at, at + length * 4), at);
      coverage.fill(0, at / 4, at / 4 + length);
    });
    this.#damage.take();
  }

  /** What it takes to undo the edit: the pixels that really differ. */
  finish(): Patch[] {
    const patches: Patch[] = [];
    for (const [key, { before }] of this.#touched) {
      const patch = new Patch(this.#surface, key, before);
      if (!patch.area.isEmpty) patches.push(patch);
      else if (before === TRANSPARENT) this.#surface.delete(key);
      else this.#surface.set(key, before);
    }
    return patches;
  }

  #copy(area: Region, source: Surface, dx: number, dy: number): void {
    this.#change(area, ({ tile }, x, y, length) =>
      readRun(source, x - dx, y - dy, length, tile.data, offsetAt(x, y)),
    );
  }

  #change(area: Region, visit: (touched: Touched, x: number, y: number, length: number) => void): void {
    forEachRun(area, (x, y, length) => {
      const touched = this.#touched.get(keyAt(x, y)) ?? this.#touch(keyAt(x, y));
      touched.tile.revision = nextRevision();
      visit(touched, x, y, length);
    });
    this.#damage.add(area);
    this.#onDamage(area);
  }

  #touch(key: number): Touched {
    const before = this.#original.get(key) ?? TRANSPARENT;
    const touched = {
      before,
      tile: createTile(before.data),
      coverage: new Uint8ClampedArray(TILE_SIZE ** 2),
    };
    this.#touched.set(key, touched);
    this.#surface.set(key, touched.tile);
    return touched;
  }
}
