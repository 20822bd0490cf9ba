import { boxToRect, checkNumber, checkObject, type Pixels, Region } from '@touchup/region/internal';
import { createScratch, release } from '../page/canvas.ts';
import { readsAreTrue } from '../page/reading.ts';
import { copyPixels } from '../surface/blit.ts';
import type { Picture } from '../surface/picture.ts';
import { type Scroll, Scroller } from '../surface/scroll.ts';
import type { Surface } from '../surface/surface.ts';
import type { Context } from '../types.ts';
import { nearerOf, type Pictures, stalePixels, type Tolerances } from './stale-pixels.ts';

/** How far a channel may stray where a clip, or the canvas's edge before a shift, has crossed the edge of a curve. */
const CLIP_TOLERANCE = 96;
/** A blend is rounded either way: by whether its shape is cut, and on a GPU by what else is in the same batch. */
const ROUNDING_TOLERANCE = 1;
/**
 * A GPU samples small paths in an atlas, four times a pixel, and where a path lands in that depends on the others.
 * So between two plain repaints, specks of a few pixels on an edge differ by a sample or two.
 */
const SPECK_TOLERANCE = 129;
/** Specks differ more on a path that a clip or the canvas's edge has cut, on any rasteriser. */
const CUT_SPECK_TOLERANCE = 192;
/** A gradient that has been shifted is dithered otherwise. */
const DITHER_TOLERANCE = 8;
/** Under a clip, a thin tip may leave a trace where a full repaint has none. */
const THIN_TIP_TOLERANCE = 32;
/** Where shapes meet, a faint hairline comes and goes with the strips that a layer is drawn in. */
const SEAM_TOLERANCE = 24;
const EXACT: Tolerances = { anywhere: 0, flatArea: 0, edge: 0, edgeSpeck: 0, flatSpeck: 0 };

/** @inline */
export interface VerifyOptions {
  /** How far a channel may be off, from 0 to 255. By default only edges may be, as far as the mode promises. */
  tolerance?: number;
}

export function readTolerance(options: VerifyOptions): number | undefined {
  const { tolerance } = checkObject('options', options);
  return tolerance === undefined ? undefined : checkNumber('tolerance', tolerance, 0, 255);
}

export function checkReadable(): void {
  if (!readsAreTrue())
    throw new Error('verify cannot read the canvas, because this browser adds noise to reads');
}

export interface Verification {
  /** Without one, what the surface promises. */
  tolerance: number | undefined;
  /** Pixels that are known to be out of date. */
  ignored: Region;
  /** Those that the canvas has yet to get. */
  scrolls?: readonly Scroll[];
}

/**
 * The device pixels at which the canvas, once scrolled, differs from a full repaint. That is made on the canvas
 * itself, since no other has its page and its rasteriser, and then taken back.
 */
export function findStalePixels(surface: Surface, picture: Picture, verification: Verification): Region {
  const { tolerance, ignored, scrolls = [] } = verification;
  const { ctx } = surface;
  const { width, height } = ctx.canvas;
  if (width * height === 0) return Region.empty;
  checkReadable();
  const all = { x: 0, y: 0, width, height };
  const saved = surface.createScratch();
  const spare = surface.createScratch();
  copyPixels(ctx, saved, all);
  try {
    new Scroller(ctx, spare).scroll(scrolls);
    const shown = readCopy(ctx);
    surface.drawAll(picture);
    const pictures: Pictures = { shown, fresh: readCopy(ctx) };
    if (tolerance === undefined && surface.cache?.isApproximate) {
      surface.cache.paintAfresh?.(picture);
      pictures.fresh = nearerOf(shown, pictures.fresh, readCopy(ctx));
    }
    const tolerances =
      tolerance === undefined
        ? promisedBy(surface, scrolls.length > 0 || surface.isShifted)
        : { ...EXACT, anywhere: tolerance, flatArea: tolerance };
    if (stalePixels(pictures, tolerances, ignored).isEmpty) return Region.empty;
    if (surface.mode === 'clip') pictures.clipped = readClippedRepaint(surface, picture);
    // Settling may mend anti-aliasing, but must not hide a missing invalidation from a test that looks again.
    if (!stalePixels(pictures, promisedBy(surface, true), ignored).isEmpty) surface.settler.postpone();
    return stalePixels(pictures, tolerances, ignored);
  } finally {
    copyPixels(saved, ctx, all);
    [saved, spare].forEach(release);
  }
}

/** Follows a full repaint. The clip leaves out one pixel, since a browser treats a plain rectangle much like no clip. */
function readClippedRepaint(surface: Surface, picture: Picture): Pixels {
  const corner = { x: 0, y: 0, width: 1, height: 1 };
  surface.drawAll(picture, [...Region.fromRect(boxToRect(surface.bounds)).subtract(corner)]);
  return readCopy(surface.ctx);
}

function promisedBy({ mode, cache, rasteriser: { isOnGpu } }: Surface, isShifted: boolean): Tolerances {
  const hasOtherEdges = isShifted || mode === 'clip';
  return {
    ...EXACT,
    ...(hasOtherEdges && {
      anywhere: ROUNDING_TOLERANCE,
      edge: CLIP_TOLERANCE,
      flatSpeck: mode === 'clip' ? THIN_TIP_TOLERANCE : DITHER_TOLERANCE,
    }),
    // Where a clip cuts a rectangle, a GPU may put a stray pixel beside it.
    ...(isOnGpu && { anywhere: ROUNDING_TOLERANCE, edgeSpeck: SPECK_TOLERANCE, flatSpeck: CLIP_TOLERANCE }),
    ...(hasOtherEdges && { edgeSpeck: CUT_SPECK_TOLERANCE }),
    ...(cache?.isApproximate && { anywhere: SEAM_TOLERANCE }),
  };
}

/** Reading the canvas itself could move it off the GPU. */
function readCopy(ctx: Context): Pixels {
  const { width, height } = ctx.canvas;
  const copy = createScratch(width, height, ctx, true);
  copy.drawImage(ctx.canvas, 0, 0);
  try {
    return copy.getImageData(0, 0, width, height);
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
