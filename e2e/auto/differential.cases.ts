// Random apps, with and without the drop-in.

import { IS_GPU, sweep } from '../kit/index.ts';
import { compareRandomApp } from './random-app.ts';

export default sweep('a random app sees no difference', [0, 1, 2, 3, 5, 6, 7, 18], (seed) =>
  compareRandomApp(seed, { frames: IS_GPU ? 24 : 60, ratio: [1, 1.5, 2][seed % 3] }),
);
