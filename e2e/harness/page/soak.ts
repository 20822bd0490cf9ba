import { compareRandomApp } from '../../auto/random-app.ts';
import { randomScene } from '../../scene/random-scene.ts';

/**
 * One seed of the long run: a Scene, or for every fourth seed the drop-in. A stale pixel stays until it is painted
 * over, so every tenth frame is compared.
 */
export async function soak(seed, frames, ratio) {
  if (seed % 4 === 3) await compareRandomApp(1000 + (seed >> 2), { frames, ratio, stride: 10 });
  else await randomScene(1000 + seed, { frames, pixelRatio: ratio, stride: 10, pans: seed % 4 === 2 });
}
