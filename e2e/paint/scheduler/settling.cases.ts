// What settling means to a PaintScheduler and a Scene.
import { PaintScheduler, Scene } from 'touchup';
import {
  addCanvas,
  assert,
  assertEmpty,
  assertSamePicture,
  delay,
  each,
  equal,
  fullRepaint,
  holdClock,
  inBothModes,
  rect,
  seeded,
  snapshot,
  sweep,
  throws,
  until,
} from '../../kit/index.ts';
import { scrollingList } from '../scrolling-list.ts';

const [WIDTH, HEIGHT] = [420, 300];
const SIZE = { width: WIDTH, height: HEIGHT };

function listAtRest(mode) {
  const stats = [];
  const list = scrollingList({ mode, onFrame: (each) => stats.push(each) });
  list.scrollBy(0, -7);
  equal(list.scheduler.flush().rects, [rect(20, 173, 240, 7)]);
  return { list, fulls: () => stats.map(({ full }) => full) };
}

export default {
  ...inBothModes({
    async 'a scroll moves pixels, and is settled at rest'(mode) {
      const { list, fulls } = listAtRest(mode);
      await until(() => fulls().length === 3);
      equal(fulls(), [true, false, true]);
      list.check('exact');
    },
  }),

  ...each('a scroll is settled at once for', ['getImageData', 'toDataURL', 'dispose'], (how) => {
    const { list, fulls } = listAtRest('exact');
    const { canvas } = list.scheduler;
    if (how === 'getImageData') canvas.getContext('2d').getImageData(0, 0, 1, 1);
    else if (how === 'toDataURL') canvas.toDataURL();
    else list.scheduler.dispose();
    equal(fulls(), [true, false, true]);
    list.scheduler.dispose();
    equal(Object.keys(canvas), []);
  }),

  async 'it paints the same moment, and does not run beforeFrame'() {
    const [times, calls] = [[], []];
    const scheduler = new PaintScheduler(addCanvas(), {
      size: SIZE,
      beforeFrame: () => calls.push('beforeFrame'),
      paint: (_, { time }) => [times.push(time), calls.push('paint')],
    });
    scheduler.flush();
    scheduler.scroll(rect(0, 0, 99, 99), 0, 3);
    scheduler.flush();
    await until(() => times.length === 3);
    equal([times[2], calls.slice(4)], [times[1], ['paint']]);
  },

  async 'with settle false, no frame comes unasked'() {
    const stats = [];
    const list = scrollingList({ settle: false, onFrame: (each) => stats.push(each) });
    list.scrollBy(0, -7);
    list.scheduler.flush();
    await delay(400);
    list.scheduler.canvas.toDataURL();
    list.scheduler.dispose();
    equal(stats.length, 2);
    throws(() => new Scene(addCanvas(), { settle: 1 }), /settle must be true or false, got 1/);
  },

  ...sweep(
    'a Scene that is panned and changed at random has nothing stale, and rests exactly',
    [1, 1.5, 2],
    async (pixelRatio) => {
      // With some seeds, a plain WebKit canvas draws a crack in a disc that its edge cuts, and a shift moves that along.
      const { range, whole, chance, pick, color } = seeded(10 * pixelRatio);
      const stats = [];
      const scene = new Scene(addCanvas(), {
        size: SIZE,
        pixelRatio,
        onFrame: (each) => stats.push(each),
      });
      const { canvas } = scene.scheduler;
      const place = () => ({ x: range(-100, WIDTH + 100), y: range(-100, HEIGHT + 100) });
      const dot = (fillStyle, radius) => (ctx) => [
        ctx.arc(0, 0, radius, 0, 2 * Math.PI),
        Object.assign(ctx, { fillStyle }).fill(),
      ];
      const label = (text) => (ctx) => ctx.fillText(text, 0, 0);
      const items = Array.from({ length: 700 }, (_, i) =>
        scene.add({ ...place(), draw: i % 5 ? dot(color(), range(2, 9)) : label(i) }),
      );
      const expected = () =>
        fullRepaint(
          canvas,
          (ctx) => {
            ctx.translate(-scene.view.x, -scene.view.y);
            for (const { x, y, draw } of items)
              [ctx.save(), ctx.translate(x, y), ctx.beginPath(), draw(ctx), ctx.restore()];
          },
          pixelRatio,
        );
      let clock = holdClock();
      for (let frame = 0; frame < 24; frame++) {
        if (chance(0.5)) pick(items).update(place());
        scene.setView({ x: scene.view.x + pick([-8, 2, 6]), y: scene.view.y + 2 * whole(-5, 5) });
        if (chance(0.5)) pick(items).update(place());
        scene.scheduler.flush();
        assertSamePicture(snapshot(canvas), expected(), 'shifted', `frame ${frame}`);
        if (frame % 8 < 7) continue;
        assertEmpty(scene.scheduler.verify(), 'verify');
        if (frame === 7) canvas.toDataURL();
        clock.release();
        await until(() => stats.at(-1).full);
        clock = holdClock();
        assertSamePicture(snapshot(canvas), expected(), 'exact', `at rest after frame ${frame}`);
      }
      assert(stats.filter(({ drawn }) => drawn).length > 6, 'few frames have layers');
      assert(stats.length <= 27, `${stats.length} frames`);
    },
  ),
};
