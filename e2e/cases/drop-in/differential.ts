import { assert, each, IS_GPU } from '../kit.ts';
import { randomApp } from './random-app.ts';
import { newCanvas, twice } from './twice.ts';

export async function compareRandomApp(seed, { frames = 60, stride = 1, ratio = 1 } = {}) {
  const stats = await twice(randomApp(seed, { frames, stride, ratio }), () =>
    newCanvas(seed % 4 === 3, ratio),
  );
  const partial = stats.filter(({ full }) => !full).length;
  const reasons = [...new Set(stats.map(({ reason }) => reason))];
  assert(partial >= Math.min(frames / 10, 6), `only ${partial} frames were partial: ${reasons}`);
}

export const differential = each('a random app sees no difference', [0, 1, 2, 3, 5, 6, 7, 18], (seed) =>
  compareRandomApp(seed, { frames: IS_GPU ? 24 : 60, ratio: [1, 1.5, 2][seed % 3] }),
);
