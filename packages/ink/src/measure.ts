import {
  ANTIALIAS_MARGIN,
  type Context,
  checkPixelRatio,
  createScratch,
  type ElementContext,
} from '@touchup/paint/internal';
import type { Rect } from '@touchup/region';
import {
  type Box,
  boxToRect,
  checkFunction,
  checkObject,
  inflateBox,
  makeBox,
  scaleBox,
  scaling,
} from '@touchup/region/internal';
import { isVoid } from './bounds/item-measurer.ts';
import { DrawMeasurer } from './draw-measurer.ts';

/** Drawing code may itself measure, so each level takes its own. */
const idleMeasurers: DrawMeasurer[] = [];

/**
 * A rectangle, in CSS pixels, around all the ink that `draw` would put on a context scaled by `pixelRatio`.
 * All zeros if it draws nothing, and undefined if that cannot be known.
 */
export function measureBounds(
  draw: (ctx: ElementContext) => void,
  options: { pixelRatio?: number } = {},
): Rect | undefined {
  const { pixelRatio = 1 } = checkObject('options', options);
  checkFunction('draw', draw);
  checkPixelRatio(pixelRatio);
  const measurer = idleMeasurers.pop() ?? new DrawMeasurer(createScratch(1, 1));
  try {
    measurer.begin();
    const { ink } = measurer.measure(draw as (ctx: Context) => void, scaling(pixelRatio));
    return ink.left === -Infinity ? undefined : boxToRect(toCssBox(ink, ANTIALIAS_MARGIN, pixelRatio));
  } finally {
    idleMeasurers.push(measurer);
  }
}

/** Recorded ink with a margin of device pixels, in CSS pixels. No ink gives zeros. */
function toCssBox(ink: Box, margin: number, pixelRatio: number): Box {
  return isVoid(ink) ? makeBox(0, 0, 0, 0) : scaleBox(inflateBox(ink, margin), 1 / pixelRatio);
}
