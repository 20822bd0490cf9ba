// The command's two ways to compare pictures: pixel by pixel, and with --explain by their changes.
import type { Pixels, Rect, Region } from '@touchup/region';
import {
  type Change,
  type ChangesOptions,
  isMove,
  mainRegionOf,
  regionOn,
  type Sides,
} from '../changes/change.ts';
import { count, type Description, describeClusters, describeRect, describeResize } from '../describe.ts';
import { type Diff, type DiffOptions, diffImages, ignoredRegion } from '../diff.ts';
import { gapsFor } from '../display/alignment.ts';
import { describeExplained, explainChanges } from '../display/explain.ts';
import { changesPicture, movedArea } from '../display/picture.ts';
import { diffPicture } from '../picture.ts';
import type { Mark, Overlay } from '../report/data.ts';

export interface Finding {
  /** How many pixels count against `--max-pixels`. */
  excess: number;
  description: Description;
  ignored: Sides<Region>;
  json(isSame: boolean): object;
  picture(): Pixels;
  overlay(): Overlay;
}

/** Keep the report light. */
const MAX_MARKS = 200;
const MAX_RECTS_IN_MARK = 24;

export function findByPixels(expected: Pixels, actual: Pixels, options: DiffOptions): Finding {
  const diff = diffImages(expected, actual, options);
  const ignored = ignoredRegion(expected, actual, options);
  const clusters = describeClusters(diff.clusters);
  return {
    excess: diff.pixels,
    description: { ...clusters, summary: describeResize(expected, actual) + clusters.summary },
    ignored: { before: ignored, after: ignored },
    json: () => diffAsJson(diff),
    picture: () => diffPicture(actual, diff.region, ignored),
    overlay: () => ({
      isExplained: false,
      weight: diff.pixels,
      marks: diff.clusters.slice(0, MAX_MARKS).map(({ bounds, pixels }) => ({
        kind: 'cluster',
        label: `${count(pixels, 'pixel')} at ${describeRect(bounds)}`,
        before: [bounds],
        after: [bounds],
      })),
      moved: { before: [], after: [] },
      gaps: { before: [], after: [] },
    }),
  };
}

export function findByChanges(expected: Pixels, actual: Pixels, options: ChangesOptions): Finding {
  const explained = explainChanges(expected, actual, options);
  const { excess, ignored, changes, sentences, bands } = explained;
  const rectsOf = (region: Region | undefined): Rect[] => region?.cover(MAX_RECTS_IN_MARK) ?? [];
  const markOf = (change: Change, label: string): Mark => ({
    kind: change.kind,
    label,
    before: rectsOf(regionOn('before', change)),
    after: rectsOf(regionOn('after', change)),
  });
  return {
    excess,
    description: describeExplained(explained),
    ignored,
    json: (same) => ({
      ...diffAsJson(diffImages(expected, actual, options)),
      same,
      changes: changes.map(changeAsJson),
    }),
    picture: () => changesPicture(explained),
    overlay: () => ({
      isExplained: true,
      weight: changes.reduce((sum, change) => sum + (isMove(change) ? 0 : mainRegionOf(change).area), 0),
      marks: sentences.slice(0, MAX_MARKS).map(({ change, text }) => markOf(change, text)),
      moved: { before: rectsOf(movedArea('before', changes)), after: rectsOf(movedArea('after', changes)) },
      gaps: gapsFor(bands),
    }),
  };
}

export function diffAsJson({ pixels, clusters, sizeChanged }: Omit<Diff, 'region'>): object {
  return { pixels, clusters, sizeChanged };
}

function changeAsJson(change: Change): object {
  const [before, after] = [regionOn('before', change), regionOn('after', change)];
  return { ...change, before: before?.toJSON(), after: after?.toJSON(), bounds: mainRegionOf(change).bounds };
}
