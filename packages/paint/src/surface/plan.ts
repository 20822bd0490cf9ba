import type { Rect, Region } from '@touchup/region';
import { bandsOf, countBands, coverOf } from '@touchup/region/internal';
import type { PaintMode } from '../types.ts';

/** One more rectangle costs about as much as repainting this many CSS pixels of a busy canvas. */
const RECT_COST = 400;
const MAX_RECTS = 2048;
/** Shapes that poke into a rectangle are drawn whole. They are taken to be its size, up to this many CSS pixels. */
const MAX_SHAPE_SIZE = 18;
/** Drawing under a clip of several rectangles is this much slower than under one. */
const COMPLEX_CLIP_COST = 2.5;
/** Damage is scattered when its rows have more spans than this on average. It then costs a multiple of its area. */
const SCATTERED_SPANS = 3;
const SCATTER_COST = 8;
/** Where a full repaint is known to be dear, copying many rectangles weighs less. */
const CROWDED_SCATTER_COST = 3.7;
/** A partial repaint has to promise a cost below this share of a full one. */
const WORTHWHILE = 0.8;

export interface PlanOptions {
  /** The canvas, in device pixels. */
  width: number;
  height: number;
  pixelRatio: number;
  mode: PaintMode;
  maxPasses: number;
  /** Whether the canvas is known to hold thousands of shapes. */
  isCrowded?: boolean;
}

export interface Plan {
  full: boolean;
  /** For each call of the painter, its rectangles in device pixels. All are disjoint, and they hold the damage. */
  passes: Rect[][];
  /** What kept a partial plan from being carried out, if this one took its place. */
  failure?: Error;
}

/** Decides what to paint for damage that is on the canvas and not empty. A pure function. */
export function planFrame(damage: Region, options: PlanOptions): Plan {
  const { width, height, pixelRatio, mode, maxPasses, isCrowded } = options;
  const bands = bandsOf(damage);
  const budget = width * height * WORTHWHILE;
  // Covering thousands of places takes milliseconds, so hopeless damage is turned down before that.
  const isScattered = damage.rectCount > SCATTERED_SPANS * countBands(bands);
  const scatterCost = isCrowded && mode === 'exact' ? CROWDED_SCATTER_COST : SCATTER_COST;
  if (damage.area * (isScattered ? scatterCost : 1) < budget) {
    const rects = coverOf(bands, MAX_RECTS, RECT_COST * pixelRatio ** 2);
    const slowdown = mode === 'clip' && rects.length > maxPasses ? COMPLEX_CLIP_COST : 1;
    if (drawnArea(rects, pixelRatio) * slowdown < budget) {
      // Exact mode has no clip to simplify, so a second pass would only draw shapes twice.
      return { full: false, passes: shareOut(rects, mode === 'clip' ? maxPasses : 1) };
    }
  }
  return fullPlan(width, height);
}

export function fullPlan(width: number, height: number): Plan {
  return { full: true, passes: [[{ x: 0, y: 0, width, height }]] };
}

/** An estimate of the area whose shapes a culling painter draws. */
function drawnArea(rects: Rect[], pixelRatio: number): number {
  let area = 0;
  for (const { width, height } of rects) {
    const overhang = Math.min(width, height, MAX_SHAPE_SIZE * pixelRatio);
    area += (width + overhang) * (height + overhang);
  }
  return area;
}

/** The rectangles come top to bottom, so each pass gets a strip of neighbours. */
function shareOut(rects: Rect[], maxPasses: number): Rect[][] {
  const count = Math.min(maxPasses, rects.length);
  if (count === 1) return [rects];
  const startOf = (pass: number): number => Math.floor((pass * rects.length) / count);
  return Array.from({ length: count }, (_, pass) => rects.slice(startOf(pass), startOf(pass + 1)));
}
