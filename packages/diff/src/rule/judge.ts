/**
 * The rule that every verdict rests on. It takes two pictures that lie in place, and says which differences count.
 *
 * Pixels that differ by more than rounding are gathered into spots. A spot is judged as a whole, by how far it
 * displaces the ink that is there. If hardly at all, it is noise. If by less than a pixel, and the picture is like that
 * all over, it is part of one redrawing. Any other spot is a change.
 */
import type { Region } from '@touchup/region';
import { bandsOf, builder, regionOf, splitIntoClusters } from '@touchup/region/internal';
import { type Aligned, DITHER, distance, flagged } from '../bitmap.ts';
import { changedPixels, DEFAULT_THRESHOLD } from '../changed-pixels.ts';
import type { DiffOptions } from '../diff.ts';
import { isLossyThroughout } from './grain.ts';
import { findRedrawn } from './redrawn.ts';
import { judgeSpot, pixelsOf, type Spot } from './spot.ts';

export type RuleOptions = Pick<DiffOptions, 'threshold' | 'includeAA'>;

/** The two have no pixel in common. */
export interface Judgement {
  changed: Region;
  redrawn: Region;
}

/** The letters of a word are one spot. */
const SPOT_GAP = 4;
/** pixelmatch may count this many pixels of a pair's noise. A corner that is painted again has a few. */
const MAX_COUNTED_NOISE = 16;

export function judge(pair: Aligned, ignored: Region, options: RuleOptions): Judgement {
  const { threshold, includeAA = false } = options;
  const pixelmatch = (includeAA: boolean): Region =>
    changedPixels(pair, { threshold: threshold ?? DEFAULT_THRESHOLD, includeAA }).subtract(ignored);

  const differing = differingPixels(pair).subtract(ignored);
  const spots = withoutStrongNoise(pair, findSpots(pair, differing, includeAA), threshold);
  const redrawn = findRedrawn(pair, spots, ignored);
  const changed = differing.subtract(redrawn).subtract(pixelsOf(spots.filter(({ isNoise }) => isNoise)));
  if (threshold === undefined && !includeAA) return { changed, redrawn };

  // Who sets one of pixelmatch's options is held to all that it counts, and forgiven all within the threshold.
  const counted = pixelmatch(includeAA);
  const beyond = threshold === undefined ? differing : includeAA ? counted : pixelmatch(true);
  return {
    changed: changed.intersect(beyond).union(counted.subtract(redrawn)),
    redrawn: redrawn.intersect(beyond),
  };
}

function findSpots(pair: Aligned, differing: Region, includeAA: boolean): Spot[] {
  const spots = splitIntoClusters(bandsOf(differing), SPOT_GAP).map((bands) =>
    judgeSpot(pair, regionOf(bands), includeAA),
  );
  // Along a straight line, JPEG leaves faint lines rather than grain.
  const isInDoubt =
    spots.some(({ isGrain }) => isGrain) && spots.some(({ isWeak, isNoise }) => isWeak && !isNoise);
  if (!isInDoubt || !isLossyThroughout(pair)) return spots;
  return spots.map((spot) => ({ ...spot, isNoise: spot.isNoise || spot.isWeak }));
}

/** If pixelmatch counts too much of the noise, the spots in which it does are none. */
function withoutStrongNoise(pair: Aligned, spots: Spot[], threshold = DEFAULT_THRESHOLD): Spot[] {
  const noise = pixelsOf(spots.filter(({ isNoise }) => isNoise));
  if (noise.area <= MAX_COUNTED_NOISE) return spots;
  const isDifferent = new Uint8Array(pair.b.height);
  for (const { y, height } of noise) isDifferent.fill(1, y, y + height);
  const counted = changedPixels({ ...pair, isDifferent }, { threshold, includeAA: false }).intersect(noise);
  if (counted.area <= MAX_COUNTED_NOISE) return spots;
  return spots.map((spot) => ({ ...spot, isNoise: spot.isNoise && !counted.intersects(spot.pixels) }));
}

function differingPixels({ a, b, isDifferent }: Aligned): Region {
  const [wordsA, wordsB] = [a.words, b.words];
  builder.begin();
  for (const y of flagged(isDifferent)) {
    for (let row = y * a.width, at = row, end = row + a.width; at < end; at++) {
      if (wordsA[at] === wordsB[at]) continue;
      const start = at;
      while (at < end && distance(wordsA[at], wordsB[at]) > DITHER) at++;
      builder.addSpan(start - row, at - row);
    }
    builder.endBand(y, y + 1);
  }
  return regionOf(builder.finish());
}
