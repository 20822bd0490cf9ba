// The limits of Playwright's and Vitest's own comparisons. Unlike `maxPixels`, they excuse a move that alters few pixels.
import type { ChangesOptions } from '../changes/change.ts';
import type { Analysis } from '../changes/find-changes.ts';
import { type PixelLimit, toPixelCount } from '../changes/settings.ts';
import { describeResize } from '../describe.ts';
import { diffInPlace } from '../rule/in-place.ts';

export function passes(
  analysis: Analysis,
  { threshold, includeAA }: ChangesOptions,
  allowance: PixelLimit,
): boolean {
  const {
    same,
    excess,
    images: { before, after },
    ignored,
  } = analysis;
  const allowed = toPixelCount(allowance, before);
  if (same || allowed === 0 || describeResize(before, after) !== '') return same;
  const ignore = [ignored.before, ignored.after];
  return excess <= allowed || diffInPlace(before, after, { threshold, includeAA, ignore }).pixels <= allowed;
}
