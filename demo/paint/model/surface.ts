import type { Pixels, Rect, Region } from 'touchup';

export const TILE_SIZE = 256;
export const TILE_BYTES = TILE_SIZE * TILE_SIZE * 4;
/** A tile's key is its row times this, plus its column. */
const KEYS_PER_ROW = 256;

/** A square of RGBA pixels. Only the edit that made a tile may change it, so tiles can be shared. */
export interface Tile {
  readonly data: Uint8ClampedArray<ArrayBuffer>;
  /** Differs whenever the pixels do, between tiles too. */
  revision: number;
}

/** One layer's pixels, by tile key. A missing tile is transparent. */
export type Surface = Map<number, Tile>;

let revisions = 0;
export const nextRevision = (): number => ++revisions;

/** A copy of the bytes, which are repeated to fill the tile. */
export function createTile(bytes: ArrayLike<number> = []): Tile {
  const data = new Uint8ClampedArray(TILE_BYTES);
  data.set(bytes);
  for (let length = bytes.length; length > 0 && length < TILE_BYTES; length *= 2)
    data.copyWithin(length, 0, length);
  return { data, revision: nextRevision() };
}

export const TRANSPARENT = createTile();

export function keyAt(x: number, y: number): number {
  return Math.floor(y / TILE_SIZE) * KEYS_PER_ROW + Math.floor(x / TILE_SIZE);
}

/** The index of a pixel's first byte in its tile. */
export function offsetAt(x: number, y: number): number {
  return ((y % TILE_SIZE) * TILE_SIZE + (x % TILE_SIZE)) * 4;
}

export function tileRect(key: number): Rect {
  const [column, row] = [key % KEYS_PER_ROW, Math.floor(key / KEYS_PER_ROW)];
  return { x: column * TILE_SIZE, y: row * TILE_SIZE, width: TILE_SIZE, height: TILE_SIZE };
}

export function* keysIn({ x, y, width, height }: Rect): Generator<number> {
  for (let top = y - (y % TILE_SIZE); top < y + height; top += TILE_SIZE) {
    for (let left = x - (x % TILE_SIZE); left < x + width; left += TILE_SIZE) yield keyAt(left, top);
  }
}

/** Visits an area in runs of pixels that lie in one row of one tile. */
export function forEachRun(
  area: Region | Rect[],
  visit: (x: number, y: number, length: number) => void,
): void {
  for (const { x, y, width, height } of area) {
    for (let left = x; left < x + width; ) {
      const length = Math.min(x + width - left, TILE_SIZE - (left % TILE_SIZE));
      for (let row = y; row < y + height; row++) visit(left, row, length);
      left += length;
    }
  }
}

/** Copies `length` pixels of a row, across tiles, to the byte `at` of `target`. */
export function readRun(
  surface: Surface,
  x: number,
  y: number,
  length: number,
  target: Uint8ClampedArray,
  at: number,
): void {
  forEachRun([{ x, y, width: length, height: 1 }], (left, _, count) => {
    const { data } = surface.get(keyAt(left, y)) ?? TRANSPARENT;
    const from = offsetAt(left, y);
    target.set(data.subarray(from, from + count * 4), at + (left - x) * 4);
  });
}

export function toPixels(surface: Surface, width: number, height: number): Pixels {
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0; y < height; y++) readRun(surface, 0, y, width, data, y * width * 4);
  return { data, width, height };
}

/** Puts a colour, with an alpha from 0 to 1, over the pixel at `at` of `below`, and writes that to `target`. */
export function blend(
  target: Uint8ClampedArray,
  below: Uint8ClampedArray,
  at: number,
  color: ArrayLike<number>,
  colorAt: number,
  alpha: number,
): void {
  if (alpha === 0) return;
  const total = alpha + (below[at + 3] / 255) * (1 - alpha);
  const share = alpha / total;
  for (let i = 0; i < 3; i++) target[at + i] = below[at + i] + (color[colorAt + i] - below[at + i]) * share;
  target[at + 3] = total * 255;
}
