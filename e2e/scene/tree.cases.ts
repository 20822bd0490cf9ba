// What a change in a tree costs, and what a tree refuses.
import { Region, Scene } from 'touchup';
import {
  addCanvas,
  assert,
  assertEmpty,
  assertSamePicture,
  each,
  equal,
  fullRepaint,
  IS_GPU,
  inBothModes,
  rect,
  snapshot,
  throws,
} from '../kit/index.ts';

const create = (options = {}) =>
  new Scene(addCanvas(), { size: { width: 320, height: 240 }, pixelRatio: 1, mode: 'clip', ...options });
const square = (ctx) => ctx.fillRect(0, 0, 20, 20);
const drawRow = (ctx, row, y = 0) => [
  ctx.fillRect(0, y + 23, 200, 1),
  ctx.fillText(`Row ${row % 10}`, 4, y + 16),
];
const VIEWPORT = rect(0, 0, 200, 192);

function paintedList(scene, count = 1000) {
  const list = scene.add({ x: 8, y: 16, clip: VIEWPORT, background: 'white' });
  const rows = list.add({
    bounds: rect(0, 0, 200, 24 * count),
    paint(ctx, { rects }) {
      const wanted = new Set();
      for (const { y, height } of rects)
        for (let row = Math.floor(y / 24); row * 24 < y + height; row++) wanted.add(row);
      for (const row of wanted) drawRow(ctx, row, 24 * row);
    },
  });
  scene.scheduler.flush();
  return { list, rows };
}

/** Paints what is due, checks it against a full repaint, and returns the damage. */
function damageOf({ scheduler }) {
  const damage = scheduler.flush()?.damage ?? Region.empty;
  assertEmpty(scheduler.verify(), 'stale');
  return damage;
}

/** On a GPU ink may leak from a clip, so there the rims of the clips are damaged too. */
function assertDamage(scene, expected) {
  const damage = damageOf(scene);
  if (!IS_GPU) return equal([...damage], expected);
  const rest = damage.xor(Region.fromRects(expected));
  assert(damage.contains(rest) && rest.inflate(-5).isEmpty, `damage: ${JSON.stringify([...damage])}`);
}

export default {
  ...inBothModes({
    'a single scroll repaints its pane, and no more'(mode) {
      const scene = create({ mode });
      paintedList(scene).list.scrollY += 48;
      assertDamage(scene, [rect(8, 16, 200, 192)]);
    },
  }),

  'invalidateArea damages what is in sight of it'() {
    const scene = create();
    const { rows } = paintedList(scene);
    rows.invalidateArea(rect(0, 24 * 500, 200, 24));
    equal(scene.scheduler.flush(), undefined);
    rows.invalidateArea(rect(0, 48, 200, 24));
    assertDamage(scene, [rect(8, 63, 200, 26)]);
  },

  'a measured item may grow into the area that it invalidates'() {
    const scene = create({ mode: 'exact' });
    let width = 20;
    const item = scene.add({ draw: (ctx) => ctx.fillRect(0, 0, width, 20) });
    scene.scheduler.flush();
    width = 90;
    item.invalidateArea(rect(20, 0, 70, 20));
    equal([[...damageOf(scene)], scene.itemsAt(80, 5).length], [[rect(19, 0, 72, 21)], 1]);
  },

  "a painter's pass is local, and cut to its clips and to what is not hidden"() {
    const scene = create({ pixelRatio: 2 });
    const passes = [];
    const pane = scene.add({ x: 10, y: 20, clip: rect(0, 0, 100, 100), scrollY: 30 });
    pane.add({ x: 5, bounds: rect(0, 0, 500, 500), paint: (_, pass) => passes.push(pass) });
    scene.add({ x: 60, clip: rect(0, 0, 200, 200), background: 'black' });
    scene.scheduler.flush();
    const [{ rects, bounds, region, intersects }] = passes;
    equal(
      [rects, bounds, region.bounds],
      [[rect(0, 30, 45, 100)], rect(0, 30, 45, 100), IS_GPU ? rect(25, 40, 95, 200) : rect(29, 40, 91, 200)],
    );
    equal([intersects(rect(0, 31, 9, 9)), intersects(rect(50, 31, 9, 9)), passes.length], [true, false, 1]);
  },

  ...each('a change draws only what is in sight of a large subtree', ['clipped', 'unclipped'], (kind) => {
    const scene = create();
    const pane = scene.add(kind === 'clipped' ? { clip: VIEWPORT } : {});
    let draws = 0;
    for (let row = 0; row < 5000; row++)
      pane.add({ y: 24 * row }).add({ bounds: rect(0, 0, 20, 20), draw: (ctx) => [draws++, square(ctx)] });
    scene.scheduler.flush();
    for (const changes of [{ scrollY: 60_000 }, { x: 0.5 }, { visible: false }, { visible: true, z: 1 }]) {
      draws = 0;
      pane.update(changes);
      scene.scheduler.flush();
      assert(draws <= 12 && (draws > 7 || !pane.visible), `${draws} draws for ${JSON.stringify(changes)}`);
    }
  }),

  ...each('row 1,000,000 is as sharp as row 1', [1, 1.25, 2], (pixelRatio) => {
    const [first, last] = [1, 1_000_001].map((row) => {
      const scene = create({ pixelRatio });
      const list = scene.add({ x: 0.3, clip: VIEWPORT, scrollY: 24 * (row - 1) + 4 });
      list.add({ y: 24 * row + 0.3, draw: (ctx) => drawRow(ctx, row) });
      scene.scheduler.flush();
      return snapshot(scene.scheduler.canvas);
    });
    assert(first.data.some(Boolean), 'nothing is drawn');
    assertSamePicture(last, first, 'exact');
  }),

  'one painter of a million rows is blunt down there, and yet never stale'() {
    const scene = create();
    const { list } = paintedList(scene, 1_000_000);
    for (const scrollY of [23_000_000, 23_000_007, 23_000_008, 23_000_010]) {
      list.scrollY = scrollY;
      damageOf(scene);
    }
  },

  ...each('neighbours leave no seam', [1.1, 1.25, 1.5], (pixelRatio) => {
    const scene = create({ pixelRatio });
    for (let i = 0; i < 50; i++) scene.add({ x: 6.7 * i, clip: rect(0, 0, 6.7, 240), background: '#0008' });
    scene.scheduler.flush();
    const { canvas } = scene.scheduler;
    assertSamePicture(
      snapshot(canvas),
      fullRepaint(canvas, () => {}, 1, '#0008'),
      'exact',
    );
  }),

  'a plain item can become a parent, and its subtree goes with it'() {
    const scene = create({ mode: 'exact' });
    const parent = scene.add({ draw: square });
    scene.scheduler.flush();
    const children = [{ z: 1 }, {}, {}].map((options) => parent.add({ x: 50, draw: square, ...options }));
    equal(
      parent.children.map((child) => children.indexOf(child)),
      [1, 2, 0],
    );
    assert(children[0].parent === parent && parent.parent === undefined, 'parents');
    for (const change of [() => {}, () => parent.update({ y: 99 }), () => parent.remove()]) {
      change();
      assert(!damageOf(scene).isEmpty, 'no damage');
    }
    children[0].update({ x: 9 });
    equal([scene.scheduler.flush(), snapshot(scene.scheduler.canvas).data.some(Boolean)], [undefined, false]);
  },

  'a scroll reads back as it was set'() {
    const pane = create().add({ scrollX: 0.4 });
    pane.scrollY = -7.6;
    equal([pane.scrollX, pane.scrollY, pane.add({}).toCanvas({ x: 0, y: 0 })], [0.4, -7.6, { x: 0, y: 8 }]);
  },

  'bad input names the value, and leaves the scene as it was'() {
    const scene = create();
    const paint = () => {};
    const bounds = rect(0, 0, 9, 9);
    const [drawn, painted, removed] = [{ draw: square }, { paint, bounds }, { x: 7 }].map((options) =>
      scene.add(options),
    );
    const orphan = removed.add({ y: 3 });
    removed.remove();
    scene.scheduler.flush();
    for (const parent of [scene, drawn]) {
      throws(() => parent.add({ paint }), /TypeError: bounds .*paint.*undefined/);
      throws(
        () => parent.add({ paint, bounds, draw: square }),
        /TypeError: .*paint must have no draw, got .*Function/,
      );
      throws(() => parent.add({ paint: 'rows', bounds }), /TypeError: paint .*"rows"/);
      throws(() => parent.add({ scrollX: Infinity }), /RangeError: scrollX .*Infinity/);
      throws(() => parent.add({ clip: { ...bounds, width: NaN } }), /clip.width .*NaN/);
      throws(() => parent.add({ clip: bounds, background: 'whitish' }), /background .*"whitish"/);
    }
    throws(() => drawn.update({ x: 5, paint, bounds }), /no draw/);
    throws(() => painted.update({ x: 5, draw: square }), /no draw/);
    throws(() => painted.update({ x: 5, bounds: undefined }), /bounds .*undefined/);
    throws(() => Object.assign(drawn, { scrollY: NaN }), /scrollY .*NaN/);
    throws(() => drawn.invalidateArea(), /area .*undefined/);
    throws(() => drawn.toLocal({ x: '1', y: 0 }), /point.x .*"1"/);
    throws(() => removed.add({}), /item at \(7, 0\).*removed/);
    throws(() => orphan.add({}), /item at \(0, 3\).*removed/);
    equal(
      [drawn.x, painted.x, drawn.scrollY, drawn.children, scene.scheduler.flush()],
      [0, 0, 0, [], undefined],
    );
  },

  ...inBothModes({
    'a tree may be 1,024 deep, and no more'(mode) {
      const scene = create({ mode });
      const chain = [scene.add({ clip: VIEWPORT, background: 'white' })];
      while (chain.length < 1024)
        chain.push(chain.at(-1).add({ x: 0.125, clip: chain.length % 2 ? VIEWPORT : undefined }));
      throws(() => chain.at(-1).add({}), /RangeError: .*1024 items deep, got 1025/);
      chain.at(-1).update({ x: 0.25, draw: square });
      scene.scheduler.flush();
      chain[500].scrollY = -30;
      equal([scene.scheduler.flush().full, scene.itemsAt(130, 35).length], [false, 2]);
      const { canvas } = scene.scheduler;
      const draw = (ctx) => [
        ctx.fillRect(128, 30, 20, 20),
        Object.assign(ctx, { globalCompositeOperation: 'destination-over', fillStyle: 'white' }).fillRect(
          0,
          0,
          200,
          192,
        ),
      ];
      assertSamePicture(snapshot(canvas), fullRepaint(canvas, draw), 'exact');
    },
  }),
};
