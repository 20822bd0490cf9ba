import { compareRandomApp } from '../../auto/random-app.ts';
import { compareRandomPan } from '../../auto/random-pan.ts';
import { WAYS } from '../../scene/grow-tree.ts';
import { randomGestures } from '../../scene/random-gestures.ts';
import { randomScene } from '../../scene/random-scene.ts';
import { randomTree } from '../../scene/random-tree.ts';

/** A stale pixel stays until it is painted over, so these compare only every tenth frame. */
const KINDS = [
  (seed, frames, pixelRatio) => randomScene(seed, { frames, pixelRatio, stride: 10, pans: false }),
  (seed, frames, pixelRatio) => randomScene(seed, { frames, pixelRatio, stride: 10, pans: true }),
  (seed, frames, ratio) =>
    randomTree(seed, Object.keys(WAYS)[(seed >> 1) % 3], ratio, {
      frames,
      stride: 10,
      hasView: seed % 2 === 1,
    }),
  (seed, frames, ratio) =>
    randomGestures(seed, 'settling', ratio, { gestures: frames / 10, frames: 10, stride: 10 }),
  (seed, frames, ratio) => compareRandomApp(seed, { frames, ratio, stride: 10 }),
  (seed, frames, ratio) => compareRandomPan(seed, { frames, ratio, stride: 10 }),
];

/** One run of the long test: by turns a flat Scene, one under a view, a tree, gestures on one, the drop-in, and its whole-pixel pans. */
export const soak = async (run, frames, ratio) =>
  KINDS[run % KINDS.length](1000 + Math.floor(run / KINDS.length), frames, ratio);
