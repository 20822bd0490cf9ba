// Drawing that takes something from the page around the canvas. The oracle is a plain canvas in the same place.

import { PaintScheduler, Region, Scene } from 'touchup';
import {
  addCanvas,
  addHtml,
  assert,
  assertEmpty,
  assertSamePicture,
  box,
  differing,
  disc,
  each,
  equal,
  label,
  loadImage,
  MODES,
  plainBeside,
  RASTERISER,
  rect,
  snapshot,
  stage,
  throws,
} from '../../kit/index.ts';

const SIZE = { width: 400, height: 300 };

const text = (font, words, color) => (ctx) => {
  ctx.font = font;
  if (color) ctx.fillStyle = color;
  ctx.fillText(words, 0, 0);
};
const square = (styles) => (ctx) => Object.assign(ctx, styles).fillRect(0, 0, 40, 40);

/**
 * `html` and `setUp` make the page, and `later` changes it after the first frames. `differsIn` lists the rasterisers
 * in which the page is known to matter, so that a canvas outside it draws something else.
 */
const ROWS = {
  'an SVG filter of the page': {
    html: `<svg width="0" height="0"><filter id="swap" x="0" y="0" width="1" height="1">
      <feColorMatrix values="0 0 1 0 0  0 1 0 0 0  1 0 0 0 0  0 0 0 1 0" /></filter></svg>`,
    draw: square({ filter: 'url(#swap)', fillStyle: 'red' }),
    bounds: rect(0, 0, 40, 40),
    differsIn: ['software', 'gpu'],
  },
  'a dark colour scheme': {
    html: '<style>:root { color-scheme: dark }</style>',
    background: 'Canvas',
    draw: square({ fillStyle: 'teal' }),
    differsIn: ['software', 'gpu'],
  },
  'a system colour in a dark colour scheme': {
    html: '<style>:root { color-scheme: dark }</style>',
    draw: square({ fillStyle: 'CanvasText' }),
    differsIn: ['software', 'gpu'],
  },
  'a rule for spans, and a font in ems': {
    html: '<style>span { font-size: 9px } canvas { font-size: 30px }</style>',
    draw: text('1em serif', 'Thirty pixels'),
    differsIn: ['software', 'gpu', 'firefox', 'webkit'],
  },
  'a rule for spans, and currentColor': {
    html: '<style>span { color: green } body { color: purple }</style>',
    draw: text('30px serif', 'Purple', 'currentColor'),
    differsIn: ['firefox'],
  },
  'fallback text that replaces the children, and a font in ems': {
    html: '<style>canvas { font-size: 20px }</style>',
    later: (canvas) => Object.assign(canvas, { textContent: 'Total 3' }),
    draw: text('1.5em serif', 'Total'),
    differsIn: ['software', 'gpu', 'firefox', 'webkit'],
  },
  'fallback text that replaces the children, and right-to-left text': {
    setUp: () => Object.assign(document.body, { dir: 'rtl' }),
    later: (canvas) => Object.assign(canvas, { textContent: 'Total 3' }),
    draw: text('30px serif', 'Total'),
    differsIn: ['software', 'gpu', 'firefox', 'webkit'],
  },
  'the language of the page': {
    setUp: () => Object.assign(document.documentElement, { lang: 'ja' }),
    draw: text('30px serif', 'Nihongo 直骨'),
    differsIn: [],
  },
  'a vertical writing mode': {
    html: '<style>body { writing-mode: vertical-rl }</style>',
    draw: text('14px serif', 'Side'),
    differsIn: ['firefox'],
  },
  "the element's own text features": {
    html: '<style>canvas { font-feature-settings: "liga" 0, "kern" 0; letter-spacing: 3px }</style>',
    draw: text('30px "DejaVu Serif", serif', 'fi AVA'),
    differsIn: ['software', 'gpu'],
  },
};

/** Each starts on a canvas and returns its scheduler and a way to move the drawing. */
const WAYS = {
  scene(canvas, { draw, bounds, background }, place) {
    const scene = new Scene(canvas, { size: SIZE, pixelRatio: 1, background });
    const item = scene.add({ draw, bounds, ...place });
    return { scheduler: scene.scheduler, move: (to) => item.update(Object.assign(place, to)) };
  },
  ...Object.fromEntries(
    MODES.map((mode) => [
      mode,
      (canvas, { draw, background }, place) => {
        const paint = (ctx) => [ctx.translate(place.x, place.y), draw(ctx)];
        const scheduler = new PaintScheduler(canvas, { size: SIZE, pixelRatio: 1, background, mode, paint });
        function move(to) {
          Object.assign(place, to);
          scheduler.invalidate(rect(0, 50, 400, 200));
        }
        return { scheduler, move };
      },
    ]),
  ),
};

function playRow(row, way) {
  if (row.html) addHtml(row.html);
  row.setUp?.();
  const canvas = addCanvas();
  const place = { x: 150, y: 90 };
  const { scheduler, move } = WAYS[way](canvas, row, place);
  scheduler.flush();
  move({ x: 160 });
  scheduler.flush();
  equal(canvas.childNodes.length, 0, 'children');
  row.later?.(canvas);
  move({ x: 170.5, y: 100 });
  equal(scheduler.flush().full, false, 'full');

  const drawAll = (ctx) => {
    ctx.save();
    if (row.background) Object.assign(ctx, { fillStyle: row.background }).fillRect(0, 0, 400, 300);
    ctx.restore();
    ctx.translate(place.x, place.y);
    row.draw(ctx);
  };
  const expected = plainBeside(canvas, drawAll);
  assertSamePicture(snapshot(canvas), expected, 'exact');
  assertEmpty(scheduler.verify(), 'verify');

  // The fault, put back: the frame as a canvas outside the page draws it.
  if (!row.differsIn.includes(RASTERISER)) return;
  const offscreen = new OffscreenCanvas(400, 300);
  drawAll(offscreen.getContext('2d'));
  const outside = snapshot(offscreen);
  assert(!differing(outside, expected, 1).isEmpty, 'the page makes no difference');
  canvas.getContext('2d').putImageData(outside, 0, 0);
  assert(!scheduler.verify().isEmpty, 'verify has missed the wrong frame');
}

function backdropBlur(ctx, { x, y, width, height }) {
  ctx.beginPath();
  ctx.rect(x, y, width, height);
  ctx.clip();
  ctx.filter = 'blur(4px)';
  ctx.drawImage(ctx.canvas, 0, 0);
}

export default {
  ...Object.assign(
    {},
    ...Object.entries(ROWS).map(([name, row]) => each(name, Object.keys(WAYS), (way) => playRow(row, way))),
  ),

  ...each('a focus ring', Object.keys(WAYS), (way) => {
    const canvas = addCanvas();
    const button = canvas.appendChild(document.createElement('button'));
    const draw = (ctx) => {
      ctx.canvas.append?.(...(ctx.canvas.isConnected && !ctx.canvas.contains(button) ? [button] : []));
      button.focus({ focusVisible: true });
      ctx.rect(0, 0, 60, 30);
      ctx.drawFocusIfNeeded(button);
    };
    const place = { x: 150, y: 90 };
    const { scheduler, move } = WAYS[way](canvas, { draw, bounds: rect(-9, -9, 78, 48) }, place);
    scheduler.flush();
    move({ x: 170 });
    equal(scheduler.flush().full, false, 'full');
    const shown = snapshot(canvas);
    assertEmpty(scheduler.verify(), 'verify');
    canvas.getContext('2d').clearRect(0, 0, 400, 300);
    const isDrawn = shown.data.some(Boolean);
    equal(!scheduler.verify().isEmpty, isDrawn, 'verify finds a lost ring');
    assert(isDrawn || RASTERISER === 'firefox' || RASTERISER === 'webkit', 'there is no ring');
    assertSamePicture(
      shown,
      plainBeside(canvas, (ctx) => [ctx.translate(170, 90), draw(ctx)]),
      'exact',
    );
  }),

  'a backdrop blur is right once its panel and three deviations around it are damaged'() {
    const panel = rect(100, 100, 120, 80);
    let x = 80;
    const paint = (ctx) => {
      Object.assign(ctx, { fillStyle: 'white' }).fillRect(0, 0, 400, 300);
      Object.assign(ctx, { fillStyle: 'crimson' }).fillRect(x, 120, 30, 30);
      backdropBlur(ctx, panel);
    };
    const canvas = addCanvas();
    const scheduler = new PaintScheduler(canvas, { size: SIZE, pixelRatio: 1, mode: 'exact', paint });
    scheduler.flush();
    x += 9;
    scheduler.invalidate(rect(80, 120, 39, 30));
    scheduler.invalidate(rect(88, 88, 144, 104));
    equal(scheduler.flush().full, false);
    assertSamePicture(snapshot(canvas), plainBeside(canvas, paint), 'exact');
  },

  async 'a tainted canvas is painted, and verify says why it cannot read it'() {
    // The same server under its other name is another origin.
    const url = new URL('./dot.png', location.href.replace('127.0.0.1', 'localhost'));
    const image = await loadImage({ src: url });
    const scene = new Scene(addCanvas(), { size: SIZE, pixelRatio: 1 });
    const item = scene.add({ draw: (ctx) => ctx.drawImage(image, 0, 0, 9, 9) });
    scene.scheduler.flush();
    item.x = 50;
    equal(scene.scheduler.flush().full, false);
    throws(() => scene.scheduler.verify(), /verify cannot read the canvas.*cross-origin image/);
  },

  'a partial frame has the font size and direction of the canvas'() {
    const draw = (ctx) => {
      ctx.font = '1.5em sans-serif';
      ctx.fillText('inherited', 300, 60);
    };
    const canvas = addCanvas('font-size: 24px; direction: rtl');
    const { scheduler } = stage([{ bounds: rect(0, 0, 320, 100), draw }], { mode: 'exact' }, canvas);
    const full = snapshot(canvas);
    assert(Region.fromImageData(full).bounds.x < 200, 'the text should be large and run leftward');
    scheduler.invalidate(rect(180, 20, 60, 60));
    equal(scheduler.flush().full, false);
    assertSamePicture(snapshot(canvas), full, 'exact');
    equal(document.querySelectorAll('canvas').length, 1, 'canvases in the page');
  },

  'currentColor in a partial frame follows the colour of the canvas'() {
    const canvas = addCanvas();
    const { scheduler } = stage([box(10, 10, 80, 80, 'currentColor')], { mode: 'exact' }, canvas);
    for (const color of ['crimson', 'teal', '']) {
      canvas.style.color = color;
      scheduler.invalidate();
      scheduler.flush();
      const full = snapshot(canvas);
      scheduler.invalidate(rect(20, 20, 9, 9));
      equal(scheduler.flush().full, false);
      assertEmpty(differing(snapshot(canvas), full), `changed in ${color}`);
      assertEmpty(scheduler.verify(), `verify in ${color}`);
    }
  },

  'a partial frame has the settings of the context'() {
    const canvas = addCanvas();
    canvas.getContext('2d', { alpha: false });
    const { scheduler } = stage(
      [box(0, 0, 99, 99, '#fff'), label('Opaque', 10, 10), disc(99, 30, 20)],
      { mode: 'exact' },
      canvas,
    );
    const full = snapshot(canvas);
    scheduler.invalidate(rect(20, 5, 120, 20));
    scheduler.flush();
    assertSamePicture(snapshot(canvas), full, 'exact');
  },
};
