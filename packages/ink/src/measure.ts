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
} from '@touchup/region/internal';
import { isVoid } from './bounds/ink.ts';
import { Ruler } from './ruler.ts';

/** Drawing code may itself measure, so each level takes its own. */
const idleRulers: Ruler[] = [];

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
  const ruler = idleRulers.pop() ?? new Ruler(createScratch(1, 1));
  try {
    ruler.begin();
    const { ink } = ruler.measure(draw as (ctx: Context) => void, pixelRatio);
    return ink.left === -Infinity ? undefined : boxToRect(toCssBox(ink, ANTIALIAS_MARGIN, pixelRatio));
  } finally {
    idleRulers.push(ruler);
  }
}

/** Recorded ink with a margin of device pixels, in CSS pixels. No ink gives zeros. */
function toCssBox(ink: Box, margin: number, pixelRatio: number): Box {
  return isVoid(ink) ? makeBox(0, 0, 0, 0) : scaleBox(inflateBox(ink, margin), 1 / pixelRatio);
}
