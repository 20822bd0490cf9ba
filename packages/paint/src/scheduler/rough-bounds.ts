// How far the plainest calls can reach, at most. It only says when the whole canvas need not be saved. The ink package
// measures any call, and tightly, but would double the size of a program that has only a scheduler.
import {
  type Box,
  boxAround,
  EVERYWHERE,
  inflateBox,
  makeBox,
  transformCorners,
} from '@touchup/region/internal';
import { globalOf, isElement, tagOf } from '../page/canvas.ts';
import type { Context } from '../types.ts';
import { ANTIALIAS_MARGIN } from './space.ts';

/** Browsers disagree on far larger numbers, which lose pixels in single precision. */
const MAX_COORDINATE = 2 ** 20;

const rectangle = ([x, y, width, height]: number[]): Box => makeBox(x, y, x + width, y + height);
const around = ([x, y]: number[], radius: number): Box => inflateBox(makeBox(x, y, x, y), radius);

/** For each segment that is followed, two corners of a box around it. */
export const SEGMENTS: Record<string, (args: number[]) => Box> = {
  moveTo: (args) => around(args, 0),
  lineTo: (args) => around(args, 0),
  rect: rectangle,
  roundRect: rectangle,
  arc: (args) => around(args, args[2]),
  ellipse: (args) => around(args, Math.max(args[2], args[3])),
};

/** The same for a call that paints something other than a path. Undefined for any that is not plain. */
export function placeOf(ctx: Context, method: string, args: unknown[]): Box | undefined {
  const numbers = (method.endsWith('Rect') ? args : args.slice(1)) as number[];
  if (!numbers.every((each) => typeof each === 'number')) return undefined;
  if (method.endsWith('Rect')) return rectangle(numbers);
  if (method.endsWith('Text'))
    return typeof args[0] === 'object' ? undefined : placeOfText(ctx, args[0] as string, numbers);
  if (method !== 'drawImage') return undefined;
  if (numbers.length === 4 || numbers.length === 8) return rectangle(numbers.slice(-4));
  // Only a bitmap is sure to be drawn at the size that it tells.
  const image = args[0] as ImageBitmap;
  const isBitmap = numbers.length === 2 && /Canvas|Bitmap/.test(tagOf(image));
  return isBitmap ? rectangle([...numbers, image.width, image.height]) : undefined;
}

/** Browsers measure some texts too small, but never by more than their width across, and a line all round. */
function placeOfText(ctx: Context, text: string, [x, y]: number[]): Box | undefined {
  const { canvas, letterSpacing, wordSpacing } = ctx;
  const isVertical = isElement(canvas) && /^[vs]/.test(globalOf(canvas).getComputedStyle(canvas).writingMode);
  if (isVertical || `${letterSpacing}${wordSpacing}`.includes('-')) return undefined;
  const metrics = ctx.measureText(text);
  const [left, right] = [metrics.actualBoundingBoxLeft, metrics.actualBoundingBoxRight];
  const line = metrics.fontBoundingBoxAscent + metrics.fontBoundingBoxDescent;
  // A `maxWidth` squeezes it toward its anchor.
  const glyphs = makeBox(
    x - Math.max(left, 0),
    y - metrics.actualBoundingBoxAscent,
    x + Math.max(right, 0),
    y + metrics.actualBoundingBoxDescent,
  );
  return inflateBox(glyphs, line + Math.max(0, metrics.width - left - right), line);
}

export function toDevice(ctx: Context, box: Box): Box {
  // Each read of a DOMMatrix is a call into the browser.
  const { a, b, c, d, e, f } = ctx.getTransform();
  return boxAround(transformCorners({ a, b, c, d, e, f }, box));
}

/** Whether the state keeps a call's ink to its shape. */
export function isContained(ctx: Context): boolean {
  const hasShadow = ctx.shadowBlur > 0 || ctx.shadowOffsetX !== 0 || ctx.shadowOffsetY !== 0;
  return !hasShadow && ctx.globalCompositeOperation === 'source-over' && (ctx.filter ?? 'none') === 'none';
}

/** From a shape in device pixels to all that filling or stroking it may ink. */
export function inkAround(ctx: Context, shape: Box, isStroke: boolean): Box {
  let margin = ANTIALIAS_MARGIN;
  if (isStroke) {
    const { a, b, c, d } = ctx.getTransform();
    margin += Math.hypot(a, b, c, d) * ctx.lineWidth * Math.max(1, ctx.miterLimit / 2);
  }
  const ink = inflateBox(shape, margin);
  return Math.max(-ink.left, -ink.top, ink.right, ink.bottom) < MAX_COORDINATE ? ink : EVERYWHERE;
}

export function isUpright(ctx: Context): boolean {
  const { b, c } = ctx.getTransform();
  return b === 0 && c === 0;
}

/** Painters often begin with a backdrop. An upright rectangle of one colour has the same pixels wherever it is cut. */
export function isFlatRect(ctx: Context, method: string): boolean {
  const isFlat = method === 'clearRect' || (method === 'fillRect' && typeof ctx.fillStyle === 'string');
  return isFlat && isContained(ctx) && isUpright(ctx);
}
