// Random apps, with and without the drop-in.

import { IS_GPU, sweep } from '../kit/index.ts';
import { compareRandomApp } from './random-app.ts';
import { compareBufferedApp } from './random-buffers.ts';

const optionsFor = (seed) => ({ frames: IS_GPU ? 24 : 60, ratio: [1, 1.5, 2][seed % 3] });

export default {
  ...sweep('a random app sees no difference', [0, 1, 2, 3, 5, 6, 7, 18], (seed) =>
    compareRandomApp(seed, optionsFor(seed)),
  ),
  ...sweep('nor does one with a back buffer and an atlas', [0, 1, 2, 3, 4, 5], (seed) =>
    compareBufferedApp(seed, optionsFor(seed)),
  ),
};
