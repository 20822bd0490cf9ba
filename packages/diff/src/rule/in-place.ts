import type { Pixels } from '@touchup/region';
import { alignTopLeft } from '../bitmap.ts';
import { checkDiffArguments, type Diff, type DiffOptions, ignoredRegion, toDiff } from '../diff.ts';
import { judge } from './judge.ts';

/** As `diffImages`, with the pixels that count by the rule. No move is looked for, so all that one alters counts. */
export function diffInPlace(before: Pixels, after: Pixels, options: DiffOptions): Diff {
  checkDiffArguments({ before, after }, options);
  const ignored = ignoredRegion(before, after, options);
  const { changed, redrawn } = judge(alignTopLeft(before, after), ignored, options);
  return toDiff(changed.union(redrawn), before, after, ignored, options.gap);
}
