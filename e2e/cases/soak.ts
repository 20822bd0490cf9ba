import { randomScene } from './random-scene.ts';

/** One seed of the long run. A stale pixel stays until it is painted over, so every fifth frame is compared. */
export async function soak(seed, frames, pixelRatio) {
  await randomScene(1000 + seed, { frames, pixelRatio, stride: 5 });
}
