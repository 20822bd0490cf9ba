import type { Rect } from 'touchup';
import type { Drawing } from '../model/drawing.ts';
import { TILE_SIZE, type Tile, tileRect } from '../model/surface.ts';

const images = new WeakMap<Tile, { ctx: CanvasRenderingContext2D; revision: number }>();

export function createContext(width: number, height: number): CanvasRenderingContext2D {
  const ctx = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  if (!ctx) throw new Error(`The browser has no room for a picture of ${width}×${height} pixels.`);
  return ctx;
}

/** A tile's pixels go to a canvas when they are first shown, and again only after a change. */
function imageOf(tile: Tile): HTMLCanvasElement {
  const { ctx, revision } = images.get(tile) ?? { ctx: createContext(TILE_SIZE, TILE_SIZE) };
  if (revision !== tile.revision) {
    ctx.putImageData(new ImageData(tile.data, TILE_SIZE), 0, 0);
    images.set(tile, { ctx, revision: tile.revision });
  }
  return ctx.canvas;
}

/** Draws one tile of each visible layer, by default at its place in the drawing. */
export function drawTile(
  ctx: CanvasRenderingContext2D,
  { layers }: Drawing,
  key: number,
  place: Rect = tileRect(key),
): void {
  for (const { visible, opacity, surface } of layers) {
    const tile = surface.get(key);
    ctx.globalAlpha = opacity;
    if (visible && tile) ctx.drawImage(imageOf(tile), place.x, place.y, place.width, place.height);
  }
  ctx.globalAlpha = 1;
}

/** A square pattern, whose pixels a function colours. */
export function createPattern(side: number, colorAt: (x: number, y: number) => string): CanvasPattern {
  const ctx = createContext(side, side);
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      ctx.fillStyle = colorAt(x, y);
      ctx.fillRect(x, y, 1, 1);
    }
  }
  return ctx.createPattern(ctx.canvas, 'repeat') as CanvasPattern;
}
