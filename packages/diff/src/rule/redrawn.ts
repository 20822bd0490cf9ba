// Other hinting, LCD text or another rasteriser: edges differ all over the picture, and the ink is still where it was.
import { type Rect, Region } from '@touchup/region';
import { boxToRect } from '@touchup/region/internal';
import {
  type Aligned,
  type Bitmap,
  CONTEXT_ROWS,
  channel,
  DITHER,
  forEachEdge,
  forEachPixel,
  premultiply,
} from '../bitmap.ts';
import { differenceAt, displacementOf } from './difference.ts';
import { FEW_PIXELS, MAX_REDRAWING, pixelsOf, type Spot } from './spot.ts';

/** "All over" is at least this many pixels in words or long curves, and this share of the picture's edges. */
const MIN_PIXELS = 200;
const MIN_SHARE_OF_EDGES = 1 / 16;
/** Or it is with this many spots of noise. A GPU draws text as software does, but every curve and corner otherwise. */
const MANY_SPOTS = 12;
/** There have to be this many spots with their ink in place for each other one. A larger font leaves far fewer. */
const MAJORITY = 2;
/** A pixel stands out if it displaces ink this many times as far as three quarters of the spots do at most. */
const STANDS_OUT = 2;
/** But never with less than this, which even a mild redrawing has somewhere. */
const MIN_STANDING_OUT = 0.2;
/** Other hinting or LCD text gives a word up to 0.09 more or less ink. The next grey of a palette gives 0.16. */
const MAX_INK_CHANGE = 1 / 8;

/** The pixels of the spots that a redrawing explains. Empty if the picture is not redrawn. */
export function findRedrawn(pair: Aligned, spots: Spot[], ignored: Region): Region {
  const inPlace = spots.filter(({ displacement, isGrain }) => displacement <= MAX_REDRAWING && !isGrain);
  const others = spots.filter(({ displacement, isNoise }) => displacement > MAX_REDRAWING && !isNoise);
  const area = inPlace.reduce((sum, { pixels: { area } }) => sum + (area > FEW_PIXELS ? area : 0), 0);
  const isCandidate = inPlace.some(({ isNoise }) => !isNoise) && inPlace.length >= MAJORITY * others.length;
  if (!isCandidate || area < MIN_PIXELS) return Region.empty;
  const noise = inPlace.filter(({ isNoise }) => isNoise);
  if (noise.length < MANY_SPOTS && area < MIN_SHARE_OF_EDGES * countEdges(pair.b, ignored))
    return Region.empty;

  const usual = inPlace.map(({ displacement }) => displacement).sort((p, q) => p - q);
  const quartile = usual[Math.floor(0.75 * (usual.length - 1))];
  const limit = Math.min(Math.max(STANDS_OUT * quartile, MIN_STANDING_OUT), MAX_REDRAWING);
  const explained = spots.filter(
    ({ pixels, displacement, isNoise }) => isNoise || (displacement < Infinity && keepsItsInk(pair, pixels)),
  );
  const standingOut: Rect[] = [];
  for (const { pixels, displacement, isNoise } of explained) {
    if (isNoise || displacement <= limit) continue;
    forEachPixel(pixels, (x, y) => {
      if (displacementOf(differenceAt(pair, x, y)) > limit) standingOut.push({ x, y, width: 1, height: 1 });
    });
  }
  return pixelsOf(explained).subtract(Region.fromRects(standingOut));
}

/** Whether a word stands out from its ground as much as before, in each channel. Of a speck, that cannot be told. */
function keepsItsInk({ a, b }: Aligned, word: Region): boolean {
  if (word.area <= FEW_PIXELS) return true;
  const around = word.inflate(CONTEXT_ROWS).intersect(boxToRect(b.box));
  const counts = new Map<number, number>();
  forEachPixel(
    around,
    (x, y) => void counts.set(b.words[y * b.width + x], (counts.get(b.words[y * b.width + x]) ?? 0) + 1),
  );
  const ground = premultiply([...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0]);
  const [old, now] = [a, b].map(({ words, width }) => {
    const ink = [0, 0, 0, 0];
    forEachPixel(around, (x, y) => {
      const pixel = premultiply(words[y * width + x]);
      for (let i = 0; i < 4; i++) ink[i] += Math.abs(channel(pixel, 8 * i) - channel(ground, 8 * i));
    });
    return ink;
  });
  const allowed = Math.max(MAX_INK_CHANGE * Math.max(...old, ...now), DITHER * around.area);
  return old.every((ink, i) => Math.abs(now[i] - ink) <= allowed);
}

function countEdges(image: Bitmap, ignored: Region): number {
  let count = 0;
  forEachEdge(image, ignored, () => count++);
  return count;
}
