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

/** How many pixels may differ: a number, and a share of the old picture. */
export interface PixelLimit {
  pixels?: number;
  ratio?: number;
}

/** Refuses bad pictures and options. */
export function readSettings(before: Pixels, after: Pixels, options: ChangesOptions): Settings {
  const { includeAA } = checkDiffArguments({ before, after }, options);
  const { threshold, gap } = options;
  return {
    threshold,
    gap,
    includeAA,
    ...checkMotionOptions(options),
    maxPixels: toPixelCount(checkPixelLimit(options, 'maxPixels', 'maxPixelRatio'), before),
  };
}

/** For telling whether a picture has come to rest. A slow slide is a row of short moves, or of redrawings. */
export function withoutMotion(options: ChangesOptions): ChangesOptions {
  checkMotionOptions(options);
  return { ...options, maxMove: 0, allowRedrawn: false };
}

function checkMotionOptions({
  maxMove = 0,
  allowRedrawn = false,
}: ChangesOptions): Pick<Settings, 'maxMove' | 'allowRedrawn'> {
  return {
    maxMove: checkInteger('maxMove', maxMove, 0, MAX_PIXELS),
    allowRedrawn: checkChoice('allowRedrawn', allowRedrawn, [true, false]),
  };
}

/** Reads the two options that have these names. */
export function checkPixelLimit<Name extends string>(
  options: Partial<Record<NoInfer<Name>, number>>,
  pixelsName: Name,
  ratioName: Name,
): PixelLimit {
  const [pixels, ratio] = [options[pixelsName], options[ratioName]];
  return {
    pixels: pixels === undefined ? undefined : checkInteger(pixelsName, pixels, 0),
    ratio: ratio === undefined ? undefined : checkNumber(ratioName, ratio, 0, 1),
  };
}

/** The stricter of the two holds. With neither, it is 0. */
export function toPixelCount(
  { pixels = Infinity, ratio = Infinity }: PixelLimit,
  { width, height }: Pixels,
): number {
  const least = Math.min(pixels, ratio * width * height);
  return Number.isFinite(least) ? least : 0;
}
