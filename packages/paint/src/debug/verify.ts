import { checkNumber, checkObject, Region } from '@touchup/region/internal';
import { createScratch, release } from '../page/canvas.ts';
import { readsAreTrue } from '../page/reading.ts';
import { copyPixels } from '../surface/blit.ts';
import type { Picture } from '../surface/picture.ts';
import { type Scroll, Scroller } from '../surface/scroll.ts';
import type { Surface } from '../surface/surface.ts';
import type { Context } from '../types.ts';

/** How far a channel may stray where a clip, or the canvas's edge before a shift, has crossed the edge of a curve. */
const CLIP_TOLERANCE = 96;
/** A GPU rounds a blend either way, by what else it draws in the same batch. */
const GPU_TOLERANCE = 1;
/**
 * It also samples small paths in an atlas, four times a pixel, and where a path lands in that depends on the others.
 * So between two plain repaints, specks of a few pixels on an edge differ by a sample or two.
 */
const SPECK_TOLERANCE = 129;
const SPECK_AREA = 8;
/** The tip of a path that the canvas's edge has cut may differ by one more. */
const SHIFTED_SPECK_TOLERANCE = 192;

export interface VerifyOptions {
  /** How far a channel may be off, from 0 to 255. By default, what the mode promises on this rasteriser. */
  tolerance?: number;
}

export function readTolerance(options: VerifyOptions): number | undefined {
  const { tolerance } = checkObject('options', options);
  return tolerance === undefined ? undefined : checkNumber('tolerance', tolerance, 0, 255);
}

export function checkReadable(): void {
  if (!readsAreTrue())
    throw new Error('verify cannot read the canvas, because this browser adds noise to what is read');
}

/**
 * The device pixels at which the canvas, once scrolled, differs from a full repaint. That is made on the canvas
 * itself, since no other has its page and its rasteriser, and then taken back.
 */
export function findStalePixels(
  surface: Surface,
  picture: Picture,
  tolerance: number | undefined,
  scrolls: readonly Scroll[] = [],
): Region {
  const { ctx, mode } = surface;
  const { width, height } = ctx.canvas;
  if (width * height === 0) return Region.empty;
  checkReadable();
  const all = { x: 0, y: 0, width, height };
  const saved = surface.createScratch();
  const spare = surface.createScratch();
  copyPixels(ctx, saved, all);
  try {
    const scroller = new Scroller(ctx, spare);
    for (const scroll of scrolls) scroller.scroll(scroll);
    const shown = readCopy(ctx);
    surface.drawAll(picture);
    const fresh = readCopy(ctx);
    const beyond = (allowed: number): Region =>
      Region.fromMask({ data: differences(shown, fresh, allowed), width, height });
    if (tolerance !== undefined || mode === 'clip') return beyond(tolerance ?? CLIP_TOLERANCE);
    const isShifted = scrolls.length + surface.settler.shifts > 0;
    if (!isShifted && !surface.rasteriser.isOnGpu) return beyond(0);
    const words = new Int32Array(fresh.buffer);
    const stale = beyond(isShifted ? CLIP_TOLERANCE : GPU_TOLERANCE);
    const specks = stale.components().filter((part) => isSpeck(part, words, width));
    return stale
      .subtract(Region.fromRects(specks.flatMap((speck) => [...speck])))
      .union(beyond(isShifted ? SHIFTED_SPECK_TOLERANCE : SPECK_TOLERANCE));
  } finally {
    copyPixels(saved, ctx, all);
    [saved, spare].forEach(release);
  }
}

function isSpeck(part: Region, picture: Int32Array, width: number): boolean {
  if (part.area > SPECK_AREA) return false;
  const { x, y } = part.bounds;
  const at = y * width + x;
  return [-width, 0, width].some((row) =>
    [-1, 0, 1].some((step) => (picture[at + row + step] ?? picture[at]) !== picture[at]),
  );
}

/** Reading the canvas itself could move it off the GPU. */
function readCopy(ctx: Context): Uint8ClampedArray {
  const { width, height } = ctx.canvas;
  const copy = createScratch(width, height, ctx, true);
  copy.drawImage(ctx.canvas, 0, 0);
  try {
    return copy.getImageData(0, 0, width, height).data;
  } catch (cause) {
    if ((cause as Error).name !== 'SecurityError') throw cause;
    throw new Error(
      'verify cannot read the canvas, because a cross-origin image has tainted it. Load images with CORS.',
      { cause },
    );
  } finally {
    release(copy);
  }
}

/** Compares premultiplied channels: a nearly transparent pixel may have any colour. */
function differences(a: Uint8ClampedArray, b: Uint8ClampedArray, tolerance: number): Uint8Array {
  const mask = new Uint8Array(a.length / 4);
  const wordsA = new Int32Array(a.buffer);
  const wordsB = new Int32Array(b.buffer);
  for (let pixel = 0; pixel < mask.length; pixel++) {
    if (wordsA[pixel] === wordsB[pixel]) continue;
    const alpha = pixel * 4 + 3;
    let worst = Math.abs(a[alpha] - b[alpha]);
    for (let at = pixel * 4; at < alpha; at++) {
      worst = Math.max(worst, Math.abs(premultiplied(a, at) - premultiplied(b, at)));
    }
    mask[pixel] = +(worst > tolerance);
  }
  return mask;
}

function premultiplied(bytes: Uint8ClampedArray, at: number): number {
  return Math.round((bytes[at] * bytes[at | 3]) / 255);
}
