// Looking at the pixels of a source canvas, where reads are true.
import { inkOfPixels, isVoid } from '@touchup/ink/internal';
import { type Canvas, type Context, createScratch, readsAreTrue, release } from '@touchup/paint/internal';
import type { Box } from '@touchup/region/internal';
import { watchOf } from './watch.ts';

/** A canvas is read in tiles of this side. One that has several is taken to be full of ink. */
const TILE = 512;

let lens: Context | undefined;

/** Whether a canvas is known to show anything. */
export function hasInk(canvas: Canvas): boolean {
  if (!readsAreTrue()) return false;
  for (let y = 0; y < canvas.height; y += TILE) {
    for (let x = 0; x < canvas.width; x += TILE) {
      const ink = readTile(canvas, x, y);
      if (!ink || !isVoid(ink)) return true;
    }
  }
  return false;
}

/**
 * The box of a small canvas's pixels that are not transparent: libraries cache small shapes on much larger canvases.
 * If it is not known yet, it is found only if `mayLook` agrees.
 */
export function inkOfCanvas(canvas: Canvas, mayLook: () => boolean): Box | undefined {
  const watch = watchOf(canvas);
  if (!watch.ink && Math.max(canvas.width, canvas.height) <= TILE && readsAreTrue() && mayLook())
    watch.ink = readTile(canvas, 0, 0);
  return watch.ink;
}

/** Undefined if the canvas is tainted. */
function readTile(canvas: Canvas, x: number, y: number): Box | undefined {
  const [width, height] = [Math.min(canvas.width - x, TILE), Math.min(canvas.height - y, TILE)];
  lens ??= createScratch(TILE, TILE, undefined, true);
  try {
    lens.clearRect(0, 0, width, height);
    lens.drawImage(canvas, -x, -y);
    return inkOfPixels(lens.getImageData(0, 0, width, height));
  } catch {
    // So is the lens now.
    release(lens);
    lens = undefined;
    return undefined;
  }
}
