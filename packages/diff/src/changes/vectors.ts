// From pairs of features to the few vectors that are worth trying on each row.
import type { Region } from '@touchup/region';
import { DITHER } from '../bitmap.ts';
import { type Edit, regionsOf, type Side } from './change.ts';
import { MAX_TEXT_MARGIN } from './clustering.ts';
import { boxOf, contextOf, type Feature, type FeatureMatch } from './features.ts';
import { isRounding, lengthOf, type Pairing, STILL, type Vector, type VectorPool } from './pairing.ts';

/** Evidence that something has come by a vector to this point of the picture from after. */
export interface Seed {
  vector: Vector;
  x: number;
  y: number;
}

/** Even a caret has two features, its top and its bottom. */
const MIN_FEATURES = 2;
/** More things than this that each move their own way count as changed. A tall picture may have one in a few rows. */
const MAX_VECTORS = 256;
const ROWS_PER_VECTOR = 12;
/** How many of the best supported vectors may make a weaker one needless. */
const RIVALS = 8;
/** One seed for each vector in this many rows is enough. */
const SEED_SPACING = 8;
/** How many vectors a row takes from the seeds above it, and how many from those below. */
const NEAREST = 6;
/** A seed this many rows beyond the nearest one belongs to another part of the page, and would match only by chance. */
const MAX_LEAD = 128;

export function findSeeds(forward: Pairing, pairs: FeatureMatch['pairs'], pool: VectorPool): Seed[] {
  const support = new Map<Vector, Feature[]>();
  for (const [before, after] of pairs) {
    const vector = pool.get(after.x - before.x, after.y - before.y);
    const features = support.get(vector) ?? [];
    if (features.push(after) === 1) support.set(vector, features);
  }
  const ranked = [...support]
    .filter(([, features]) => features.length >= MIN_FEATURES)
    .sort(([, a], [, b]) => b.length - a.length);

  const accepted = [STILL];
  const seeds: Seed[] = [];
  for (const [vector, features] of ranked) {
    // Repeated content matches under many vectors, and the best supported one is the likeliest.
    const rivals = accepted.slice(0, RIVALS);
    const count = seeds.length;
    let nextY = 0;
    for (const feature of features.sort((a, b) => a.y - b.y)) {
      if (feature.y < nextY || !forward.matchesWithinReach(vector, contextOf(feature), DITHER)) continue;
      const box = boxOf(feature);
      const source = forward.toSource(box, vector);
      const hasClaim = (rival: Vector): boolean =>
        forward.matches(rival, box, DITHER) ||
        forward.matches(rival, forward.toTarget(source, rival), DITHER);
      if (rivals.some(hasClaim)) continue;
      seeds.push({ vector, x: feature.x, y: feature.y });
      nextY = feature.y + SEED_SPACING;
    }
    if (
      seeds.length > count &&
      accepted.push(vector) > Math.max(MAX_VECTORS, forward.target.height / ROWS_PER_VECTOR)
    )
      break;
  }
  return seeds;
}

/** Leaves out the vectors that only carry a word or two sideways within an edit, as when a paragraph wraps anew. */
export function withoutIncidental(seeds: Seed[], edits: Edit[], maxMove: number): Seed[] {
  if (seeds.length === 0) return seeds;
  const around = (side: Side): Region => regionsOf(side, edits).inflate(MAX_TEXT_MARGIN);
  const [before, after] = [around('before'), around('after')];
  const isInEdit = (region: Region, { x, y }: Seed): boolean => region.containsPoint(x, y);
  const needed = new Set<Vector>();
  for (const seed of seeds) {
    if (!isInEdit(after, seed) && !isInEdit(before, sourceOf(seed))) needed.add(seed.vector);
  }
  return seeds.filter(({ vector }) => needed.has(vector) || vector.dx === 0 || lengthOf(vector) <= maxMove);
}

function sourceOf({ vector, x, y }: Seed): Seed {
  return { vector, x: x - vector.dx, y: y - vector.dy };
}

/** For each row of the target: no move at all, and then the vectors of the nearest seeds, nearest first. */
export function candidatesByRow({ target, sign }: Pairing, seeds: Seed[]): (y: number) => Vector[] {
  if (seeds.length === 0) return () => [STILL];
  const placed = seeds.map((seed) => (sign > 0 ? seed : sourceOf(seed))).sort((a, b) => a.y - b.y);
  // Entry i has the last seed of each of the latest vectors, of the first i seeds.
  function latestOf(ordered: Seed[]): Seed[][] {
    const latest: Seed[][] = [[]];
    for (const [i, seed] of ordered.entries()) {
      const stays = ({ vector, y }: Seed): boolean =>
        vector !== seed.vector && (Math.abs(y - seed.y) <= MAX_LEAD || isRounding(vector, seed.vector));
      latest.push([seed, ...latest[i].filter(stays)].slice(0, NEAREST));
    }
    return latest;
  }
  const [above, below] = [latestOf(placed), latestOf(placed.toReversed()).reverse()];
  const passedAt = new Int32Array(target.height);
  for (const [i, { y }] of placed.entries()) passedAt.fill(i + 1, y, placed[i + 1]?.y);
  const rows: Vector[][] = new Array(target.height);
  function nearestTo(y: number): Vector[] {
    const near = [...above[passedAt[y]], ...below[passedAt[y]]].sort(
      (a, b) => Math.abs(a.y - y) - Math.abs(b.y - y),
    );
    return [...new Set([STILL, ...near.map(({ vector }) => vector)])];
  }
  return (y) => (rows[y] ??= nearestTo(y));
}
