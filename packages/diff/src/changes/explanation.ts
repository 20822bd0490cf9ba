// Each picture as predicted from the other: what has moved, and the residual that no move explains.
import { Region } from '@touchup/region';
import { unionOf } from '../changed-pixels.ts';
import { type Judgement, judge } from '../rule/judge.ts';
import type { Sides } from './change.ts';
import { findCopies } from './copies.ts';
import type { Feature } from './features.ts';
import { findIgnored, type PlacedAreas } from './ignored.ts';
import { type Motion, MotionField } from './motion-field.ts';
import { findNudges } from './moves.ts';
import type { Pairing, VectorPool } from './pairing.ts';
import { predict } from './prediction.ts';
import type { Settings } from './settings.ts';
import type { Seed } from './vectors.ts';

/** What is known of two pictures before any move is. */
export interface Comparison {
  /** By the picture that is the target. */
  pairings: Sides<Pairing>;
  unpaired: Sides<Feature[]>;
  /** A flag for each row. */
  isDifferent: Uint8Array;
  /** Of the two as they lie, if they are of one size. */
  inPlace?: Judgement;
  settings: Settings;
  areas: PlacedAreas;
  pool: VectorPool;
  /** Room for one prediction at a time. */
  memory: Uint8Array;
}

/** Its regions are in the pixels of the field's target. */
export interface Explanation {
  field: MotionField;
  motion: Motion;
  residual: Region;
  redrawn: Region;
  ignored: Region;
}

export function explainBoth(comparison: Comparison, seeds: Seed[]): Sides<Explanation> {
  const { pairings, unpaired, isDifferent, areas } = comparison;
  const [backward, forward] = [pairings.before, pairings.after].map(
    (pairing) => new MotionField(pairing, seeds, isDifferent),
  );
  const ignored = findIgnored({ before: backward, after: forward }, areas);
  return {
    before: explain(backward, unpaired.before, ignored.before, comparison),
    after: explain(forward, unpaired.after, ignored.after, comparison),
  };
}

function explain(
  field: MotionField,
  unpaired: Feature[],
  ignored: Region,
  comparison: Comparison,
): Explanation {
  const { inPlace, settings, pool } = comparison;
  const { pairing } = field;
  const motion = field.toMotion();
  function judgePrediction(): Judgement {
    const { pair, unknown } = predict(comparison, pairing, motion, Region.empty);
    const { changed, redrawn } = judge(pair, ignored, settings);
    const copies = motion.size > 0 ? findCopies(field, unpaired) : Region.empty;
    return { changed: unionOf([changed, unknown, copies]).subtract(ignored), redrawn };
  }
  const { changed: wrong, redrawn } = inPlace && motion.size === 0 ? inPlace : judgePrediction();

  const nudges = findNudges(pairing, wrong, settings.maxMove, pool);
  const nudged = unionOf([...nudges.values()]);
  for (const [vector, region] of motion) motion.set(vector, region.subtract(nudged));
  for (const [vector, region] of nudges) motion.set(vector, region.union(motion.get(vector) ?? Region.empty));
  return { field, motion, residual: wrong.subtract(nudged), redrawn, ignored };
}
