import type { Size } from 'touchup';
import type { Drawing } from '../model/drawing.ts';
import { TILE_SIZE, type Tile, tileRect } from '../model/surface.ts';

/** By tile, and by the size that shows of it. */
const images = new WeakMap<Tile, Map<string, { ctx: CanvasRenderingContext2D; revision: number }>>();

export function createContext(width: number, height: number): CanvasRenderingContext2D {
  const ctx = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  if (!ctx) throw new Error(`The browser has no room for a picture of ${width}×${height} pixels.`);
  return ctx;
}

/** A tile's pixels go to a canvas when they are first shown, and again only after a change. */
function imageOf(tile: Tile, { width, height }: Size): HTMLCanvasElement {
  const sizes = images.get(tile) ?? new Map();
  const size = `${width}×${height}`;
  const { ctx, revision } = sizes.get(size) ?? { ctx: createContext(width, height) };
  if (revision !== tile.revision) {
    ctx.putImageData(new ImageData(tile.data, TILE_SIZE), 0, 0);
    images.set(tile, sizes.set(size, { ctx, revision: tile.revision }));
  }
  return ctx.canvas;
}

/**
 * Draws one tile of each visible layer, on whole pixels. A tile on the drawing's edge is cut there first, or scaling
 * would blend its last pixels with what lies beyond.
 */
export function drawTile(ctx: CanvasRenderingContext2D, drawing: Drawing, key: number, zoom = 1): void {
  const { x, y } = tileRect(key);
  const size = {
    width: Math.min(TILE_SIZE, drawing.width - x),
    height: Math.min(TILE_SIZE, drawing.height - y),
  };
  const [width, height] = [Math.ceil(size.width * zoom), Math.ceil(size.height * zoom)];
  for (const { visible, opacity, surface } of drawing.layers) {
    const tile = surface.get(key);
    ctx.globalAlpha = opacity;
    if (visible && tile) ctx.drawImage(imageOf(tile, size), x * zoom, y * zoom, width, height);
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
