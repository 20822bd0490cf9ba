import type { Pixels } from '@touchup/region';
import { checkChoice, checkInteger, checkNumber, MAX_PIXELS } from '@touchup/region/internal';
import { checkDiffArguments } from '../diff.ts';
import type { ChangesOptions } from './change.ts';

/** The options of `findChanges` that are no areas. Without a `threshold` or a `gap`, it goes by shapes instead. */
export interface Settings {
  threshold?: number;
  gap?: number;
  includeAA: boolean;
  maxMove: number;
  /** With `maxPixelRatio` taken into account. */
  maxPixels: number;
  allowRedrawn: boolean;
}

/** Refuses bad pictures and options. */
export function readSettings(before: Pixels, after: Pixels, options: ChangesOptions): Settings {
  const { includeAA } = checkDiffArguments({ before, after }, options);
  const { threshold, gap, maxMove = 0, maxPixels, maxPixelRatio, allowRedrawn = false } = options;
  const limits: number[] = [];
  if (maxPixels !== undefined) limits.push(checkInteger('maxPixels', maxPixels, 0));
  if (maxPixelRatio !== undefined)
    limits.push(checkNumber('maxPixelRatio', maxPixelRatio, 0, 1) * before.width * before.height);
  return {
    threshold,
    gap,
    includeAA,
    maxMove: checkInteger('maxMove', maxMove, 0, MAX_PIXELS),
    maxPixels: limits.length > 0 ? Math.min(...limits) : 0,
    allowRedrawn: checkChoice('allowRedrawn', allowRedrawn, [true, false]),
  };
}
