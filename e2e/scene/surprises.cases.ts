// What users do that the scene might not expect.
import { Scene } from 'touchup';
import {
  addCanvas,
  assert,
  assertEmpty,
  assertSamePicture,
  each,
  equal,
  frames,
  fullRepaint,
  rect,
  snapshot,
  throws,
} from '../kit/index.ts';

const create = (options = {}) =>
  new Scene(addCanvas(), { size: { width: 320, height: 240 }, pixelRatio: 1, ...options });
const square = (ctx) => ctx.fillRect(0, 0, 20, 20);

function assertShows({ scheduler }, draw) {
  const { canvas, pixelRatio } = scheduler;
  assertSamePicture(snapshot(canvas), fullRepaint(canvas, draw, pixelRatio), 'exact');
}

export default {
  'a background without a clip is refused'() {
    const scene = create();
    throws(() => scene.add({ background: 'red' }), /clip must be .* for the background "red", got undefined/);
    const pane = scene.add({ background: 'red', clip: rect(0, 0, 9, 9) });
    throws(() => pane.update({ clip: undefined }), /background "red"/);
    equal(pane.clip, rect(0, 0, 9, 9));
  },

  'an undefined draw takes the drawing away'() {
    const scene = create();
    const item = scene.add({ draw: square });
    scene.scheduler.flush();
    item.update({ draw: undefined });
    scene.scheduler.flush();
    assertShows(scene, () => {});
    equal(scene.itemsAt(5, 5).length, 0);
    item.update({ draw: square });
    scene.scheduler.flush();
    assertShows(scene, square);
  },

  'invalidate repaints all of an item, whatever it is given'() {
    const scene = create();
    let width = 20;
    const item = scene.add({ draw: (ctx) => ctx.fillRect(0, 0, width, 20) });
    scene.scheduler.flush();
    width = 60;
    item.invalidate(rect(0, 0, 2, 2));
    scene.scheduler.flush();
    assertShows(scene, (ctx) => ctx.fillRect(0, 0, 60, 20));
  },

  async 'an item that a draw moves is painted in the next frame'() {
    const scene = create({ settle: false });
    const other = scene.add({ y: 100, draw: square });
    let x = 0;
    const mover = scene.add({ draw: (ctx) => [other.update({ x }), square(ctx)] });
    scene.scheduler.flush();
    x = 200;
    mover.invalidate();
    await frames(4);
    assertShows(scene, (ctx) => [square(ctx), ctx.fillRect(200, 100, 20, 20)]);
  },

  ...each(
    'a child that moves with the scroll stands still, at ratio and offset',
    [
      [1.5, 0],
      [1.25, 8],
      [1, 0],
    ],
    ([pixelRatio, offset]) => {
      const scene = create({ pixelRatio });
      const list = scene.add({ clip: rect(0, 0, 200, 200) });
      const header = list.add({ y: offset, draw: square });
      scene.scheduler.flush();
      for (const scrollY of [1, 2, 3.3, 50, 51, 0.4]) {
        list.scrollY = scrollY;
        header.y = scrollY + offset;
        scene.scheduler.flush();
        assertShows(scene, (ctx) => ctx.fillRect(0, offset, 20, 20));
        assert(Math.abs(header.toCanvas({ x: 0, y: 0 }).y - offset) < 1e-9, 'toCanvas');
      }
    },
  ),

  'verify finds the shadow that bounds leave out'() {
    const scene = create();
    const draw = (ctx) => square(Object.assign(ctx, { shadowColor: '#0004', shadowBlur: 12 }));
    const item = scene.add({ x: 50, y: 50, bounds: rect(0, 0, 20, 20), draw });
    scene.scheduler.flush();
    item.x += 90;
    scene.scheduler.flush();
    assert(scene.scheduler.verify().containsPoint(46, 60), 'the old shadow is not found');
  },

  'a draw that reads the view keeps its size and its place'() {
    const scene = create();
    const marker = scene.add({ x: 40, y: 40, draw: (ctx) => square(scaled(ctx, 1 / scene.view.scale)) });
    scene.add({
      draw(ctx) {
        ctx.translate(scene.view.x, scene.view.y);
        scaled(ctx, 1 / scene.view.scale).fillRect(290, 8, 20, 20);
      },
    });
    const scaled = (ctx, by) => [ctx.scale(by, by), ctx][1];
    for (const change of [
      () => {},
      () => scene.setView({ scale: 0.25 }),
      () => marker.update({ x: 400 }),
      () => scene.setView({ x: -40 }),
    ]) {
      change();
      scene.scheduler.flush();
      const { x, y } = marker.toCanvas({ x: 0, y: 0 });
      assertShows(scene, (ctx) => [ctx.fillRect(x, y, 20, 20), ctx.fillRect(290, 8, 20, 20)]);
    }
  },

  'a scene goes on after a draw has thrown'() {
    const scene = create();
    const item = scene.add({ draw: () => assert(false, 'in draw') });
    throws(() => scene.scheduler.flush(), /in draw/);
    item.update({ x: 30, draw: square });
    scene.scheduler.flush();
    assertShows(scene, (ctx) => ctx.fillRect(30, 0, 20, 20));
  },

  ...each('panes that all move are right, when they are', [12, 40, 1000], (count) => {
    const scene = create();
    const placeOf = (i, step) => ({ x: (i % 40) * 8 + step, y: Math.floor(i / 40) * 8 });
    const panes = Array.from({ length: count }, (_, i) =>
      scene.add({ ...placeOf(i, 0), clip: rect(0, 0, 6, 6), background: 'black' }),
    );
    for (const step of [0, 1, 3]) {
      for (const [i, pane] of panes.entries()) pane.update(placeOf(i, step));
      scene.scheduler.flush();
      assertShows(scene, (ctx) => panes.map(({ x, y }) => ctx.fillRect(x, y, 6, 6)));
    }
  }),

  'children stay in order while they are taken out one by one'() {
    const scene = create();
    const list = scene.add({});
    const items = [3, 1, 2, 0, 4].map((z) => list.add({ z, draw: square }));
    const orders = [[3], [1, 2], [4], [4]].map((gone) => {
      list.children.reverse();
      for (const i of gone) items[i].remove();
      return list.children.map(({ z }) => z);
    });
    equal(orders, [[1, 2, 3, 4], [3, 4], [3], [3]]);
    scene.scheduler.flush();
    assertEmpty(scene.scheduler.verify(), 'verify');
  },
};
