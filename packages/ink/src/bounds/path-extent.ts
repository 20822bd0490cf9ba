/**
 * A Path2D cannot be read, but it can be asked whether it fits a box. Enlarged until that box fills all of single
 * precision, any point outside becomes infinite, and the browser gives up on the whole path. Halving the doubt
 * about each side finds the box of all its points, control points too, and nothing is rasterised or read back.
 */
import { type Context, createScratch } from '@touchup/paint/internal';
import { type Box, EVERYWHERE, inflateBox, makeBox } from '@touchup/region/internal';

const LARGEST_SINGLE = 3.4028234e38;
/** Further out than this, a path counts as boundless. */
const MAX_REACH = 2 ** 50;
/** A side is good enough when in doubt by this share of the path's size, or by this share of a unit. */
const FINE_SHARE = 1 / 16;
const FINE_SIZE = 1 / 256;
/** Single precision blurs a coordinate by less than this share of it. */
const ROUNDING = 2 ** -20;

const SIDES = [
  ['left', 'right'],
  ['top', 'bottom'],
  ['right', 'left'],
  ['bottom', 'top'],
] as const;

/** Null in a browser that computes paths in double precision. */
let judge: Context | null | undefined;

/** A box around a path, in its own coordinates, or `EVERYWHERE`. */
export function extentOf(path: Path2D): Box {
  if (judge === undefined) judge = findJudge();
  if (!judge) return EVERYWHERE;
  let reach = 32;
  for (; !fits(path, square(reach), judge); reach *= 4) if (reach > MAX_REACH) return EVERYWHERE;

  // The path fits `outer`, and would not if any one side were moved to that of `inner`.
  let outer = square(reach);
  const inner = square(-reach);
  const blur = reach * ROUNDING;
  for (let doubt = 2 * reach; ; doubt /= 2) {
    const size = Math.max(outer.right - outer.left, outer.bottom - outer.top);
    if (doubt <= Math.max(size * FINE_SHARE, FINE_SIZE, blur)) return inflateBox(outer, blur);
    for (const [side, opposite] of SIDES) {
      const tried = { ...outer, [side]: (outer[side] + inner[side]) / 2 };
      const keepsShape = (tried[side] - outer[opposite]) * (outer[side] - outer[opposite]) > 0;
      if (keepsShape && fits(path, tried, judge)) outer = tried;
      else inner[side] = tried[side];
    }
  }
}

const square = (reach: number): Box => makeBox(-reach, -reach, reach, reach);

function fits(path: Path2D, { left, top, right, bottom }: Box, ctx: Context): boolean {
  const a = 2 / (right - left);
  const d = 2 / (bottom - top);
  const unit = transformed(path, { a, d, e: -1 - left * a, f: -1 - top * d });
  // A square in the corner shows whether the path still works. If the path's winding cancels it, that errs safely.
  unit.rect(0.97, 0.97, 0.02, 0.02);
  const back = transformed(transformed(unit, { a: LARGEST_SINGLE, d: LARGEST_SINGLE }), {
    a: 2 ** -126,
    d: 2 ** -126,
  });
  return ctx.isPointInPath(back, 3.92, 3.92);
}

function transformed(path: Path2D, matrix: DOMMatrix2DInit): Path2D {
  const result = new Path2D();
  result.addPath(path, matrix);
  return result;
}

function findJudge(): Context | null {
  const ctx = createScratch(1, 1, undefined, true);
  const tooLarge = ['M0 0h1v1zM0 -33h1v1z', 'M0 0Q99 0 1 1', 'M0 0L-33 0'];
  const fitsSquare = (text: string): boolean => fits(new Path2D(text), square(32), ctx);
  return fitsSquare('M0 0L31 -31L9 9') && !tooLarge.some(fitsSquare) ? ctx : null;
}
