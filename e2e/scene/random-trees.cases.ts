// Random trees against a plain recursive painter.
import { sweep } from '../kit/index.ts';
import { randomTree, WAYS } from './random-tree.ts';

const RATIOS = [1.25, 1, 1.5, 2];

export default Object.assign(
  {},
  ...Object.keys(WAYS).flatMap((way, i) => [
    sweep(`a random tree is right after every frame: ${way}`, RATIOS, (ratio) =>
      randomTree(8 * ratio + 20 * i, way, ratio),
    ),
    sweep(`the same under a view: ${way}`, RATIOS.toReversed(), (ratio) =>
      randomTree(100 + 8 * ratio + 20 * i, way, ratio, { hasView: true }),
    ),
  ]),
);
