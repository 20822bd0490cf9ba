import { measureBounds, PaintScheduler } from 'touchup';
import {
  addCanvas,
  addIframe,
  assertSamePicture,
  box,
  disc,
  each,
  equal,
  frames,
  reportedErrors,
  snapshot,
  stage,
  throws,
  withProperty,
} from './kit.ts';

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

export const layout = {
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

  'without ctx.reset': () =>
    withProperty(CanvasRenderingContext2D.prototype, 'reset', undefined, () => {
      const shape = disc(40, 40, 30);
      const paint = (ctx) => {
        equal(ctx.reset, undefined);
        shape.draw(ctx);
        ctx.save();
        ctx.globalAlpha = 0.1;
      };
      const { move, check } = stage([shape], { mode: 'exact', paint });
      for (const step of [5, 50]) {
        move(shape, step, 0);
        check();
      }
    }),

  'without ctx.filter': () =>
    withProperty(CanvasRenderingContext2D.prototype, 'filter', undefined, () => {
      const bounds = measureBounds((ctx) => {
        ctx.filter = 'blur(20px)';
        ctx.fillRect(0, 0, 10, 10);
      });
      equal(bounds, { x: -1, y: -1, width: 12, height: 12 });
    }),
};
