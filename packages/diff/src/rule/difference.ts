import { type Aligned, channel, DITHER, premultiply, strongestChannel } from '../bitmap.ts';

/** How two pictures differ at a pixel, in the channel where that is most. All in levels. */
export interface Difference {
  /** Of the pixel alone. */
  own: number;
  /** Of both pictures slightly blurred, so that ink which has only shifted mostly cancels. */
  blurred: number;
  /** Between the darkest and the lightest pixel around it, in the picture where that is less. */
  contrast: number;
  /** By how much the pixel is darker or lighter than all around it in the other picture. No shift does that. */
  overshoot: number;
}

/** A 3×3 box blur, applied twice. */
const WEIGHTS = [1, 2, 3, 2, 1];
const RADIUS = 2;
const TOTAL_WEIGHT = 81;

export function differenceAt({ a, b }: Aligned, x: number, y: number): Difference {
  const { width, height } = a;
  const pixelA = premultiply(a.words[y * width + x]);
  const pixelB = premultiply(b.words[y * width + x]);
  const shift = strongestChannel(pixelA, pixelB);
  let sum = 0;
  let minA = 255;
  let minB = 255;
  let maxA = 0;
  let maxB = 0;
  for (let v = -RADIUS; v <= RADIUS; v++) {
    const row = Math.min(Math.max(y + v, 0), height - 1) * width;
    for (let u = -RADIUS; u <= RADIUS; u++) {
      const at = row + Math.min(Math.max(x + u, 0), width - 1);
      const levelA = channel(premultiply(a.words[at]), shift);
      const levelB = channel(premultiply(b.words[at]), shift);
      sum += WEIGHTS[v + RADIUS] * WEIGHTS[u + RADIUS] * (levelB - levelA);
      minA = Math.min(minA, levelA);
      maxA = Math.max(maxA, levelA);
      minB = Math.min(minB, levelB);
      maxB = Math.max(maxB, levelB);
    }
  }
  const ownA = channel(pixelA, shift);
  const ownB = channel(pixelB, shift);
  return {
    own: Math.abs(ownB - ownA),
    blurred: Math.abs(sum) / TOTAL_WEIGHT,
    contrast: Math.min(maxA - minA, maxB - minB),
    overshoot: Math.max(ownA - maxB, minB - ownA, ownB - maxA, minA - ownB),
  };
}

/** The blurred difference as a share of the contrast. A straight edge that moves by a whole pixel has a third. */
export function displacementOf({ blurred, contrast }: Difference): number {
  return blurred <= DITHER ? 0 : (blurred - DITHER) / contrast;
}
