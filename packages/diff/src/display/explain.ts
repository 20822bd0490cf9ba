import type { Pixels } from '@touchup/region';
import type { ChangesOptions, Sides } from '../changes/change.ts';
import { type Analysis, analyze } from '../changes/find-changes.ts';
import type { PlacedAreas } from '../changes/ignored.ts';
import { count, type Description, describeList, describeResize } from '../describe.ts';
import { alignRows, type Band } from './alignment.ts';
import { describeChanges, type Sentence } from './sentences.ts';

/** Two pictures and their changes, ready to be told and shown. */
export interface Explained extends Analysis {
  images: Sides<Pixels>;
  sentences: Sentence[];
  bands: Band[];
}

export function explainChanges(
  before: Pixels,
  after: Pixels,
  options: ChangesOptions,
  areas?: PlacedAreas,
): Explained {
  const analysis = analyze(before, after, options, areas);
  const images = { before, after };
  const sentences = describeChanges(images, analysis);
  return { ...analysis, images, sentences, bands: alignRows(images, analysis.changes) };
}

export function describeExplained({ images: { before, after }, sentences }: Explained): Description {
  const summary = describeResize(before, after) + count(sentences.length, 'change');
  return describeList(summary, sentences, ({ text }) => text);
}
