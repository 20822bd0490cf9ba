import { Scene } from 'touchup';
import {
  addCanvas,
  assertEmpty,
  assertSamePicture,
  each,
  equal,
  frames,
  fullRepaint,
  localFont,
  RASTERISER,
  rect,
  seeded,
  snapshot,
  throws,
} from './kit.ts';
import { runProgram } from './programs.ts';
import { randomScene, settleAntialiasing } from './random-scene.ts';

const create = (options = {}) =>
  new Scene(addCanvas(), { size: { width: 320, height: 200 }, pixelRatio: 1, ...options });
const square = (ctx) => ctx.fillRect(0, 0, 20, 20);

/** Draws a square, and counts the times that it was measured and painted. */
function counted(counts, name) {
  return (ctx) => {
    counts[name] = (counts[name] ?? 0) + 1;
    square(ctx);
  };
}

/** Where strokes decide on multisampling, an item with bounds is looked into once. */
const PEEKS = +(RASTERISER === 'gpu');

export const scenes = {
  ...each('a random scene equals a full repaint after every frame', [1, 2, 3, 4, 5, 6], (seed) =>
    randomScene(seed),
  ),

  ...each(
    'a crowd of plain fills, which share their state, equals a full repaint',
    [1, 1.25, 2],
    (pixelRatio) => {
      const { range, pick, color, chance } = seeded(pixelRatio * 4);
      const size = () => (chance(0.2) ? range(0.05, 1) : range(1, 14));
      const shapes = [
        () => [['ellipse', 0, 0, size(), size(), range(0, 3), 0, 7], ['fill']],
        () => [['fillRect', 0, 0, size(), size()]],
        () => [
          ['moveTo', 0, 0],
          ['bezierCurveTo', size(), -size(), -size(), size(), size(), size()],
          ['fill'],
        ],
      ];
      const scene = create({ pixelRatio });
      const models = Array.from({ length: 1500 }, () => {
        const program = [['fillStyle', chance(0.05) ? 'no colour' : color()], ...pick(shapes)()];
        return {
          program,
          item: scene.add({ x: range(0, 320), y: range(0, 200), draw: (ctx) => runProgram(program, ctx) }),
        };
      });
      for (let frame = 0; frame < 1000; frame++) {
        const { item } = pick(models);
        item.update({ x: item.x + range(-9, 9), y: item.y + range(-9, 9) });
        scene.scheduler.flush();
      }
      const drawAll = (ctx) => {
        for (const { item, program } of models)
          runProgram([['save'], ['translate', item.x, item.y], ['beginPath'], ...program, ['restore']], ctx);
      };
      const { canvas } = scene.scheduler;
      assertSamePicture(snapshot(canvas), fullRepaint(canvas, drawAll, pixelRatio), 'exact');
    },
  ),

  'pie slices among concave paths are exact once anti-aliasing is settled'() {
    const { range, pick } = seeded(5);
    const scene = create();
    scene.add({ draw: settleAntialiasing, z: -Infinity });
    const arrow = [['moveTo', 0, 0], ['lineTo', 80, 9], ['lineTo', 9, 9], ['lineTo', 9, 80], ['fill']];
    for (let x = 0; x < 80; x += 10) scene.add({ x, draw: (ctx) => runProgram(arrow, ctx) });
    const slices = Array.from({ length: 200 }, () => {
      const start = range(0, 6);
      const program = [['moveTo', 0, 0], ['arc', 0, 0, range(5, 12), start, start + range(1, 5)], ['fill']];
      return scene.add({ x: range(0, 320), y: range(0, 200), draw: (ctx) => runProgram(program, ctx) });
    });
    for (let frame = 0; frame < 100; frame++) {
      pick(slices).update({ x: range(0, 320) });
      scene.scheduler.flush();
    }
    assertEmpty(scene.scheduler.verify(), 'stale');
  },

  ...each(
    'a pattern looks the same with and without a gradient before it',
    ['set first', 'set after a colour'],
    (order) => {
      const tile = Object.assign(addCanvas(), { width: 8, height: 8 });
      Object.assign(tile.getContext('2d'), { fillStyle: '#37a' }).fillRect(0, 0, 5, 5);
      const gradient = tile.getContext('2d').createLinearGradient(0, 0, 20, 0);
      gradient.addColorStop(0, 'red');
      gradient.addColorStop(1, 'blue');
      const scene = create({ background: 'white' });
      const [, patterned] = [gradient, tile.getContext('2d').createPattern(tile, 'repeat')].map(
        (fillStyle, i) =>
          scene.add({
            x: i * 100.5,
            draw(ctx) {
              if (order !== 'set first') ctx.fillStyle = 'red';
              ctx.fillStyle = fillStyle;
              square(ctx);
            },
          }),
      );
      scene.scheduler.flush();
      patterned.invalidate();
      scene.scheduler.flush();
      assertEmpty(scene.scheduler.verify(), 'stale');
    },
  ),

  'a move does not measure, and draws only the neighbours'() {
    const counts = {};
    const scene = create();
    const mover = scene.add({ draw: counted(counts, 'mover') });
    scene.add({ draw: counted(counts, 'near'), x: 25 });
    scene.add({ draw: counted(counts, 'far'), x: 200 });
    scene.add({ draw: counted(counts, 'given'), x: 200, bounds: rect(0, 0, 20, 20) });
    scene.scheduler.flush();
    equal(counts, { mover: 2, near: 2, far: 2, given: 1 + PEEKS });
    for (const x of [100, 10]) mover.update({ x });
    scene.scheduler.flush();
    equal(counts, { mover: 3, near: 3, far: 2, given: 1 + PEEKS });
    mover.update({ x: 10 });
    equal(scene.scheduler.flush(), undefined);
  },

  'items behind opaque ones are skipped'() {
    const counts = {};
    const scene = create();
    const bounds = rect(0, 0, 20, 20);
    scene.add({ draw: counted(counts, 'hidden'), x: 40, y: 10, bounds });
    scene.add({ draw: counted(counts, 'peeking'), x: 90, y: 10, bounds });
    const walls = [0, 50].map((x) =>
      scene.add({ draw: (ctx) => ctx.fillRect(0, 0, 50, 50), x, opaque: rect(0, 0, 50, 50) }),
    );
    scene.scheduler.flush();
    equal([counts.hidden ?? 0, counts.peeking], [PEEKS, 1 + PEEKS]);
    walls[0].remove();
    scene.scheduler.flush();
    equal(counts.hidden, 1 + PEEKS);
  },

  'when thousands of items change at once, each is found where it has gone'() {
    const scene = create();
    const items = Array.from({ length: 2000 }, (_, i) => scene.add({ draw: square, x: i % 50, y: i % 40 }));
    scene.scheduler.flush();
    for (const item of items) item.x += 100;
    equal(scene.scheduler.flush().full, true);
    items.at(-1).y += 70;
    equal(scene.scheduler.flush().full, false);
    equal([scene.itemsAt(5, 5).length, scene.scheduler.verify().area], [0, 0]);
  },

  'itemsAt is topmost first, and up to date before a frame'() {
    const scene = create();
    const items = [{ z: 1 }, {}, {}, { visible: false }, { x: 50 }].map((options) =>
      scene.add({ draw: square, ...options }),
    );
    const at = (x, y) => scene.itemsAt(x, y).map((item) => items.indexOf(item));
    equal([at(5, 5), at(55, 5), at(30, 5)], [[0, 2, 1], [4], []]);
    items[0].remove();
    items[0].update({ x: 1 });
    equal(at(5, 5), [2, 1]);
  },

  'an item that replaces the transform is treated as covering the canvas'() {
    const scene = create();
    const item = scene.add({ draw: (ctx) => [ctx.resetTransform(), square(ctx)], x: 100 });
    scene.scheduler.flush();
    scene.scheduler.invalidate(rect(5, 5, 5, 5));
    scene.scheduler.flush();
    assertEmpty(scene.scheduler.verify(), 'stale');
    item.update({ x: 5 });
    equal(scene.scheduler.flush().full, true);
  },

  'a refused update changes nothing, and an item that throws can be mended'() {
    const scene = create();
    const item = scene.add({ draw: square });
    throws(() => item.update({ x: 5, y: NaN }), /RangeError: y .*NaN/);
    throws(() => scene.add({}), /TypeError: draw .*undefined/);
    equal(item.x, 0);
    item.update({ draw: (ctx) => ctx.nope() });
    throws(() => scene.scheduler.flush(), /nope/);
    item.update({ draw: square });
    scene.scheduler.flush();
    assertSamePicture(snapshot(scene.scheduler.canvas), fullRepaint(scene.scheduler.canvas, square), 'exact');
  },

  ...each(
    'text is measured again when a web font arrives',
    ['added, then loaded', 'loaded, then added'],
    async (order) => {
      const family = `Late${order[0]}`;
      const draw = (ctx) => {
        ctx.font = `20px ${family}, serif`;
        ctx.fillText('illicit', 10, 60);
      };
      const scene = create();
      const item = scene.add({ draw });
      scene.scheduler.flush();
      equal(scene.itemsAt(120, 55).length, 0);
      const face = localFont(family);
      if (order.startsWith('added')) document.fonts.add(face);
      await face.load();
      document.fonts.add(face);
      await document.fonts.ready;
      await frames(4);
      assertSamePicture(snapshot(scene.scheduler.canvas), fullRepaint(scene.scheduler.canvas, draw), 'exact');
      equal(scene.itemsAt(120, 55).length, 1);
      item.remove();
      scene.scheduler.flush();
      assertEmpty(scene.scheduler.verify(), 'stale');
    },
  ),
};
