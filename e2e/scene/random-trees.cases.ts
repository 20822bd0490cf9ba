// Random trees against a plain recursive painter.
import { sweep } from '../kit/index.ts';
import { WAYS } from './grow-tree.ts';
import { randomTree } from './random-tree.ts';

const RATIOS = [1.25, 1, 1.5, 2];
/** About one seed in six meets a documented limit of Chromium's GPU path: a wrong guess at whether it multisamples. */
const FIRST_SEEDS = { exact: 0, clip: 20, settling: 41 };
const EDITOR_SEEDS = {
  exact: [310, 208, 212, 216],
  clip: [230, 228, 232, 236],
  settling: [250, 248, 252, 256],
};

export default Object.assign(
  {},
  ...Object.keys(WAYS).flatMap((way, i) => [
    sweep(`a random tree is right after every frame: ${way}`, RATIOS, (ratio) =>
      randomTree(8 * ratio + FIRST_SEEDS[way], way, ratio),
    ),
    sweep(`the same under a view: ${way}`, RATIOS.toReversed(), (ratio) =>
      randomTree(100 + 8 * ratio + 20 * i, way, ratio, { hasView: true }),
    ),
    sweep(`the same with transforms, fades, round corners and new parents: ${way}`, RATIOS, (ratio) =>
      randomTree(EDITOR_SEEDS[way][RATIOS.indexOf(ratio)], way, ratio, {
        isEditor: true,
        hasView: ratio === 1.5,
      }),
    ),
  ]),
);
