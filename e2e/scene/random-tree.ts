import { Region } from 'touchup';
import {
  assert,
  assertEmpty,
  assertSamePicture,
  differing,
  holdClock,
  IS_GPU,
  RASTERISER,
  rect,
  snapshot,
  until,
} from '../kit/index.ts';
import { growTree, SIZE } from './grow-tree.ts';
import { IDENTITY, placeAll, turned, viewMatrix } from './tree-model.ts';
import { checkBounds, checkExport, checkItemsAt, checkItemsIn } from './tree-queries.ts';

/** Plays random changes on a scene and on its model, too slowly for a gesture, and compares every `stride`th frame. */
export async function randomTree(
  seed,
  way,
  pixelRatio,
  { frames = 24, stride = 1, hasView = false, isEditor = false } = {},
) {
  const { scene, root, random, stats, actions, nodes, expected } = growTree(seed, way, pixelRatio, {
    hasView,
    isEditor,
  });
  const { range, whole, pick, chance } = random;
  const { canvas } = scene.scheduler;
  const tree = { scene, nodes: root.children, ratio: pixelRatio };
  const length = (max) => (chance(0.5) ? whole(0, max) : range(0, max));

  const somePoint = () => ({ x: range(0, SIZE.width), y: range(0, SIZE.height) });
  function checkQueries(frame) {
    for (let i = 0; i < 5; i++) checkItemsAt(tree, somePoint());
    if (!isEditor) return;
    const { x, y } = somePoint();
    checkItemsIn(tree, rect(x - range(1, 60), y - range(1, 60), 61, 61), { x, y });
    checkBounds(tree, pick(nodes()));
    const matrix = turned([1, 0, 0, 1, length(99), length(99)], pick([0, 0, 0.3]), pick([0.3, 1, 2]));
    if (frame % 4 === 0) checkExport(tree, chance(0.5) ? pick(nodes()) : undefined, matrix);
  }
  /** What leaks from a clip on Chromium's GPU path differs between plain repaints, so in motion it may be faintly off. */
  function withLeaksOf(picture, shown) {
    if (RASTERISER !== 'gpu') return shown;
    const rims = placeAll(root.children, viewMatrix(scene.view, pixelRatio))
      .filter(({ node, clips }) => node.clip && clips.at(-1).matrix === IDENTITY)
      .map(({ clips }) => Region.fromRects(clips.at(-1).rects))
      .flatMap((clip) => [...clip.inflate(1).subtract(clip)]);
    const faint = differing(shown, picture).subtract(differing(shown, picture, 64));
    for (const { x, y, width, height } of faint.intersect(Region.fromRects(rims))) {
      for (let row = y, at = 4 * (y * shown.width + x); row < y + height; row++, at += 4 * shown.width)
        shown.data.set(picture.data.subarray(at, at + 4 * width), at);
    }
    return shown;
  }

  const clock = holdClock();
  for (let frame = 0; frame < frames; frame++) {
    for (let i = whole(1, 5); i > 0; i--) pick(actions)();
    clock.advance(500);
    scene.scheduler.flush();
    if (frame % stride < stride - 1) continue;
    const picture = expected();
    assertSamePicture(
      withLeaksOf(picture, snapshot(canvas)),
      picture,
      way === 'exact' || (way === 'settling' && !IS_GPU) ? 'exact' : 'shifted',
      `frame ${frame}`,
    );
    checkQueries(frame);
  }
  clock.release();
  const partial = stats.filter(({ full }) => !full).length;
  assert(partial > frames / 4, `only ${partial} frames were partial`);
  assertEmpty(scene.scheduler.verify(), 'verify');
  if (way === 'settling') {
    await until(() => stats.at(-1).full);
    assertSamePicture(snapshot(canvas), expected(), 'exact', 'at rest');
  }
  scene.dispose();
  canvas.remove();
}
