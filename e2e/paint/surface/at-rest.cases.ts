// Pictures whose partial frames differ from a plain canvas on some rasteriser, through each of the three ways in.
import { PaintScheduler, Scene } from 'touchup';
import { accelerate } from 'touchup/auto';
import { crowd, HEIGHT, newCanvas, solid, WIDTH } from '../../auto/twice.ts';
import {
  addCanvas,
  assert,
  assertSamePicture,
  differing,
  each,
  equal,
  glance,
  loadImage,
  RASTERISER,
  rect,
  until,
} from '../../kit/index.ts';

const STEPS = 12;

/** Takes x and y in turn. */
function trace(ctx, x, y, ...rest) {
  ctx.beginPath();
  ctx.moveTo(x, y);
  for (let i = 0; i < rest.length; i += 2) ctx.lineTo(rest[i], rest[i + 1]);
  return ctx;
}

function marker(ctx, step) {
  ctx.beginPath();
  ctx.arc(150 + 5.3 * step, 120 + 2 * step, 6, 0, 2 * Math.PI);
  ctx.fill();
}

/** At an address of its own, so that the browser has never drawn it. */
async function freshImage(type) {
  const blob = await (await fetch(solid('orange', 80).canvas.toDataURL(type))).blob();
  return loadImage({ src: URL.createObjectURL(blob) });
}

/** The rasteriser on which each differs in motion, and its drawings, of which the last moves. */
const PICTURES = {
  'a line after five triangles': [
    'gpu',
    () => [
      ...[20, 40, 60, 80, 100].map((x) => (ctx) => trace(ctx, x, 20, x + 12, 22, x + 5, 33).fill()),
      (ctx) => trace(ctx, 40, 80.3, 380, 200.7).stroke(),
      marker,
    ],
  ],
  'bars beside a square of four lines': [
    'gpu',
    () => [
      (ctx) =>
        trace(Object.assign(ctx, { fillStyle: '#def' }), 20, 20, 220, 20, 220, 220, 20, 220, 20, 20).fill(),
      (ctx, step) => [260.3, 280.3, 300.3].map((x) => ctx.fillRect(x + 1.37 * step, 200.4, 9.5, 40)),
    ],
  ],
  'a dotted line after a stroked path': [
    'software',
    () => [
      (ctx) => trace(ctx, 20, 20, 60, 50, 90, 25).stroke(),
      (ctx, step) => [
        ctx.setLineDash([1, 1]),
        trace(ctx, 150.5 + 3 * step, 0, 150.5 + 3 * step, HEIGHT).stroke(),
      ],
    ],
  ],
  "a fresh JPEG's shadow": [
    'software',
    async () => {
      const photo = await freshImage('image/jpeg');
      return [
        (ctx) => Object.assign(ctx, { shadowColor: 'black', shadowBlur: 20 }).drawImage(photo, 300, 30),
        marker,
      ];
    },
  ],
};

const backdrop = (ctx) => crowd(ctx, 200);
const drawAll = (ctx, drawings, step) => drawings.map((draw) => [ctx.save(), draw(ctx, step), ctx.restore()]);
const redraw = (ctx, drawings, step) => [ctx.clearRect(0, 0, WIDTH, HEIGHT), drawAll(ctx, drawings, step)];
const LAYOUT = { size: { width: WIDTH, height: HEIGHT }, pixelRatio: 1 };

/** Each returns a canvas, and a function that paints a step. */
const WAYS_IN = {
  plain(drawings, _, canvas = newCanvas()) {
    return [canvas, (step) => redraw(canvas.getContext('2d'), drawings, step)];
  },
  accelerate(drawings, options) {
    const { canvas, flush } = accelerate(newCanvas(), options);
    return [canvas, (step) => [redraw(canvas.getContext('2d'), drawings, step), flush()]];
  },
  Scene(drawings, options, now = 0) {
    const scene = new Scene(addCanvas(), { ...LAYOUT, ...options });
    const moving = drawings.map((draw) => scene.add({ draw: (ctx) => draw(ctx, now) })).at(-1);
    const paint = (step) => {
      now = step;
      moving.invalidate();
      scene.scheduler.flush();
    };
    return [scene.scheduler.canvas, paint];
  },
  'PaintScheduler in clip mode'(drawings, options, now = 0) {
    const scheduler = new PaintScheduler(addCanvas(), {
      ...LAYOUT,
      ...options,
      paint: (ctx) => drawAll(ctx, drawings, now),
    });
    const paint = (step) => {
      now = step;
      for (const area of [rect(140, 0, 80, HEIGHT), rect(255, 195, 80, 50)]) scheduler.invalidate(area);
      scheduler.flush();
    };
    return [scheduler.canvas, paint];
  },
};

/** Each frame is rasterised by itself, as on a screen. */
function play(way, drawings, options, first = 0) {
  const [canvas, paint] = WAYS_IN[way]([backdrop, ...drawings], options);
  for (let step = first; step < STEPS; step++) [paint(step), glance(canvas)];
  return canvas;
}

const withWays = (names, ways = Object.keys(WAYS_IN).slice(1)) =>
  names.flatMap((name) => ways.map((way) => [name, way]));

export default {
  ...each(
    'at rest it is the picture of a plain canvas',
    withWays(Object.keys(PICTURES)),
    async ([name, way]) => {
      const [differsOn, create] = PICTURES[name];
      // A dotted line changes after a plain canvas's fifth frame. Only the drop-in's app has drawn that many.
      const first = name.includes('dotted') && way !== 'accelerate' ? STEPS - 1 : 0;
      const expected = glance(play('plain', await create(), {}, first));
      const stats = [];
      const canvas = play(way, await create(), { onFrame: (each) => stats.push(each) });
      equal(stats.at(-1).full, false, 'the last step is full');
      if (way === 'accelerate' && RASTERISER === differsOn)
        assert(!differing(glance(canvas), expected, 1).isEmpty, 'there is nothing to settle');
      await until(() => stats.at(-1).full);
      assertSamePicture(glance(canvas), expected, 'exact');
    },
  ),

  ...each(
    "an image's pattern takes the canvas off the GPU, and even in motion that is followed",
    withWays(['from the start', 'later'], ['accelerate', 'Scene']),
    async ([when, way]) => {
      const image = await freshImage('image/png');
      function patterned(ctx, step) {
        if (when === 'from the start' || step > 4)
          Object.assign(ctx, { fillStyle: ctx.createPattern(image, 'repeat') }).fillRect(200, 100, 30, 30);
        marker(Object.assign(ctx, { fillStyle: 'black' }), step);
      }
      const expected = glance(play('plain', [patterned]));
      assertSamePicture(glance(play(way, [patterned], { settle: false })), expected, 'exact');
    },
  ),
};
