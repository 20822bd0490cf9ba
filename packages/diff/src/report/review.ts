// What the report shows of one pair.
import type { Rect } from '@touchup/region';
import { isMove, mainRegionOf, mapSides, regionOn, type Side, type Sides } from '../changes/change.ts';
import type { Analysis } from '../changes/find-changes.ts';
import { alignRows, gapsFor } from '../display/alignment.ts';
import { movedArea } from '../display/picture.ts';
import type { Sentence } from '../display/sentences.ts';
import { type PngFile, withoutMetadata } from '../png/chunks.ts';
import type { Mark, Review } from './data.ts';
import { hatching } from './hatching.ts';

/** Keep the report light. */
const MAX_MARKS = 200;
const MAX_RECTS_IN_MARK = 24;

export function toReview(
  analysis: Analysis,
  sentences: Sentence[],
  files: Sides<PngFile>,
  diff: Buffer,
): Review<Uint8Array> {
  const { changes, ignored } = analysis;
  const ignoredBefore = hatching(ignored.before);
  const ignoredAfter = ignored.after.equals(ignored.before) ? ignoredBefore : hatching(ignored.after);
  const movedRects = (side: Side): Rect[] =>
    movedArea(side, changes)
      .components()
      .slice(0, MAX_MARKS)
      .map(({ bounds }) => bounds);
  return {
    images: { ...mapSides(files, withoutMetadata), diff, ignoredBefore, ignoredAfter },
    overlay: {
      weight: changes.reduce(
        (sum, change) => sum + (isMove(change) || change.kind === 'redrawn' ? 0 : mainRegionOf(change).area),
        0,
      ),
      marks: sentences.slice(0, MAX_MARKS).map(toMark),
      markCount: sentences.length,
      moved: { before: movedRects('before'), after: movedRects('after') },
      gaps: gapsFor(alignRows(analysis)),
    },
  };
}

function toMark({ change, text }: Sentence): Mark {
  const most = change.kind === 'redrawn' ? 1 : MAX_RECTS_IN_MARK;
  const rectsOn = (side: Side): Rect[] => regionOn(side, change)?.cover(most) ?? [];
  return { kind: change.kind, label: text, before: rectsOn('before'), after: rectsOn('after') };
}
