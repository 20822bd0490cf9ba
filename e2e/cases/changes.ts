// Changes that come with no call to the library, or with none that names them.
import { Scene } from 'touchup';
import {
  addCanvas,
  addHtml,
  addIframe,
  assert,
  assertSamePicture,
  disc,
  each,
  equal,
  frames,
  fullRepaint,
  localFont,
  plainBeside,
  reportedErrors,
  snapshot,
  stage,
  throws,
} from './kit.ts';

const create = (canvas = addCanvas()) =>
  new Scene(canvas, { size: { width: 400, height: 300 }, pixelRatio: 1 });
const square = (color) => (ctx) => Object.assign(ctx, { fillStyle: color }).fillRect(0, 0, 20, 20);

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

export const changes = {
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

  async 'assigning to an item is an update'() {
    const scene = create();
    const [red, blue] = ['red', 'blue'].map((color) => scene.add({ draw: square(color) }));
    scene.add({ draw: square('lime'), x: 100 }).visible = false;
    for (const change of [{ x: 5 }, { y: 7 }, { z: 1 }]) {
      await frames(2);
      Object.assign(red, change);
    }
    await frames(2);
    const expected = (ctx) => [square('blue')(ctx), ctx.translate(5, 7), square('red')(ctx)];
    assertSamePicture(
      snapshot(scene.scheduler.canvas),
      plainBeside(scene.scheduler.canvas, expected),
      'exact',
    );
    throws(() => Object.assign(blue, { x: undefined }), /TypeError: x .*undefined/);
    throws(() => Object.assign(blue, { visible: 1 }), /TypeError: visible .*1/);
    equal([blue.x, blue.visible], [0, true]);
  },

  ...each(
    'a canvas moves out of an iframe, which is then removed',
    ['idle', 'with a frame due'],
    async (state) => {
      const iframe = await addIframe();
      const shape = disc(40, 40, 30);
      const canvas = addCanvas('width: 200px; height: 100px', iframe.contentDocument.body);
      const { move, expected } = stage([shape], { mode: 'exact', size: undefined }, canvas);
      await frames(2);
      if (state !== 'idle') move(shape, 10, 0);
      document.body.append(canvas);
      iframe.remove();
      for (const change of [
        () => {},
        () => move(shape, 20, 5),
        () => canvas.style.setProperty('width', '260px'),
      ]) {
        change();
        await frames(3);
        assertSamePicture(snapshot(canvas), expected(), 'exact');
      }
      equal(canvas.width, 260);
    },
  ),

  ...each(
    'under CSS zoom, the bitmap has the device pixels of the element',
    ['followed', 'fixed'],
    async (size) => {
      const parent = addHtml('<div style="zoom: 2"></div>');
      const canvas = addCanvas('width: 200px; height: 100px', parent);
      const options = {
        size: size === 'fixed' ? { width: 200, height: 100 } : undefined,
        pixelRatio: undefined,
      };
      const shape = disc(40, 40, 30);
      const { scheduler, move } = stage([shape], { ...options, mode: 'exact' }, canvas);
      for (const zoom of [2, 1.5]) {
        parent.style.zoom = zoom;
        move(shape, 1, 0);
        await frames(3);
        equal(
          [canvas.width, canvas.height, scheduler.size],
          [200 * zoom, 100 * zoom, { width: 200, height: 100 }],
        );
        assertSamePicture(
          snapshot(canvas),
          fullRepaint(canvas, (ctx) => shape.draw(ctx), zoom),
          'exact',
        );
      }
    },
  ),

  async 'in a vertical writing mode, the bitmap has the device pixels of the element'() {
    // Both sides lie across a pixel's edge, so that the browser's own rounding differs from a plain one.
    const css = 'position: absolute; left: 0.4px; top: 0.4px; width: 200.4px; height: 100.4px';
    const [upright, sideways] = ['', 'writing-mode: vertical-rl'].map((mode) => addCanvas(`${css}; ${mode}`));
    for (const canvas of [upright, sideways]) stage([], { size: undefined, pixelRatio: undefined }, canvas);
    await frames(3);
    equal([sideways.width, sideways.height], [upright.width, upright.height]);
    assert(Math.abs(sideways.width - 200.4) < 1, `${sideways.width} wide`);
  },

  async 'a canvas that is attached later causes no ResizeObserver loop'() {
    const canvas = document.createElement('canvas');
    const errors = await reportedErrors(async () => {
      new Scene(canvas, { pixelRatio: 2 });
      await frames(2);
      document.body.append(canvas);
      await frames(4);
    });
    equal([errors, canvas.clientWidth, canvas.width], [[], 300, 600]);
  },
};
