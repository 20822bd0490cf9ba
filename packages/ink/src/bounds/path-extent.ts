/**
 * A Path2D cannot be read, so its extent is found in two steps.
 *
 * First a square that is sure to hold it. Enlarged until that square fills all of single precision, any point outside
 * becomes infinite, and the browser gives up on the whole path. Then its outline is drawn on a few pixels, with a pen
 * that no part can hide from, and the square closes in on the ink.
 */
import { type Context, createScratch, readsAreTrue } from '@touchup/paint/internal';
import {
  type Box,
  EVERYWHERE,
  inflateBox,
  isEmptyBox,
  makeBox,
  scaleBox,
  translateBox,
} from '@touchup/region/internal';
import { inkOfPixels } from './pixels.ts';

const LARGEST_SINGLE = 3.4028234e38;
/** Further out than this, a path counts as boundless. */
const MAX_REACH = 2 ** 50;
/** Single precision blurs a coordinate by less than this share of it. */
const ROUNDING = 2 ** -20;
/** The side of the canvas that outlines are drawn on. */
const SIDE = 48;

/** Null in a browser that computes paths in double precision. */
let probe: Context | null | undefined;

/** A box around a path, in its own coordinates, or `EVERYWHERE`. */
export function extentOf(path: Path2D): Box {
  if (probe === undefined) probe = createProbe();
  if (!probe) return EVERYWHERE;
  let reach = 32;
  for (; !fits(path, reach, probe); reach *= 4) if (reach > MAX_REACH) return EVERYWHERE;

  const blur = reach * ROUNDING;
  for (let box = makeBox(-reach, -reach, reach, reach); ; ) {
    const seen = (readsAreTrue() && look(path, box, probe)) || box;
    if (sideOf(seen) > sideOf(box) / 2 || sideOf(seen) < SIDE * blur) return inflateBox(seen, blur);
    box = seen;
  }
}

const sideOf = ({ left, top, right, bottom }: Box): number => Math.max(right - left, bottom - top);

/** Whether no point of a path, nor any control point, is further than `reach` along an axis. */
function fits(path: Path2D, reach: number, ctx: Context): boolean {
  const unit = transformed(path, { a: 1 / reach, d: 1 / reach });
  // A square in the corner shows whether the path still works. If the path's winding cancels it, that errs safely.
  unit.rect(0.97, 0.97, 0.02, 0.02);
  const huge = transformed(unit, { a: LARGEST_SINGLE, d: LARGEST_SINGLE });
  return ctx.isPointInPath(transformed(huge, { a: 2 ** -126, d: 2 ** -126 }), 3.92, 3.92);
}

/** A smaller box around a path that is known to lie in `box`. Undefined if nothing shows. */
function look(path: Path2D, box: Box, ctx: Context): Box | undefined {
  const zoom = SIDE / sideOf(box);
  ctx.clearRect(0, 0, SIDE, SIDE);
  ctx.stroke(transformed(path, { a: zoom, d: zoom, e: -box.left * zoom, f: -box.top * zoom }));
  const ink = inkOfPixels(ctx.getImageData(0, 0, SIDE, SIDE));
  return isEmptyBox(ink) ? undefined : translateBox(scaleBox(ink, 1 / zoom), box.left, box.top);
}

function transformed(path: Path2D, matrix: DOMMatrix2DInit): Path2D {
  const result = new Path2D();
  result.addPath(path, matrix);
  return result;
}

function createProbe(): Context | null {
  const ctx = createScratch(SIDE, SIDE, undefined, true);
  Object.assign(ctx, { lineWidth: 1.5, lineCap: 'round', lineJoin: 'round' });
  const tooLarge = ['M0 0h1v1zM0 -33h1v1z', 'M0 0Q99 0 1 1', 'M0 0L-33 0'];
  const fitsSquare = (text: string): boolean => fits(new Path2D(text), 32, ctx);
  return fitsSquare('M0 0L31 -31L9 9') && !tooLarge.some(fitsSquare) ? ctx : null;
}
