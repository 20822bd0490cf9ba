/**
 * A screenshot comparator for Vitest's browser mode.
 *
 * @module touchup/vitest
 */
import type { Pixels, Rect } from '@touchup/region';
import { checkInteger } from '@touchup/region/internal';
import type { ChangesOptions } from './changes/change.ts';
import { describeSize, toText } from './describe.ts';
import { listAreas } from './diff.ts';
import { describeExplained, explainChanges } from './display/explain.ts';
import { markChanges } from './display/picture.ts';
import { checkOnly, checkOptionNames } from './matchers/options.ts';

/** Those of `findChanges`. They travel from the browser as plain data, so areas are rects, in the screenshot's pixels. */
export type ComparatorOptions = Pick<ChangesOptions, 'threshold' | 'includeAA' | 'gap' | 'maxMove'> & {
  /** Changes here do not count. */
  ignore?: Rect | Rect[];
  /** Only changes here count. */
  only?: Rect | Rect[];
  /** This many changed pixels still pass. Default 0. */
  maxPixels?: number;
};

/** @inline */
interface Screenshot {
  metadata: { width: number; height: number };
  data: ArrayLike<number>;
}

const OPTION_NAMES = ['threshold', 'includeAA', 'gap', 'maxMove', 'ignore', 'only', 'maxPixels'];

/** For `browser.expect.toMatchScreenshot.comparators` in Vitest's configuration. A failure says what has changed. */
export function comparator(
  reference: Screenshot,
  actual: Screenshot,
  { createDiff, ...options }: ComparatorOptions & { createDiff: boolean },
): {
  /** Whether the screenshot is the same as its reference. */
  pass: boolean;
  /** If not, and Vitest has asked for it: an RGBA picture with each kind of change in its colour. */
  diff: Uint8Array | null;
  /** If not: the changes, in words. */
  message: string | null;
} {
  checkOptionNames('The comparator', options, OPTION_NAMES);
  const maxPixels = checkInteger('maxPixels', options.maxPixels ?? 0, 0);
  const [before, after] = [reference, actual].map(({ metadata, data }) => ({ ...metadata, data }) as Pixels);
  if (options.only) checkOnly(listAreas('only', options.only), before, after);
  const explained = explainChanges(before, after, options);
  if (explained.excess <= maxPixels) return { pass: true, diff: null, message: null };
  // Vitest gives the diff the size of the reference.
  const side = describeSize(before) === describeSize(after) ? 'after' : 'before';
  const diff = createDiff ? (markChanges(side, explained).data as Uint8Array) : null;
  return { pass: false, diff, message: toText(describeExplained(explained)) };
}
