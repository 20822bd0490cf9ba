/**
 * Tells what has changed as a video codec would. Each picture is predicted from the other by moving parts of it, and
 * what the prediction gets wrong, the residual, is an edit. The way forward finds what is new, and the way back what is gone.
 *
 *     features → vectors → motion field → prediction → residual → edits and moves
 *
 * Finding moves is guesswork, but a bad guess only makes an edit larger: the result is checked against the pixels.
 * Which differences count at all is for `rule/judge.ts` to say.
 */
import { type Pixels, Region } from '@touchup/region';
import { boxToRect, intersectBoxes } from '@touchup/region/internal';
import { differingRows, toBitmap } from '../bitmap.ts';
import { changedPixels, DEFAULT_THRESHOLD, unionOf } from '../changed-pixels.ts';
import { type Judgement, judge } from '../rule/judge.ts';
import {
  type Changes,
  type ChangesOptions,
  type Edit,
  type Move,
  mapSides,
  regionsOf,
  type Side,
  type Sides,
} from './change.ts';
import { findEdits } from './edits.ts';
import { type Comparison, type Explanation, explainBoth } from './explanation.ts';
import { matchFeatures } from './features.ts';
import { checkOnly, ignoredInPlace, type PlacedAreas, placeAreas } from './ignored.ts';
import type { Motion } from './motion-field.ts';
import { boxesThatDiffer, matchingPart, tidyMove } from './moves.ts';
import { lengthOf, Pairing, STILL, VectorPool } from './pairing.ts';
import { predict } from './prediction.ts';
import { readSettings, type Settings } from './settings.ts';
import { findSeeds, withoutIncidental } from './vectors.ts';

/** The changes, with what the command and the matchers need to show them. */
export interface Analysis extends Changes {
  /** How many pixels count against `maxPixels`, in the picture that has more of them. A long move is infinitely many. */
  excess: number;
  images: Sides<Pixels>;
  ignored: Sides<Region>;
  /** The very pixels that differ within the edits. */
  residual: Sides<Region>;
}

const MAX_LEFT_OVER = 0.01;

/** What differs between two RGBA images: what was added, removed, changed, recoloured or redrawn, and what has only moved. */
export function findChanges(before: Pixels, after: Pixels, options: ChangesOptions = {}): Changes {
  const { same, changes } = analyze(before, after, options);
  return { same, changes };
}

/** `placed` areas take the place of the options `ignore` and `only`. */
export function analyze(
  before: Pixels,
  after: Pixels,
  options: ChangesOptions,
  placed?: PlacedAreas,
): Analysis {
  const settings = readSettings(before, after, options);
  const areas = placed ?? placeAreas(options);
  checkOnly(areas, before, after);
  const [old, now] = [toBitmap(before), toBitmap(after)];
  const ignored = ignoredInPlace(areas, before, after);
  const isResized = old.width !== now.width || old.height !== now.height;
  const isDifferent = differingRows(old, now);
  const inPlace = isResized ? undefined : judge({ a: old, b: now, isDifferent }, ignored, settings);
  const images = { before, after };
  if (inPlace?.changed.isEmpty && inPlace.redrawn.isEmpty) {
    const residual = mapSides(images, () => Region.empty);
    return { same: true, changes: [], excess: 0, images, ignored: mapSides(images, () => ignored), residual };
  }

  const { pairs, unpaired } = matchFeatures(old, now, isDifferent);
  const comparison: Comparison = {
    pairings: Pairing.both(old, now),
    unpaired,
    isDifferent,
    inPlace,
    settings,
    areas,
    pool: new VectorPool(),
    memory: Buffer.allocUnsafeSlow(Math.max(old.data.length, now.data.length)),
  };
  const seeds = findSeeds(comparison.pairings.after, pairs, comparison.pool);
  let sides = explainBoth(comparison, seeds);
  let edits = findEdits(sides, settings.gap);
  const needed = isOnlyRedrawn(inPlace, sides.after) ? [] : withoutIncidental(seeds, edits, settings.maxMove);
  if (needed.length < seeds.length) {
    sides = explainBoth(comparison, needed);
    edits = findEdits(sides, settings.gap);
  }

  const rebuilt = rebuildUntilRight(comparison, sides, edits);
  const moves = listMoves(sides, rebuilt.motion);
  const excess = countExcess(sides, moves, settings);
  return {
    same: excess <= settings.maxPixels,
    changes: [...rebuilt.edits, ...moves],
    excess,
    images,
    ignored: mapSides(sides, ({ ignored }) => ignored),
    residual: mapSides(sides, ({ residual, redrawn }) => residual.union(redrawn)),
  };
}

/** In a redrawing, some letters land a pixel further on. That is a move only if it leaves next to nothing redrawn. */
function isOnlyRedrawn(inPlace: Judgement | undefined, { residual, redrawn }: Explanation): boolean {
  return (
    !!inPlace &&
    inPlace.redrawn.intersect(residual.union(redrawn)).area > MAX_LEFT_OVER * inPlace.redrawn.area
  );
}

/**
 * Applies the result, and adds to the residual all that pixelmatch still counts. It tells anti-aliasing by a pixel's
 * neighbours, so filling in an edit can bring more pixels to light. After two rounds, anti-aliasing is no excuse.
 */
function rebuildUntilRight(
  comparison: Comparison,
  sides: Sides<Explanation>,
  firstEdits: Edit[],
): { edits: Edit[]; motion: Motion } {
  const { threshold = DEFAULT_THRESHOLD, includeAA, gap } = comparison.settings;
  for (let round = 0, edits = firstEdits; ; round++, edits = findEdits(sides, gap)) {
    const motion = combineMotion(sides, edits);
    const { pair, unknown } = predict(
      comparison,
      comparison.pairings.after,
      motion,
      regionsOf('after', edits),
    );
    const errors = changedPixels(pair, { threshold, includeAA: includeAA || round >= 2 });
    const hidden = errors.union(unknown).subtract(sides.after.ignored);
    if (hidden.isEmpty) return { edits, motion };
    sides.after.residual = sides.after.residual.union(hidden);
  }
}

/** The moves in the picture from after, from top to bottom. The way back adds the old ink that they leave out. */
function combineMotion({ before, after }: Sides<Explanation>, edits: Edit[]): Motion {
  const combined: Motion = new Map();
  const fresh = regionsOf('after', edits);
  for (const [vector, region] of after.motion)
    combined.set(vector, tidyMove(after.field.pairing, vector, region.subtract(fresh)).subtract(fresh));

  const sources = [...combined].map(([{ dx, dy }, region]) => region.translate(-dx, -dy));
  const accounted = unionOf([regionsOf('before', edits), ...sources]);
  for (const [vector, region] of before.motion) {
    const rest = matchingPart(before.field.pairing, vector, region.subtract(accounted));
    combined.set(vector, rest.translate(vector.dx, vector.dy).union(combined.get(vector) ?? Region.empty));
  }
  const found = [...combined].filter(([, region]) => !region.isEmpty);
  return new Map(found.sort(([, { bounds: a }], [, { bounds: b }]) => a.y - b.y || a.x - b.x));
}

/** A move counts unless all that it alters is ignored. */
function listMoves(sides: Sides<Explanation>, motion: Motion): Move[] {
  const leftOut = sides.before.ignored.union(sides.after.ignored);
  const alters = (side: Side, region: Region): boolean => {
    const { pairing } = sides[side].field;
    const counted = region.subtract(leftOut);
    return (
      !counted.subtract(boxToRect(pairing.source.box)).isEmpty || boxesThatDiffer(pairing, counted).length > 0
    );
  };
  return [...motion]
    .map(([{ dx, dy }, after]): Move => ({ kind: 'moved', before: after.translate(-dx, -dy), after, dx, dy }))
    .filter(({ before, after }) => alters('after', after) || alters('before', before));
}

/** Short moves and a small change of size expose a rim of the picture, and what is there does not count. */
function countExcess(sides: Sides<Explanation>, moves: Move[], { maxMove, allowRedrawn }: Settings): number {
  if (moves.some((move) => lengthOf(move) > maxMove)) return Infinity;
  const { target, source } = sides.after.field.pairing;
  const growth = lengthOf({ dx: target.width - source.width, dy: target.height - source.height });
  const count = ({ field: { pairing }, residual, redrawn }: Explanation): number => {
    const counted = allowRedrawn ? residual : residual.union(redrawn);
    const inner = [STILL, ...moves].map((vector) => pairing.reachOf(vector)).reduce(intersectBoxes);
    return (growth > maxMove ? counted : counted.intersect(boxToRect(inner))).area;
  };
  return Math.max(count(sides.before), count(sides.after));
}
