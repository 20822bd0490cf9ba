// The bitmap follows the element's size and ratio, in whichever window it is.

import { PaintScheduler, Scene } from 'touchup';
import {
  addCanvas,
  addHtml,
  addIframe,
  assert,
  assertSamePicture,
  box,
  disc,
  each,
  equal,
  frames,
  fullRepaint,
  inBothModes,
  RASTERISER,
  reportedErrors,
  snapshot,
  spying,
  stage,
  throws,
  withProperty,
} from '../../kit/index.ts';

const following = (canvas, options = {}) =>
  stage([disc(40, 40, 30)], { size: undefined, pixelRatio: 2, ...options }, canvas);
const sizes = (canvas) => [canvas.clientWidth, canvas.clientHeight, canvas.width, canvas.height];

async function followsItsBox() {
  const canvas = addCanvas(
    'box-sizing: border-box; width: 220px; height: 120px; padding: 10px; transform: scale(0.5)',
  );
  const { expected } = following(canvas);
  equal([canvas.width, canvas.height], [400, 200]);
  canvas.style.width = '170px';
  await frames(2);
  equal([canvas.width, canvas.height], [300, 200]);
  assertSamePicture(snapshot(canvas), expected(), 'exact');
}

async function staysPut(css, width, height) {
  const parent = document.body.appendChild(document.createElement('div'));
  parent.style.width = '400px';
  const canvas = addCanvas(css, parent);
  let painted = 0;
  const errors = await reportedErrors(async () => {
    following(canvas).scheduler.dispose();
    following(canvas, { onFrame: () => painted++ });
    await frames(5);
  });
  equal([sizes(canvas), painted, errors], [[width, height, width * 2, height * 2], 1, []]);
  return { parent, canvas };
}

export default {
  'the bitmap follows the content box': followsItsBox,

  ...each(
    'no feedback loop',
    [
      ['', 300, 150],
      ['height: 100px', 200, 100],
      ['width: 200px; aspect-ratio: 1', 200, 200],
      ['width: 100%; height: 100%', 400, 200],
    ],
    (args) => staysPut(...args),
  ),

  async 'a responsive canvas stays responsive'() {
    const { parent, canvas } = await staysPut('max-width: 100%', 300, 150);
    parent.style.width = '100px';
    await frames(2);
    equal(sizes(canvas), [100, 50, 200, 100]);
  },

  ...each('a canvas is painted once it shows', ['zero-size', 'hidden', 'detached'], async (state) => {
    const canvas = addCanvas(
      { 'zero-size': 'width: 0; height: 0', hidden: 'display: none', detached: '' }[state],
    );
    if (state === 'detached') canvas.remove();
    const { scheduler, expected } = following(canvas, { mode: 'exact' });
    scheduler.invalidate();
    equal(await reportedErrors(() => frames(2)), []);
    equal(scheduler.verify().area, 0);
    Object.assign(canvas.style, { display: '', width: '', height: '' });
    document.body.append(canvas);
    await frames(3);
    equal(sizes(canvas), [300, 150, 600, 300]);
    assertSamePicture(snapshot(canvas), expected(), 'exact');
  }),

  async 'a canvas in an iframe'() {
    const { contentDocument } = await addIframe();
    const shape = disc(40, 40, 30);
    const canvas = addCanvas('width: 50%', contentDocument.body);
    const { move, expected } = stage([shape], { mode: 'exact', size: undefined }, canvas);
    move(shape, 20, 5);
    await frames(3);
    equal(canvas.width, 242);
    assertSamePicture(snapshot(canvas), expected(), 'exact');
  },

  'a size too large is refused, and nothing is lost'() {
    const { scheduler, canvas, check } = stage([box(0, 0, 9, 9)]);
    throws(
      () => scheduler.resize({ width: 40_000, height: 40_000 }),
      /RangeError: .*40000×40000 .*too large/,
    );
    throws(() => scheduler.resize({ width: 50_000, height: 1 }, 2), /100000×2/);
    throws(
      () => new PaintScheduler(addCanvas('width: 99999px; height: 9px'), { paint() {} }),
      /99999×9 .*too large/,
    );
    equal([sizes(canvas), check('exact')], [[320, 200, 320, 200], undefined]);
    scheduler.resize({ width: 5000, height: 10 });
    equal(check('exact').paintedPixels, 50_000);
  },

  'a bitmap resized behind the scheduler is put right'() {
    const { canvas, check } = stage([box(0, 0, 9, 9)]);
    canvas.width = 17;
    equal([check('exact').full, canvas.width], [true, 320]);
  },

  'without device-pixel-content-box'() {
    const { observe } = ResizeObserver.prototype;
    function value(target, options) {
      if (options?.box === 'device-pixel-content-box') throw new TypeError('unknown box');
      observe.call(this, target, options);
    }
    return withProperty(ResizeObserver.prototype, 'observe', { value }, () =>
      withProperty(ResizeObserverEntry.prototype, 'devicePixelContentBoxSize', undefined, followsItsBox),
    );
  },

  'without size containment': () => staysPut('contain: none; contain-intrinsic-size: 1px', 300, 150),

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

  ...inBothModes({
    async 'a change of ratio alone gives a sharp bitmap'(mode) {
      const iframe = await addIframe();
      const view = iframe.contentWindow;
      const canvas = addCanvas('width: 200px; height: 100px', view.document.body);
      let media = null;
      const keep = (_, __, list) => {
        media = list;
      };
      await spying(view, 'matchMedia', keep, async () => {
        const { expected } = stage(
          [disc(50, 50, 30)],
          { mode, size: undefined, pixelRatio: undefined },
          canvas,
        );
        for (const zoom of [2, 1.5, 1]) {
          // Zooming an iframe really changes its devicePixelRatio. In WebKit nothing that a page can do does.
          if (RASTERISER === 'webkit') {
            Object.defineProperty(view, 'devicePixelRatio', { configurable: true, value: zoom });
            media.dispatchEvent(new Event('change'));
          } else iframe.style.zoom = zoom;
          await frames(4);
          equal([canvas.width, canvas.clientWidth], [200 * zoom, 200]);
          assertSamePicture(snapshot(canvas), expected(), 'exact');
        }
      });
    },

    async 'no blank frame follows a resize'(mode) {
      const canvas = addCanvas('width: 200px; height: 100px');
      const { scheduler } = stage([box(0, 0, 999, 999)], { mode, size: undefined }, canvas);
      // A later observer runs after the scheduler's, and last of all before the browser paints.
      const shown = [];
      const observer = new ResizeObserver(() => shown.push([canvas.width, snapshot(canvas).data.at(-1)]));
      observer.observe(canvas);
      await frames(2);
      canvas.style.width = '260px';
      await frames(2);
      requestAnimationFrame(() => scheduler.resize({ width: 120, height: 80 }));
      await frames(3);
      observer.disconnect();
      equal(shown, [
        [200, 255],
        [260, 255],
        [120, 255],
      ]);
    },
  }),
};
