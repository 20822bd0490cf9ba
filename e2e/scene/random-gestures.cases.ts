// Random gestures against a plain recursive painter.
import { assert, sweep } from '../kit/index.ts';
import { randomGestures } from './random-gestures.ts';

const RATIOS = [1, 1.25, 1.5, 2];
const SEEDS = { settling: [4, 1, 6, 3], clip: [9, 8], 'on a board': [1, 2, 3, 4] };

export default Object.assign(
  {},
  ...Object.entries(SEEDS).map(([way, seeds]) =>
    sweep(`random gestures keep their promise in every frame: ${way}`, seeds, async (seed) => {
      const composed = await randomGestures(seed, way === 'clip' ? way : 'settling', RATIOS[seed % 4], {
        hasBoard: way === 'on a board',
      });
      assert(composed >= 8, `only ${composed} frames had layers`);
    }),
  ),
);
