// Looking at the pixels of a source canvas, where reads are true.
import { inkOfPixels, isVoid } from '@touchup/ink/internal';
import { type Canvas, type Context, createScratch, readsAreTrue, release } from '@touchup/paint/internal';
import { type Box, EVERYWHERE } from '@touchup/region/internal';

/** A canvas is read in tiles of this side. One that has several is taken to be full of ink. */
const TILE = 512;

let reader: Context | undefined;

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

/** The box of a small canvas's pixels that are not transparent. `EVERYWHERE` if it is large, or cannot be read. */
export function readInkOfCanvas(canvas: Canvas): Box {
  const mayRead = Math.max(canvas.width, canvas.height) <= TILE && readsAreTrue();
  return (mayRead && readTile(canvas, 0, 0)) || EVERYWHERE;
}

/** Undefined if the canvas is tainted. */
function readTile(canvas: Canvas, x: number, y: number): Box | undefined {
  const [width, height] = [Math.min(canvas.width - x, TILE), Math.min(canvas.height - y, TILE)];
  reader ??= createScratch(TILE, TILE, undefined, true);
  try {
    reader.clearRect(0, 0, width, height);
    reader.drawImage(canvas, -x, -y);
    return inkOfPixels(reader.getImageData(0, 0, width, height));
  } catch {
    // So is the reader now.
    release(reader);
    reader = undefined;
    return undefined;
  }
}
