import { MAX_PIXELS, wrongType, wrongValue } from '@touchup/region/internal';
import type { Canvas, Context, ElementCanvas } from '../types.ts';
import { shared } from './shared.ts';

/** No browser takes a longer side. */
const MAX_SIDE = 65_535;
/** Every browser takes a square of this side. */
const SAFE_SIDE = 4096;

/** By shape, since instanceof fails across iframes and throws in workers. */
export function isElement(canvas: Canvas): canvas is ElementCanvas {
  return 'ownerDocument' in canvas;
}

/** The window or worker that the canvas lives in. */
export function globalOf(canvas: Canvas): typeof globalThis {
  return (isElement(canvas) && canvas.ownerDocument.defaultView) || globalThis;
}

export function contextOf(canvas: Canvas): Context {
  if (typeof canvas?.getContext !== 'function')
    throw wrongType('canvas', 'a canvas or an OffscreenCanvas', canvas);
  const ctx = canvas.getContext('2d') as Context | null;
  if (!ctx) throw new TypeError('The canvas has a context of another kind, such as WebGL');
  return ctx;
}

/** The canvases that the library has made for itself. */
export const scratchCanvases = (): WeakSet<Canvas> => shared('scratch', () => new WeakSet());

interface Settings {
  alpha?: boolean;
  willReadFrequently?: boolean;
}

/** The browser has refused a canvas for the library's own use, as Safari does at its memory limit. */
export class NoScratchError extends Error {}

/**
 * A context that is in no page, with the kind and the settings of `like`, or else of whichever kind this realm has.
 * One that is `inSoftware` stays off the GPU, and is quick to read.
 */
export function createScratch(
  width: number,
  height: number,
  like?: Context,
  inSoftware?: boolean,
  overrides?: Settings,
): Context {
  const owner = like ? isElement(like.canvas) && like.canvas.ownerDocument : globalThis.document;
  const canvas = owner
    ? Object.assign(owner.createElement('canvas'), { width, height })
    : new OffscreenCanvas(width, height);
  scratchCanvases().add(canvas);
  const settings = settingsOf(like);
  const ctx = canvas.getContext('2d', {
    ...settings,
    willReadFrequently: inSoftware ?? settings.willReadFrequently,
    ...overrides,
  });
  if (!ctx) throw new NoScratchError(`The browser has no room for another canvas of ${width}×${height}`);
  return ctx as Context;
}

export function settingsOf(ctx: Context | undefined): Settings {
  return (ctx as CanvasRenderingContext2D | undefined)?.getContextAttributes?.() ?? {};
}

/** Frees a scratch canvas's pixels without waiting for the garbage collector. */
export function release({ canvas }: Context): void {
  canvas.width = canvas.height = 0;
}

/** Browsers accept any size and then draw nothing, so a doubtful one is tried on a scratch canvas. */
export function checkBitmapSize(width: number, height: number): void {
  if (Math.max(width, height) <= SAFE_SIDE || width * height === 0) return;
  if (Math.max(width, height) > MAX_SIDE || width * height > MAX_PIXELS || !canDraw(width, height)) {
    throw new RangeError(`A canvas of ${width}×${height} device pixels is too large for this browser`);
  }
}

function canDraw(width: number, height: number): boolean {
  let ctx: Context | undefined;
  try {
    ctx = createScratch(width, height);
    ctx.fillRect(0, 0, 1, 1);
    return ctx.getImageData(0, 0, 1, 1).data[3] > 0;
  } catch {
    return false;
  } finally {
    if (ctx) release(ctx);
  }
}

/** A colour as the context spells it, or undefined if it is none: the context then keeps the one that it had. */
export function parseColor(color: string, ctx: Context): string | undefined {
  ctx.save();
  const [first, second] = ['#000', '#fff'].map((before) => {
    ctx.fillStyle = before;
    ctx.fillStyle = color;
    return ctx.fillStyle as string;
  });
  ctx.restore();
  return first === second ? first : undefined;
}

/** Returns it as the context spells it. */
export function checkCssColor(name: string, color: string, ctx: Context): string {
  if (typeof color !== 'string') throw wrongType(name, 'a CSS colour', color);
  const parsed = parseColor(color, ctx);
  if (!parsed) throw wrongValue(name, 'a CSS colour', color);
  return parsed;
}

/** The name of an object's interface. Unlike `instanceof`, it works across iframes. */
export function tagOf(object: unknown): string {
  return (object as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag] ?? '';
}
