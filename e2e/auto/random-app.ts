// A random app of many frames over the whole 2D interface, with bad values and every hazard that needs no waiting.

import { assert, blankContext, RASTERISER, seeded, snapshot } from '../kit/index.ts';
import { exactProgram, runProgram } from '../kit/programs.ts';
import { HEIGHT, newCanvas, twice, WIDTH } from './twice.ts';

const PROPERTIES =
  `fillStyle strokeStyle globalAlpha lineWidth lineCap lineJoin miterLimit lineDashOffset filter
  globalCompositeOperation shadowColor shadowBlur shadowOffsetX shadowOffsetY imageSmoothingEnabled font textAlign
  imageSmoothingQuality textBaseline direction letterSpacing wordSpacing fontKerning fontStretch fontVariantCaps
  textRendering`.split(/\s+/);
const METHODS =
  `translate scale rotate transform setTransform setLineDash moveTo lineTo quadraticCurveTo bezierCurveTo
  arc arcTo ellipse rect roundRect fill stroke clip fillRect strokeRect clearRect fillText strokeText drawImage
  isPointInPath isPointInStroke createLinearGradient createRadialGradient createPattern createImageData`.split(
    /\s+/,
  );
const ODD_VALUES = [
  ...[0, -0, 1, -1, 2.5, 0.1, 7, 30, NaN, Infinity, '3', '', null, undefined, true, {}, [], [2, 1], [-1], 1n],
  ...[
    'round',
    'evenodd',
    'RED',
    '#0f08',
    'rgb(1 2 3 / 50%)',
    'xor',
    'high',
    'center',
    'top',
    'rtl',
    'none',
    '2px',
  ],
  ...['bold 12px serif', '12px', 'small-caps', 'condensed', 'optimizeSpeed', 'blur(1px)', Symbol.iterator],
];

/** Ways to begin a frame. The first ones leave nothing of the old picture. */
const WHOLE_CLEARS = [
  (ctx) => ctx.clearRect(0, 0, WIDTH, ctx.canvas.height),
  (ctx) => ctx.clearRect(WIDTH + 9, -1e4, -1e5, 1e5),
  (ctx) => styled(ctx, { fillStyle: 'ivory' }),
  // On the GPU path, the browser's own `source-in` leaves a trace at the edges, which the drop-in does not copy.
  (ctx) =>
    styled(ctx, {
      fillStyle: '#0000',
      globalCompositeOperation: RASTERISER === 'gpu' ? 'copy' : 'source-in',
    }),
  (ctx) => styled(ctx, { fillStyle: '#08f4', globalCompositeOperation: 'copy' }),
  (ctx) => Object.assign(ctx.canvas, { width: ctx.canvas.width }),
  (ctx) => ctx.reset(),
];
const OTHER_CLEARS = [
  () => {},
  (ctx) => ctx.clearRect(0, 0, WIDTH - 0.5, HEIGHT),
  (ctx) => styled(ctx, { fillStyle: '#fff4' }),
  (ctx) => styled(ctx, { fillStyle: 'white', globalAlpha: 0.9 }),
  (ctx) => styled(ctx, { fillStyle: 'white', globalCompositeOperation: 'multiply' }),
  (ctx) => [ctx.save(), ctx.rotate(0.1), ctx.clearRect(0, 0, WIDTH, HEIGHT), ctx.restore()],
  (ctx) => [
    ctx.save(),
    ctx.clip(new Path2D('M9 9h300v200z')),
    ctx.clearRect(0, 0, WIDTH, HEIGHT),
    ctx.restore(),
  ],
  (ctx) => Object.assign(ctx.canvas, { height: ctx.canvas.height + 1 }),
];

function styled(ctx, styles) {
  ctx.save();
  Object.assign(ctx, styles).fillRect(-9, -9, WIDTH + 99, HEIGHT + 99);
  ctx.restore();
}

/** Objects that drawings share, and ways to change them. */
function createProps({ range, color }, ctx) {
  const scratch = blankContext(30, 30);
  const path = new Path2D();
  const gradient = ctx.createRadialGradient(0, 0, 2, 0, 0, 30);
  const dashes = [3, 2];
  const changes = [
    () => Object.assign(scratch, { fillStyle: color() }).fillRect(range(0, 20), range(0, 20), 9, 9),
    () => path.lineTo(range(-25, 25), range(-25, 25)),
    () => path.addPath(new Path2D('M0 0h9v9z'), { e: range(-25, 25) }),
    () => gradient.addColorStop(range(0, 1), color()),
    () => dashes.splice(0, 1, range(1, 6)),
  ];
  for (const change of [...changes, ...changes]) change();
  const pattern = ctx.createPattern(scratch.canvas, 'repeat');
  changes.push(
    () => pattern.setTransform({ e: range(0, 9) }),
    () => Object.assign(scratch.canvas, { width: Math.round(range(20, 40)) }),
  );
  const drawings = [
    () => ctx.drawImage(scratch.canvas, 0, 0),
    () => [ctx.rotate(1), ctx.drawImage(scratch.canvas, 3, 3, 20, 20, -9, -9, 45, 14)],
    () => ctx.fill(path),
    () => [ctx.setLineDash(dashes), ctx.stroke(path)],
    () => [ctx.clip(path), ctx.fillRect(-20, -20, 30, 30)],
    () => Object.assign(ctx, { fillStyle: gradient }).fillRect(-20, -20, 40, 40),
    () => Object.assign(ctx, { fillStyle: pattern }).fillRect(-20, -20, 40, 40),
    () => {
      const fresh = new Path2D();
      fresh.roundRect(0, 0, 30, 20, [3, 6]);
      fresh.ellipse(0, 0, 9, 5, 1, 0, 5);
      ctx.stroke(fresh);
    },
  ];
  return { changes, drawings };
}

/** What an app may do between two of its drawings. */
function createEvents(random, { ctx, canvas, ask, see }, props) {
  const { pick, whole, range } = random;
  const describe = (value) => (typeof value === 'object' ? `${value}` : value);
  // Against the standard, Chromium gives '' for a spacing that a `save` has inherited, so those are read by their effect.
  const known = PROPERTIES.filter((name) => name in Object.getPrototypeOf(ctx));
  const readable = known.filter((name) => !name.endsWith('Spacing'));
  const getters = () => [...readable.map((name) => describe(ctx[name])), ctx.measureText('a b').width];
  const questions = [
    () => ask('getters', getters),
    () => ask('transform', () => [...ctx.getTransform().toFloat64Array(), ctx.getLineDash()]),
    () => ask('hits', () => [ctx.isPointInPath(range(0, 99), range(0, 99)), ctx.isPointInStroke(20, 20)]),
    () => ask('text', () => [ctx.measureText('Wavy').width, ctx.measureText(12).actualBoundingBoxAscent]),
  ];
  function misuse() {
    ctx.save();
    ctx.translate(range(0, WIDTH), range(0, HEIGHT));
    // Mostly kept small, or few frames would be partial.
    if (range(0, 1) < 0.8) ctx.clip(new Path2D('M-9 -9h50v50h-50z'));
    for (let i = 0; i < 6; i++) {
      const [property, value] = [pick(known), pick(ODD_VALUES)];
      ask(`${property} = ${String(value)}`, () => [Reflect.set(ctx, property, value), getters()]);
      const [method, kinds] = [pick(METHODS), ODD_VALUES.slice(0, pick([8, 11, 22]))];
      const args = Array.from({ length: whole(0, 8) }, () => pick(kinds));
      ask(`${method}(${args.map(String)})`, () => describe(ctx[method](...args)));
    }
    ctx.restore();
  }
  const upsets = [
    () => see('getImageData', ctx.getImageData(0, 0, WIDTH, HEIGHT)),
    () => see('drawImage', snapshot(canvas)),
    () => {
      const other = blankContext(WIDTH, HEIGHT);
      Object.assign(other, { fillStyle: other.createPattern(canvas, 'no-repeat') }).fillRect(
        0,
        0,
        WIDTH,
        HEIGHT,
      );
      see('createPattern', snapshot(other.canvas));
    },
    () => ctx.drawImage(canvas, 0, 0, 60, 60, 200, 100, 60, 60),
    () => {
      const pixels = ctx.createImageData(20, 20);
      for (const x of [40, 80])
        ctx.putImageData(Object.assign(pixels, { x: pixels.data.fill(3 * x) }), x, 40);
    },
    () => {
      const source = new OffscreenCanvas(20, 20);
      source.getContext('2d').fillRect(2, 2, range(3, 18), 9);
      const bitmap = source.transferToImageBitmap();
      ctx.drawImage(bitmap, 120, 60);
      bitmap.close();
      ask('a closed bitmap', () => ctx.drawImage(bitmap, 0, 0));
    },
    () => Promise.resolve(),
    () => pick(props.changes)(),
    () => ctx.restore(),
    () => [ctx.save(), Object.assign(ctx, { lineWidth: range(1, 3), font: '14px serif' })],
    () => [ctx.save(), ctx.beginPath(), ctx.arc(200, 150, 190, 0, 7), ctx.clip()],
    () => [ctx.lineTo(range(0, 99), range(0, 99)), ctx.stroke()],
    () => styled(ctx, { globalCompositeOperation: 'destination-atop', fillStyle: '#f808' }),
  ];
  return { harmless: [...questions, misuse], upsets };
}

/** Returns the app for `twice`. It shows every `stride`th frame. */
const randomApp =
  (seed, { frames = 60, stride = 1, ratio = 1 } = {}) =>
  async (tools) => {
    const { ctx, show } = tools;
    const random = seeded(seed);
    const { pick, chance, range, whole, color } = random;
    const props = createProps(random, ctx);
    const { harmless, upsets } = createEvents(random, tools, props);
    const place = () => ({ x: range(-20, WIDTH + 20), y: range(-20, HEIGHT + 20) });
    function create() {
      if (chance(0.1)) return { ...place(), draw: pick(props.drawings) };
      const disc = [['fillStyle', color()], ['beginPath'], ['arc', 0, 0, range(2, 9), 0, 7], ['fill']];
      const program = chance(0.2) ? [['beginPath'], ...exactProgram(random, 20)] : disc;
      return { ...place(), draw: () => runProgram(program, ctx, true) };
    }
    const items = Array.from({ length: 130 }, create);
    const someIndex = () => whole(0, items.length - 1);
    const edits = [
      () => Object.assign(pick(items), place()),
      () => items.splice(someIndex(), 0, create()),
      () => items.splice(someIndex(), 1),
      () => items.splice(someIndex(), 0, pick(items)),
      () => items.splice(someIndex(), 0, ...items.splice(someIndex(), 1)),
      () => pick(props.changes)(),
    ];
    const unseen = new Path2D(`M-9 -9h${2 * WIDTH}L9 9L-9 ${2 * HEIGHT}z`);
    // The manual's remedy for Chromium's count of concave paths, which starts again wherever a frame is split.
    function settleAntialiasing() {
      ctx.save();
      ctx.fillStyle = 'transparent';
      for (let i = 0; i < 6; i++) ctx.fill(unseen);
      ctx.restore();
    }
    const screen = blankContext(1, 1);
    const usualClear = WHOLE_CLEARS[seed % WHOLE_CLEARS.length];

    for (let frame = 0; frame < frames; frame++) {
      for (let i = whole(0, 3); i > 0; i--) pick(edits)();
      if (chance(0.6)) ctx.restore();
      ctx.setTransform(ratio, 0, 0, ratio, 0, 0);
      (chance(0.07) ? pick([...WHOLE_CLEARS, ...OTHER_CLEARS]) : usualClear)(ctx);
      ctx.setTransform(ratio, 0, 0, ratio, 0, 0);
      settleAntialiasing();
      ctx.fillStyle = 'navy';
      const events = new Map([[someIndex(), pick(harmless)]]);
      if (chance(0.15)) events.set(pick([0, someIndex(), items.length - 1]), pick(upsets));
      for (const [i, { x, y, draw }] of items.entries()) {
        ctx.save();
        ctx.translate(x, y);
        draw();
        ctx.restore();
        const outcome = events.get(i)?.();
        if (outcome instanceof Promise) await outcome;
        if (upsets.includes(events.get(i))) settleAntialiasing();
      }
      // A frame that is not looked at is still rasterised by itself, as on a screen.
      if (frame % stride === stride - 1) await show(`frame ${frame}`);
      else await screen.drawImage(ctx.canvas, 0, 0);
    }
  };

export async function compareRandomApp(seed, { frames = 60, stride = 1, ratio = 1 } = {}) {
  const stats = await twice(randomApp(seed, { frames, stride, ratio }), () =>
    newCanvas(seed % 4 === 3, ratio),
  );
  const partial = stats.filter(({ full }) => !full).length;
  const reasons = [...new Set(stats.map(({ reason }) => reason))];
  assert(partial >= Math.min(frames / 10, 6), `only ${partial} frames were partial: ${reasons}`);
}
