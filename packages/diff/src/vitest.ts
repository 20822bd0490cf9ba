/**
 * A screenshot comparator for Vitest's browser mode.
 *
 * @module touchup/vitest
 */
import type { Pixels, Rect } from '@touchup/region';
import type { ChangesOptions } from './changes/change.ts';
import { analyze } from './changes/find-changes.ts';
import { checkPixelLimit, withoutMotion } from './changes/settings.ts';
import { describeSize, toText } from './describe.ts';
import { markChanges } from './display/picture.ts';
import { describeInWords } from './display/sentences.ts';
import { passes } from './matchers/allowance.ts';
import { CHANGES_OPTIONS, checkOptionNames } from './matchers/options.ts';

/** Those of `findChanges`. They travel from the browser as plain data, so areas are rects, in the screenshot's pixels. */
export type ComparatorOptions = Omit<ChangesOptions, 'ignore' | 'only'> & {
  /** Changes here do not count. */
  ignore?: Rect | Rect[];
  /** Only changes here count. */
  only?: Rect | Rect[];
  /** As `maxPixels`, but a move counts by the pixels that it alters, and no change of size passes. */
  allowedMismatchedPixels?: number;
  /** The same, as a share of the picture. */
  allowedMismatchedPixelRatio?: number;
};

/** @inline */
interface Screenshot {
  metadata: { width: number; height: number };
  data: ArrayLike<number>;
}

/** Vitest merges in what is configured for pixelmatch. Its limits apply, and the looks of its diff picture do not. */
const ALLOWANCES = ['allowedMismatchedPixels', 'allowedMismatchedPixelRatio'] as const;
const LOOKS = ['alpha', 'aaColor', 'diffColor', 'diffColorAlt', 'diffMask'];

/** For `browser.expect.toMatchScreenshot.comparators` in Vitest's configuration. A failure says what has changed. */
export function comparator(
  reference: Screenshot,
  actual: Screenshot,
  { createDiff, ...given }: ComparatorOptions & { createDiff: boolean },
): {
  /** Whether the screenshot is the same as its reference. */
  pass: boolean;
  /** If not, and Vitest has asked for it: an RGBA picture with each kind of change in its colour. */
  diff: Uint8Array | null;
  /** If not: the changes, in words. */
  message: string | null;
} {
  checkOptionNames('The comparator', given, [...CHANGES_OPTIONS, ...ALLOWANCES, ...LOOKS]);
  const allowance = checkPixelLimit(given, ...ALLOWANCES);
  const [before, after] = [reference, actual].map(({ metadata, data }) => ({ ...metadata, data }) as Pixels);
  // Vitest asks for no diff while it waits for a stable picture, and for one when it wants the verdict.
  const options = createDiff ? given : withoutMotion(given);
  const analysis = analyze(before, after, options);
  if (passes(analysis, options, allowance)) return { pass: true, diff: null, message: null };
  // Vitest gives the diff the size of the reference.
  const side = describeSize(before) === describeSize(after) ? 'after' : 'before';
  const diff = createDiff ? (markChanges(side, analysis).data as Uint8Array) : null;
  return { pass: false, diff, message: toText(describeInWords(analysis)) };
}
