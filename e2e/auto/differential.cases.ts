// Random apps, with and without the drop-in.

import { DamageTracker } from 'touchup';
import { assert, each, IS_GPU, sweep, withProperty } from '../kit/index.ts';
import { compareRandomApp } from './random-app.ts';
import { compareBufferedApp } from './random-buffers.ts';
import { compareRandomPan } from './random-pan.ts';

const optionsFor = (seed) => ({ frames: IS_GPU ? 24 : 60, ratio: [1, 1.5, 2][seed % 3] });

const COMPARISONS = {
  'in place': () => compareRandomApp(0, { frames: 24 }),
  'in a pan': () => compareRandomPan(2, { frames: 18, ratio: 1 }),
};

export default {
  ...sweep('a random app sees no difference', [0, 1, 2, 3, 5, 6, 7, 18], (seed) =>
    compareRandomApp(seed, optionsFor(seed)),
  ),
  ...sweep('nor does one with a back buffer and an atlas', [0, 1, 2, 3, 4, 5], (seed) =>
    compareBufferedApp(seed, optionsFor(seed)),
  ),
  ...sweep(
    'a random pan leaves nothing stale, and is exact for a read or at rest',
    [2, 0, 3, 4, 5, 7, 8, 10, 25],
    (seed) => compareRandomPan(seed, { ...optionsFor(seed), frames: 18 }),
  ),

  ...each(
    'the comparison fails if small damage is dropped, though settling would mend that',
    Object.keys(COMPARISONS),
    async (name) => {
      const { addBox } = DamageTracker.prototype;
      function value(box) {
        if (box.right - box.left > 25 || box.bottom - box.top > 25) addBox.call(this, box);
      }
      const error = await withProperty(DamageTracker.prototype, 'addBox', { value }, COMPARISONS[name]).catch(
        String,
      );
      assert(/^Error: frame \d+/.test(error), `no frame was wrong: ${error}`);
    },
  ),
};
