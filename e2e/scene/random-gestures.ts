// Random gestures on a random tree, with all that may happen meanwhile. Every frame is compared with a plain repaint.
import {
  assert,
  assertEmpty,
  assertSamePicture,
  countingBitmaps,
  holdClock,
  RASTERISER,
  rect,
  snapshot,
  until,
  withProperty,
} from '../kit/index.ts';
import { assertNearPicture } from './gesture-oracle.ts';
import { growTree, SIZE } from './grow-tree.ts';

/** Layers, and the one scratch canvas. */
const BUDGET = 4.5;
const BLENDS = ['multiply', 'lighter', 'destination-out', 'difference'];

/** Many small shapes in one drawing, so that a small tree is worth layers. */
function confetti({ range, color }, count, side, mode = 'source-over') {
  const dots = Array.from({ length: count }, () => [color(), range(0, side), range(0, side), range(3, 9)]);
  return (ctx) => {
    ctx.globalCompositeOperation = mode;
    for (const [fillStyle, x, y, radius] of dots) {
      Object.assign(ctx, { fillStyle }).beginPath();
      ctx.arc(x, y, radius, 0, 7);
      ctx.fill();
    }
  };
}

/** Each returns the step of a new gesture. */
function gestureMakers({ scene, random, nodes, panes, change }) {
  const { range, pick, chance } = random;
  const speed = () => (chance(0.3) ? Math.round(range(-9, 9)) : range(-9, 9));
  const anyNode = () => pick(chance(0.7) ? panes() : nodes());
  const drag =
    (node = anyNode(), dx = speed(), dy = speed()) =>
    () =>
      change(node, { x: node.x + dx, y: node.y + dy });
  return {
    drag,
    scroll:
      (node = pick(panes()), dx = chance(0.5) ? speed() : 0, dy = 2 * speed()) =>
      () =>
        change(node, { scrollX: node.scrollX + dx, scrollY: node.scrollY + dy }),
    zoom:
      (node = anyNode(), by = range(0.95, 1.05)) =>
      () =>
        change(Object.assign(node, { isPlain: false }), { scale: node.scale * by }),
    turn:
      (node = anyNode(), by = range(-0.05, 0.05)) =>
      () =>
        change(Object.assign(node, { isPlain: false }), { rotation: node.rotation + by }),
    fade:
      (node = anyNode()) =>
      () =>
        change(Object.assign(node, { isPlain: false }), { opacity: pick([1, 0, 0.3, 0.5, 0.7, 0.9]) }),
    pan:
      (dx = speed(), dy = speed()) =>
      () =>
        scene.setView({ x: scene.view.x + dx, y: scene.view.y + dy }),
    pinch:
      (by = scene.view.scale > 1 ? range(0.95, 1) : range(1, 1.05), dx = speed()) =>
      () =>
        scene.setView({ x: scene.view.x + dx, scale: scene.view.scale * by }),
    redraw:
      (node = pick(nodes().filter(({ isConfetti }) => isConfetti))) =>
      () =>
        node && change(node, { draw: confetti(random, 6, 40) }),
    dragEach(dx = speed(), dy = speed()) {
      const steps = nodes()
        .filter(() => chance(0.1))
        .map((node) => drag(node, dx, dy));
      return () => steps.map((step) => step());
    },
  };
}

/** A pane with a background, and in it groups that span it. Returns their gestures, and changes that may upset those. */
function addBoard({ random, root, nodes, add, change }, { drag, zoom, turn, scroll }) {
  const { range, whole, pick, chance, color } = random;
  const clip = rect(0, 0, 300, 220);
  const board = add(
    root,
    { clip: [clip], hasRectClip: true, isPane: true },
    { clip },
    { x: 60, y: 40, z: 2 },
  );
  change(board, { background: 'white', opacity: 1, cornerRadius: 0 });
  function addConfetti(parent, z = 0, mode = chance(0.02) ? pick(BLENDS) : undefined) {
    const draw = confetti(random, 14, 110, mode);
    const at = { x: range(-60, 260), y: range(-60, 180), z };
    return add(parent, { draw, isPlain: true, isConfetti: true }, { draw }, at);
  }
  const groups = [0, 1].map(() => add(board, {}, {}, { x: 0, y: 0, z: 0 }));
  for (let i = 0; i < 24; i++) addConfetti(i < 6 ? board : groups[i % 2]);
  const anyGroup = () => groups[+chance(0.2)];
  const within = (node) => node && (node === board || within(node.parent));
  const anyChild = () => pick(nodes().filter(({ parent }) => within(parent))) ?? board;
  function together(siblings, dx = range(-9, 9), dy = range(-9, 9)) {
    const steps = siblings.map((node) => drag(node, dx, dy));
    return () => steps.map((step) => chance(0.003) || step());
  }
  return {
    makers: [
      ...[drag, zoom, turn].map((make) => () => make(anyGroup())),
      () => scroll(board),
      () => together(groups),
      () => together(board.children.slice(whole(0, 3))),
      () => together(anyGroup().children.slice(whole(0, 3))),
    ],
    actions: [
      () => addConfetti(board, whole(-1, 1)),
      () => addConfetti(anyGroup()),
      () => change(anyChild(), { z: whole(-1, 1) }),
      () => change(anyChild(), { visible: chance(0.3) }),
      () =>
        change(anyChild(), {
          draw: confetti(random, 6, 40),
          paint: undefined,
          opaque: undefined,
          bounds: undefined,
        }),
      () => drag(anyChild())(),
      () => board.clip && change(board, { background: pick(['white', 'pink', color()]) }),
    ],
  };
}

/** Returns how many frames were put together from layers. */
export function randomGestures(
  seed,
  way,
  pixelRatio,
  { gestures = 5, frames = 9, stride = 1, hasBoard = false } = {},
) {
  const tree = growTree(seed, way, pixelRatio, { isEditor: true, isSettled: false });
  const { scene, root, random, stats, panes, add, expected } = tree;
  const { range, whole, pick, chance } = random;
  const { scheduler } = scene;
  const { canvas } = scheduler;
  const allMakers = gestureMakers(tree);
  const { makers, actions } = hasBoard
    ? addBoard(tree, allMakers)
    : { ...tree, makers: Object.values(allMakers) };
  // A partial frame of these shapes is exact only with the remedy for concave paths, which would be the bottom of every run.
  const assertRepaint = (picture, what) =>
    assertSamePicture(picture, expected(), RASTERISER === 'gpu' ? 'shifted' : 'exact', what);

  for (const parent of [root, root, root, ...panes()]) {
    for (let i = 0; i < 3; i++) {
      const draw = chance(0.07) ? confetti(random, 4, 40, pick(BLENDS)) : confetti(random, 14, 110);
      const bounds = chance(0.3) ? rect(-9, -9, 128, 128) : undefined;
      const at = {
        x: range(-40, parent === root ? 350 : 100),
        y: range(-40, parent === root ? 230 : 100),
        z: whole(0, 2),
      };
      add(parent, { draw, bounds, isPlain: true, isConfetti: true }, { draw, bounds }, at);
    }
  }

  return countingBitmaps(async (_, made) => {
    const bitmaps = new Set();
    const pixels = () => [...bitmaps].reduce((sum, { width, height }) => sum + width * height, 0);
    async function paint(hasRoom) {
      made.clear();
      const refuse = { value: () => null, writable: true };
      if (hasRoom) scheduler.flush();
      else await withProperty(HTMLCanvasElement.prototype, 'getContext', refuse, () => scheduler.flush());
      for (const each of made) bitmaps.add(each);
    }
    const mishaps = [
      () => scheduler.resize({ width: SIZE.width - whole(0, 30), height: SIZE.height }, pixelRatio),
      () => [
        canvas.getContext('2d').clearRect(0, 0, 9999, 9999),
        canvas.dispatchEvent(new Event('contextrestored')),
      ],
      () => {
        for (const bitmap of [...bitmaps].filter(({ width }) => width > 0)) {
          bitmap.getContext('2d').clearRect(0, 0, 9999, 9999);
          bitmap.dispatchEvent(new Event('contextlost'));
        }
      },
    ];

    const clock = holdClock();
    await paint(true);
    for (let gesture = 0; gesture < gestures; gesture++) {
      const steps = Array.from({ length: pick([1, 1, 2, 3]) }, () => pick(makers)());
      for (let frame = 0; frame < frames; frame++) {
        const what = `gesture ${gesture}, frame ${frame}`;
        for (const step of steps) if (chance(0.93)) step();
        if (chance(0.3)) pick(actions)();
        if (chance(0.03)) pick(mishaps)();
        await paint(hasFades(tree) || chance(0.93));
        if (frame % stride < stride - 1) continue;
        assertNearPicture(snapshot(canvas), expected(), what);
        assert(
          pixels() <= BUDGET * canvas.width * canvas.height + 9999,
          `${what}: ${pixels()} pixels in bitmaps`,
        );
        if (chance(0.2)) assertEmpty(scheduler.verify(), `${what}: verify`);
      }
      if (chance(0.5)) continue;
      clock.advance(500);
      if (way !== 'settling' || !stats.at(-1).drawn) continue;
      canvas.toDataURL();
      assertRepaint(snapshot(canvas), `gesture ${gesture}, after a read`);
    }
    clock.release();
    const composed = stats.filter(({ drawn }) => drawn).length;
    if (way !== 'exact') await until(() => stats.at(-1).full);
    assertRepaint(snapshot(canvas), 'at rest');
    scene.dispose();
    canvas.remove();
    return composed;
  });
}

/** A fade cannot be drawn at all without a second canvas. */
const hasFades = ({ nodes }) => nodes().some(({ opacity }) => opacity < 1);
