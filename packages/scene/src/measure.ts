import {
  ANTIALIAS_MARGIN,
  type Context,
  checkPixelRatio,
  contextOf,
  createCanvas,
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
} from '@touchup/region/internal';
import { Probe } from './probe.ts';

/** Drawing code may itself measure, so each level takes its own. */
const idleProbes: Probe[] = [];

/**
 * A rectangle, in CSS pixels, around all the ink that `draw` would put on a context scaled by `pixelRatio`.
 * All zeros if it draws nothing, and undefined if that cannot be known.
 */
export function measureBounds(
  draw: (ctx: CanvasRenderingContext2D) => void,
  options: { pixelRatio?: number } = {},
): Rect | undefined {
  const { pixelRatio = 1 } = checkObject('options', options);
  checkFunction('draw', draw);
  checkPixelRatio(pixelRatio);
  const probe = idleProbes.pop() ?? new Probe(contextOf(createCanvas(1, 1)));
  try {
    const { ink } = probe.record(draw as (ctx: Context) => void, pixelRatio);
    return ink.left === -Infinity ? undefined : boxToRect(toCssBox(ink, ANTIALIAS_MARGIN, pixelRatio));
  } finally {
    idleProbes.push(probe);
  }
}

/** Recorded ink with a margin of device pixels, in CSS pixels. No ink gives zeros. */
export function toCssBox(ink: Box, margin: number, pixelRatio: number): Box {
  return ink.left > ink.right ? makeBox(0, 0, 0, 0) : scaleBox(inflateBox(ink, margin), 1 / pixelRatio);
}
