// Changing and finding items, and which of them are drawn.

import { Scene } from 'touchup';
import {
  addCanvas,
  assertEmpty,
  assertSamePicture,
  equal,
  fullRepaint,
  RASTERISER,
  rect,
  snapshot,
  throws,
} from '../kit/index.ts';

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

export default {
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
    throws(() => scene.add({ draw: 'square' }), /TypeError: draw .*"square"/);
    equal(item.x, 0);
    item.update({ draw: (ctx) => ctx.nope() });
    throws(() => scene.scheduler.flush(), /nope/);
    item.update({ draw: square });
    scene.scheduler.flush();
    assertSamePicture(snapshot(scene.scheduler.canvas), fullRepaint(scene.scheduler.canvas, square), 'exact');
  },
};
