import { MAX_PIXELS, wrongType, wrongValue } from '@touchup/region/internal';
import type { Canvas, Context } from './types.ts';

/** No browser takes a longer side. */
const MAX_SIDE = 65_535;
/** Every browser takes a square of this side. */
const SAFE_SIDE = 4096;

/** By shape, since instanceof fails across iframes and throws in workers. */
export function isElement(canvas: Canvas): canvas is HTMLCanvasElement {
  return 'ownerDocument' in canvas;
}

/** The window or worker that the canvas lives in. */
export function globalOf(canvas: Canvas): typeof globalThis {
  return (isElement(canvas) && canvas.ownerDocument.defaultView) || globalThis;
}

export function contextOf(canvas: Canvas, settings?: CanvasRenderingContext2DSettings): Context {
  if (typeof canvas?.getContext !== 'function')
    throw wrongType('canvas', 'a canvas or an OffscreenCanvas', canvas);
  const ctx = canvas.getContext('2d', settings) as Context | null;
  if (!ctx) throw new TypeError('The canvas has no 2D context: it already has another kind, such as WebGL');
  return ctx;
}

/** A canvas of the same kind as `like`, or of whichever kind this realm has. */
export function createCanvas(width: number, height: number, like?: Canvas): Canvas {
  const owner = like ? isElement(like) && like.ownerDocument : globalThis.document;
  return owner
    ? Object.assign(owner.createElement('canvas'), { width, height })
    : new OffscreenCanvas(width, height);
}

/** Frees a scratch canvas's pixels without waiting for the garbage collector. */
export function release({ canvas }: Context): void {
  canvas.width = canvas.height = 0;
}

/** Browsers accept any size and then draw nothing, so a doubtful one is tried on a scratch canvas. */
export function checkBitmapSize(width: number, height: number, like: Canvas): void {
  if (Math.max(width, height) <= SAFE_SIDE || width * height === 0) return;
  if (Math.max(width, height) > MAX_SIDE || width * height > MAX_PIXELS || !canDraw(width, height, like)) {
    throw new RangeError(`A canvas of ${width}×${height} device pixels is too large for this browser`);
  }
}

function canDraw(width: number, height: number, like: Canvas): boolean {
  let ctx: Context | undefined;
  try {
    ctx = contextOf(createCanvas(width, height, like));
    ctx.fillRect(0, 0, 1, 1);
    return ctx.getImageData(0, 0, 1, 1).data[3] > 0;
  } catch {
    return false;
  } finally {
    if (ctx) release(ctx);
  }
}

/** A context ignores a colour that it cannot parse, and so keeps whichever it had before. */
export function checkCssColor(name: string, color: string, ctx: Context): void {
  if (typeof color !== 'string') throw wrongType(name, 'a CSS colour', color);
  const parsedAfter = (before: string): unknown => {
    ctx.save();
    ctx.fillStyle = before;
    ctx.fillStyle = color;
    const parsed = ctx.fillStyle;
    ctx.restore();
    return parsed;
  };
  if (parsedAfter('#000') !== parsedAfter('#fff')) throw wrongValue(name, 'a CSS colour', color);
}
