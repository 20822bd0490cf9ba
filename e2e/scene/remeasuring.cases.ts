// An item is measured again when its page changes.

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
  plainBeside,
  snapshot,
} from '../kit/index.ts';

const create = (options = {}) =>
  new Scene(addCanvas(), { size: { width: 320, height: 200 }, pixelRatio: 1, ...options });
const _square = (ctx) => ctx.fillRect(0, 0, 20, 20);

/** Moves the item, which leaves ink behind if its bounds are out of date, and compares. */
function assertMovesCleanly(scene, item, draw) {
  const { canvas } = scene.scheduler;
  for (const step of [0, 70]) {
    item.y += step;
    scene.scheduler.flush();
    const expected = plainBeside(canvas, (ctx) => [ctx.translate(item.x, item.y), draw(ctx)]);
    assertSamePicture(snapshot(canvas), expected, 'exact');
  }
}

export default {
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

  async 'one loaded font takes the place of another'() {
    const [narrow, wide] = [
      localFont('Swapped', '100%', ['DejaVu Serif', 'Times New Roman']),
      localFont('Swapped'),
    ];
    await Promise.all([narrow.load(), wide.load()]);
    document.fonts.add(narrow);
    const draw = (ctx) => Object.assign(ctx, { font: '20px Swapped' }).fillText('illicit', 0, 0);
    const scene = create();
    const item = scene.add({ draw, x: 10, y: 60 });
    await frames(2);
    equal(scene.itemsAt(85, 55).length, 0);
    document.fonts.delete(narrow);
    document.fonts.add(wide);
    await frames(2);
    equal([scene.scheduler.flush(), scene.itemsAt(85, 55).length], [undefined, 1]);
    assertMovesCleanly(scene, item, draw);
    scene.dispose();
    equal(Object.keys(document.fonts), [], 'left on document.fonts');
  },

  'a full invalidation measures again'() {
    const draw = (ctx) => Object.assign(ctx, { font: '20px serif' }).fillText('Direction', 0, 0);
    const scene = create();
    const item = scene.add({ draw, x: 200, y: 60 });
    scene.scheduler.flush();
    document.body.dir = 'rtl';
    scene.scheduler.invalidate();
    equal([scene.itemsAt(160, 55).length, scene.itemsAt(240, 55).length], [1, 0]);
    assertMovesCleanly(scene, item, draw);
  },
};
