import type { Region } from '@touchup/region';
import { type Aligned, channel, DITHER, forEachDifference, premultiply, somePixel } from '../bitmap.ts';
import { unionOf } from '../changed-pixels.ts';
import { differenceAt, displacementOf } from './difference.ts';
import { isGrainy, MAX_GRAIN, MAX_GRAIN_OFFSET } from './grain.ts';

/** Differing pixels that lie close together. */
export interface Spot {
  pixels: Region;
  /** The most of any pixel, or just some value above `MAX_REDRAWING`. Infinite if it is more than anti-aliasing. */
  displacement: number;
  /** Whether a blur leaves no more of it than of grain. */
  isWeak: boolean;
  isGrain: boolean;
  /** Whether it passes. */
  isNoise: boolean;
}

/** Another rasteriser displaces ink by up to a quarter. Another digit mostly does by more. */
export const MAX_REDRAWING = 0.3;
/** Noise displaces it by up to 0.07. A comma for a full stop, in grey text of 12 px, does by 0.09. */
const MAX_NOISE = 1 / 13;
/** Noise takes a pixel at most this share of the way across its edge. */
const MAX_NOISE_IN_PIXEL = 0.4;
/** A corner has at most this many pixels, and a word has more. */
export const FEW_PIXELS = 100;
/** So few pixels may differ by this many levels, even where there is no edge. */
const MAX_SPECK = 12;
/** This share is as good as all. */
const NEARLY_ALL = 0.9;
/** A small thing has another colour once this many of its pixels overshoot by more than this many levels. */
const OVERSHOOT = { pixels: 4, levels: 4 };

export function judgeSpot(pair: Aligned, pixels: Region, includeAA: boolean): Spot {
  const { area } = pixels;
  const isFew = area <= FEW_PIXELS;
  const { net, total } = sumDifferences(pair, pixels);
  // As under another colour or a bolder font. Ink that has shifted darkens one side as much as it lightens the other.
  const isOneSided = net >= NEARLY_ALL * total;
  let displacement = isOneSided && !isFew ? Infinity : 0;
  let isWeak = displacement === 0 || total <= MAX_GRAIN_OFFSET * area;
  let [isFaint, overshoots, flips] = [!includeAA, 0, 0];
  somePixel(pixels, (x, y) => {
    const difference = differenceAt(pair, x, y);
    const { own, blurred, contrast, overshoot } = difference;
    if (overshoot > OVERSHOOT.levels) overshoots++;
    if (own > MAX_SPECK && own >= NEARLY_ALL * contrast) flips++;
    displacement = Math.max(displacement, displacementOf(difference));
    isFaint &&= own <= (isFew ? MAX_SPECK : DITHER) + MAX_NOISE_IN_PIXEL * contrast;
    isWeak &&= blurred <= MAX_GRAIN + MAX_NOISE * contrast;
    return displacement > MAX_REDRAWING && !isWeak;
  });
  // Another colour, or an edge that has moved by a whole pixel.
  if ((isOneSided && overshoots >= OVERSHOOT.pixels) || (!isFew && flips > area / 2)) displacement = Infinity;
  const isEdgeNoise = isFaint && displacement <= MAX_NOISE && (isFew || longestLine(pixels) <= FEW_PIXELS);
  const isGrain = !isEdgeNoise && isWeak && isGrainy(pair, pixels);
  return { pixels, displacement, isWeak, isGrain, isNoise: isEdgeNoise || isGrain };
}

export function pixelsOf(spots: Spot[]): Region {
  return unionOf(spots.map(({ pixels }) => pixels));
}

/** The most pixels in an unbroken row or column. */
function longestLine(pixels: Region): number {
  const { x: left, width: columns } = pixels.bounds;
  const [tops, bottoms] = [new Int32Array(columns), new Int32Array(columns).fill(-1)];
  let longest = 0;
  for (const { x, y, width, height } of pixels) {
    for (let column = x - left; column < x - left + width; column++) {
      if (bottoms[column] !== y) tops[column] = y;
      bottoms[column] = y + height;
      longest = Math.max(longest, width, y + height - tops[column]);
    }
  }
  return longest;
}

/** In the channel that differs most: the sum of its rises and falls, and what they leave of each other. */
function sumDifferences({ a, b }: Aligned, pixels: Region): { net: number; total: number } {
  const nets = [0, 0, 0, 0];
  const totals = [0, 0, 0, 0];
  forEachDifference(
    a,
    b,
    pixels,
    () => 0,
    (inA, inB, count) => {
      const pixelA = premultiply(inA);
      const pixelB = premultiply(inB);
      for (let i = 0; i < 4; i++) {
        const rise = count * (channel(pixelB, 8 * i) - channel(pixelA, 8 * i));
        nets[i] += rise;
        totals[i] += Math.abs(rise);
      }
    },
  );
  const strongest = totals.indexOf(Math.max(...totals));
  return { net: Math.abs(nets[strongest]), total: totals[strongest] };
}
