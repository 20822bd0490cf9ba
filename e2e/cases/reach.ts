// Drawings whose ink is easily measured too small. Only public names are used, so any way of measuring has to pass.
import { measureBounds, Region, Scene } from 'touchup';
import {
  addCanvas,
  assert,
  assertSamePicture,
  each,
  loadImage,
  plainBeside,
  snapshot,
  withProperty,
} from './kit.ts';

const SIZE = { width: 400, height: 300 };

function assertHeld(draw) {
  const canvas = addCanvas();
  const scene = new Scene(canvas, { size: SIZE, pixelRatio: 1 });
  const ink = Region.fromImageData(plainBeside(canvas, draw));
  assert(!ink.isEmpty, 'nothing is drawn');
  const bounds = measureBounds(draw);
  assert(!bounds || Region.fromRect(bounds).contains(ink), `${JSON.stringify([bounds, ink.bounds])}`);
  const item = scene.add({ draw });
  for (const x of [0, 33, 128]) {
    item.x = x;
    scene.scheduler.flush();
    assertSamePicture(
      snapshot(canvas),
      plainBeside(canvas, (ctx) => [ctx.translate(x, 0), draw(ctx)]),
      'exact',
    );
  }
  scene.dispose();
  return bounds;
}

const svg = (attributes) =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><rect width="100%" height="100%" fill="teal"/></svg>`;
const svgUrl = (attributes) => `data:image/svg+xml,${encodeURIComponent(svg(attributes))}`;
const IMAGES = {
  dense: () => ({ srcset: 'dot.png 2x' }),
  'chosen by width': () => ({ sizes: '20px', srcset: 'dot.png 80w' }),
  'an SVG with only a viewBox': () => ({ src: svgUrl('viewBox="0 0 10 10"') }),
  'a wide SVG with only a viewBox': () => ({ src: svgUrl('viewBox="0 0 40 10"') }),
  'an SVG with only a width': () => ({ src: svgUrl('width="50"') }),
  'an SVG in a blob': () => ({
    src: URL.createObjectURL(new Blob([svg('viewBox="0 0 10 10"')], { type: 'image/svg+xml' })),
  }),
};

const FAR = {
  timestamps(ctx) {
    ctx.translate(-1700000000, 0);
    ctx.fillRect(1700000070, 0, 100, 20);
  },
  'timestamps in milliseconds, scaled'(ctx) {
    ctx.scale(1e-3, 1);
    ctx.translate(-1700000000000, 0);
    ctx.fillRect(1700000070000, 0, 100000, 20);
  },
  'map metres'(ctx) {
    // A GPU draws nothing of the line.
    ctx.fillRect(30, 50, 1, 1);
    ctx.scale(8, -8);
    ctx.translate(-20037501, -8399745);
    ctx.moveTo(20037504.3, 8399740.1);
    ctx.lineTo(20037516.9, 8399722.6);
    ctx.lineTo(20037521.1, 8399739.3);
    ctx.stroke();
  },
  'there and back'(ctx) {
    ctx.translate(1000000037, 0);
    ctx.translate(-1000000000, 0);
    ctx.fillRect(0, 0, 20, 20);
  },
};

/** Each gets the native method, and returns what the page puts in its place. */
const POLYFILLS = {
  'by other methods': () =>
    function (x, y, width, height) {
      this.beginPath();
      this.rect(x, y, width, height);
      return this;
    },
  'around the native method': (native) =>
    function (...args) {
      native.apply(this, args);
      return this;
    },
  'with other arguments': (native) =>
    function (x, y, width, height, radii) {
      native.call(this, x, y, width * 2, height * 2, radii);
      return this;
    },
};

const { prototype } = globalThis.CanvasRenderingContext2D ?? {};

export const reach = {
  ...each('an image drawn at its own size', Object.keys(IMAGES), async (name) => {
    const image = await loadImage(IMAGES[name]());
    assertHeld((ctx) => [ctx.drawImage(image, 0, 0), ctx.fillRect(0, 0, 1, 1)]);
  }),

  async 'a plain image has bounds'() {
    const image = await loadImage({ src: 'dot.png' });
    assert(assertHeld((ctx) => ctx.drawImage(image, 0, 0))?.width === 82, 'no tight bounds');
  },

  ...each('coordinates that single precision rounds', Object.keys(FAR), (name) => assertHeld(FAR[name])),

  ...each('a roundRect that returns its context', Object.keys(POLYFILLS), (name) =>
    withProperty(
      prototype,
      'roundRect',
      { value: POLYFILLS[name](prototype.roundRect), writable: true },
      () => assertHeld((ctx) => ctx.roundRect(0, 0, 60, 30, 6).fill()),
    ),
  ),

  'a method that the page has added, around a native one'() {
    const { fillRect } = prototype;
    function value(size) {
      fillRect.call(this, 0, 0, size, size);
    }
    return withProperty(prototype, 'square', { value }, () => assertHeld((ctx) => ctx.square(30)));
  },

  'a logger around a method costs no bounds'() {
    const { fillRect } = prototype;
    function value(...args) {
      return fillRect.apply(this, args);
    }
    return withProperty(prototype, 'fillRect', { value, writable: true }, () =>
      assert(assertHeld((ctx) => ctx.fillRect(0, 0, 30, 30))?.width === 32, 'no tight bounds'),
    );
  },
};
