// Work that the drop-in must not do. It is counted, and never timed.
import { accelerate, accelerateAll } from 'touchup/auto';
import { assert, blankContext, each, equal, IS_GPU, RASTERISER } from '../kit/index.ts';
import { useRealOverheads } from './prices.ts';
import { crowd, frame, HEIGHT, newCanvas, solid, WIDTH } from './twice.ts';

/** Counts the calls of methods that reach the browser. It has to come before the hooks. */
function counting(...names) {
  const counts = Object.fromEntries(names.map((name) => [name, 0]));
  for (const name of names) {
    const holder = name === 'createElement' ? Document.prototype : CanvasRenderingContext2D.prototype;
    const native = holder[name];
    holder[name] = function (...args) {
      counts[name]++;
      return native.apply(this, args);
    };
  }
  return counts;
}

/** Returns the frames' stats. */
function play(count, draw, onWarm = undefined) {
  const handle = accelerate(newCanvas());
  const ctx = handle.canvas.getContext('2d');
  return Array.from({ length: count }, (_, step) => {
    if (step === 3) onWarm?.();
    frame(ctx, step % 9);
    draw(ctx, step);
    return handle.flush();
  });
}

const COSTLY = 'following the calls costs more than it saves';

const clear = (ctx) => ctx.clearRect(0, 0, WIDTH, HEIGHT);

const isRecorded = (ctx) => Object.getPrototypeOf(ctx) !== CanvasRenderingContext2D.prototype;

/** Plays an app under `accelerateAll`. Returns how many of its frames began as recorded ones, and the stats of all. */
async function playUnderAll(count, draw, ctx = newCanvas().getContext('2d')) {
  useRealOverheads();
  const stats = [];
  accelerateAll({ onFrame: (each) => each.canvas === ctx.canvas && stats.push(each) });
  let recorded = 0;
  for (let step = 0; step < count; step++) {
    recorded += isRecorded(ctx);
    await draw(ctx, step);
  }
  return { recorded, stats };
}

const labels = (ctx, x = 0, count = 3000) =>
  Array.from({ length: count }, (_, i) => ctx.fillText('x', ((i * 53) % WIDTH) + x, (i * 31) % HEIGHT));

/** Frames that are costly, and that no recording would pay for. */
const HOPELESS = {
  'pans by fractions': [(ctx, step) => [clear(ctx), labels(ctx, step / 9)], 'too much has changed'],
  'clears only a part': [
    (ctx) => [ctx.clearRect(0, 0, WIDTH / 2, HEIGHT), labels(ctx)],
    'the canvas is not cleared',
  ],
  'draws the canvas on itself': [
    (ctx) => [clear(ctx), labels(ctx), ctx.drawImage(ctx.canvas, 9, 9)],
    'an image has to be drawn at once',
  ],
};

/** Drawings whose cost is nearly all in their pixels, on a canvas of 1260×900. */
const FEW_BUT_COSTLY = {
  '40 cards with a shadow'(ctx) {
    Object.assign(ctx, { shadowColor: '#0008', shadowBlur: 30 });
    for (let i = 0; i < 40; i++) {
      ctx.beginPath();
      ctx.roundRect(60 + (i % 8) * 150, 60 + (i >> 3) * 160, 110, 90, 8);
      ctx.fill();
    }
  },
  '24 turned and scaled photos'(ctx, photo) {
    for (let i = 0; i < 24; i++) {
      ctx.setTransform(0.5, 0.1, -0.1, 0.5, 60 + (i % 6) * 200, 60 + Math.floor(i / 6) * 200);
      ctx.drawImage(photo, 0, 0);
    }
  },
  'a background of a gradient'(ctx) {
    const gradient = ctx.createLinearGradient(0, 0, 0, 3 * HEIGHT);
    gradient.addColorStop(0, 'navy');
    gradient.addColorStop(1, '#f008');
    Object.assign(ctx, { fillStyle: gradient }).fillRect(0, 0, 3 * WIDTH, 3 * HEIGHT);
  },
  'a background of a pattern'(ctx, photo) {
    Object.assign(ctx, { fillStyle: ctx.createPattern(photo, 'repeat') }).fillRect(
      0,
      0,
      3 * WIDTH,
      3 * HEIGHT,
    );
  },
};

/** Ways to begin a frame, each of which a recorder has to notice. */
const CLEARS = {
  'a scaled rectangle': (ctx) => [ctx.scale(WIDTH, HEIGHT), ctx.clearRect(0, 0, 1, 1), ctx.resetTransform()],
  'a late rectangle': (ctx) => [ctx.strokeRect(0, 0, 9, 9), clear(ctx)],
  'a filled path': (ctx) => [
    ctx.beginPath(),
    ctx.rect(0, 0, WIDTH, HEIGHT),
    Object.assign(ctx, { fillStyle: 'white' }).fill(),
  ],
  reset: (ctx) => ctx.reset(),
  'its size': (ctx) => Object.assign(ctx.canvas, { width: WIDTH }),
};

export default {
  ...each('accelerateAll soon gains on a back buffer that is', ['given pixels', 'redrawn'], async (how) => {
    const [ctx, buffer] = [newCanvas().getContext('2d'), blankContext(WIDTH, HEIGHT)];
    const stats = [];
    accelerateAll({ onFrame: (each) => each.canvas === ctx.canvas && stats.push(each) });
    for (let step = 0; step < 8; step++) {
      if (how === 'redrawn') frame(buffer, step);
      else buffer.putImageData(solid('red', 9).getImageData(0, 0, 9, 9), step, 0);
      await [clear(ctx), ctx.drawImage(buffer.canvas, 0, 0), crowd(ctx)];
    }
    equal(stats.at(-1).reason, undefined);
  }),

  ...each('accelerateAll seldom records an app that', Object.keys(HOPELESS), async (name) => {
    const [draw, reason] = HOPELESS[name];
    const { recorded, stats } = await playUnderAll(80, draw);
    assert(recorded > 0 && recorded <= 8, `${recorded} frames were recorded`);
    equal(stats.at(-1).reason, reason);
    const ctx = stats[0].canvas.getContext('2d');
    for (let step = 0; step < 132 && stats.at(-1).full; step++) await [clear(ctx), labels(ctx)];
    equal(stats.at(-1).full, false, 'once the picture rests, a full frame');
  }),

  ...each(
    'accelerateAll never records a frame of',
    ['300 circles', '1,500 bars', 'unseen shadows'],
    async (kind) => {
      const bars = (ctx) => Array.from({ length: 1500 }, (_, i) => ctx.fillRect(i % WIDTH, i % 290, 1, 9));
      const draw = (ctx) => [
        Object.assign(ctx, { shadowBlur: kind.includes('shadows') ? 9 : 0 }),
        clear(ctx),
        kind.includes('bars') ? bars(ctx) : crowd(ctx, 300),
      ];
      const { recorded, stats } = await playUnderAll(70, draw);
      equal([recorded, stats.at(-1).reason], [0, 'the frame is cheap']);
    },
  ),

  async 'accelerateAll takes up a cheap canvas as soon as its calls grow'() {
    const { stats } = await playUnderAll(14, (ctx, step) => [
      clear(ctx),
      labels(ctx, 0, step < 5 ? 9 : 3000),
    ]);
    equal(stats.at(-1).full, false);
  },

  ...each('accelerateAll records, but not on a GPU,', Object.keys(FEW_BUT_COSTLY), async (name) => {
    const photo = solid('teal', 320).canvas;
    function draw(ctx, step) {
      ctx.clearRect(0, 0, 3 * WIDTH, 3 * HEIGHT);
      ctx.save();
      FEW_BUT_COSTLY[name](ctx, photo);
      ctx.restore();
      ctx.fillRect(step, 2, 5, 5);
    }
    const { recorded, stats } = await playUnderAll(16, draw, newCanvas(false, 3).getContext('2d'));
    const { reason, replayed } = stats.at(-1);
    if (IS_GPU) equal(reason, 'the frame is cheap');
    else assert(!reason && replayed <= 2, `${replayed} calls were replayed: ${reason}`);
    // WebKit tells where a canvas is only once that is being recorded.
    if (RASTERISER === 'gpu') equal(recorded, 0);
  }),

  ...each('accelerateAll takes up a canvas that is cleared by', Object.keys(CLEARS), async (name) => {
    const stats = [];
    accelerateAll({ onFrame: (each) => stats.push(each) });
    const ctx = newCanvas().getContext('2d');
    for (let step = 0; step < 5; step++) await [CLEARS[name](ctx), crowd(ctx)];
    equal(stats.at(-1).full, false);
  }),

  ...each(
    'accelerateAll makes and reads nothing for canvases that are drawn',
    ['once', 'cheaply'],
    async (how) => {
      useRealOverheads();
      const counts = counting('createElement', 'getImageData');
      const contexts = Array.from({ length: 20 }, () => newCanvas().getContext('2d'));
      const reasons = new Set();
      accelerateAll({ onFrame: ({ reason }) => reasons.add(reason) });
      for (let step = 0; step < (how === 'once' ? 1 : 9); step++) {
        for (const ctx of contexts)
          how === 'once' ? frame(ctx) : [ctx.clearRect(0, 0, 999, 999), ctx.fillRect(step, 0, 9, 9)];
        await null;
      }
      equal(counts, { createElement: 20, getImageData: 0 });
      equal(
        [...reasons],
        [
          'the canvas has not been redrawn often enough yet',
          ...(how === 'once' ? [] : ['the frame is cheap']),
        ],
      );
    },
  ),

  async 'accelerateAll compares the fourth frame, and accelerate ends the watch'() {
    const stats = [];
    accelerateAll({ onFrame: (each) => stats.push(each) });
    const [watched, claimed] = [newCanvas(), newCanvas()].map((canvas) => canvas.getContext('2d'));
    for (let step = 0; step < 4; step++) {
      await [frame(watched, step), frame(claimed, step)];
      if (step === 0) accelerate(claimed.canvas);
    }
    const fulls = ({ canvas }) => stats.filter((each) => each.canvas === canvas).map(({ full }) => +full);
    equal(
      [fulls(watched), fulls(claimed)],
      [
        [1, 1, 1, 0],
        [1, 1, 0, 0],
      ],
    );
  },

  'accelerate reads nothing for its first frame'() {
    const counts = counting('getImageData');
    const [{ reason }] = play(1, (ctx) => ctx.fill(new Path2D('M0 0h9v9z')));
    equal([reason, counts.getImageData], ['no earlier frame to compare with', 0]);
  },

  'many hit tests on a long path go to the real context'() {
    const counts = counting('lineTo');
    const stats = play(12, (ctx) => {
      ctx.beginPath();
      for (let i = 0; i < 500; i++) ctx.lineTo(i, (i * i) % 99);
      for (let i = 0; i < 1000; i++) ctx.isPointInPath(i, 50);
    });
    equal(stats.at(-1).reason, COSTLY);
    assert(counts.lineTo < 12 * 500 * 8, `${counts.lineTo} segments`);
  },

  'of many source canvases that all change, one is looked at in a frame'() {
    const counts = counting('getImageData');
    const sources = Array.from({ length: 20 }, () => blankContext(256, 256));
    const draw = (ctx, step) => {
      for (const [i, source] of sources.entries())
        [source.fillRect(step, 0, 9, 9), ctx.drawImage(source.canvas, 5 * i, 0, 4, 4)];
    };
    const stats = play(13, draw, () => Object.assign(counts, { getImageData: 0 }));
    equal(
      stats
        .slice(3)
        .filter(({ full }) => full)
        .map(({ reason }) => reason),
      [],
      'full frames',
    );
    assert(counts.getImageData <= 10, `${counts.getImageData} reads`);
  },

  'of many source canvases that stay, only those near the damage are looked at'() {
    const counts = counting('getImageData');
    const sources = Array.from({ length: 40 }, () => blankContext(20, 20));
    const ctx = accelerate(newCanvas()).canvas.getContext('2d');
    for (const source of sources) source.fillRect(0, 0, 9, 9);
    for (let step = 0; step < 4; step++) {
      frame(ctx, step);
      for (const [i, { canvas }] of sources.entries()) ctx.drawImage(canvas, 10 * i, 190);
      equal(accelerate(ctx.canvas).flush().full, step === 0);
    }
    assert(counts.getImageData < 15, `${counts.getImageData} reads`);
  },

  'a relative font is resolved once in a frame'() {
    const counts = counting('save');
    const draw = (ctx) => {
      for (let i = 0; i < 2000; i++)
        Object.assign(ctx, { font: '0.75rem sans-serif' }).fillText(i % 9, i % WIDTH, 40);
    };
    const stats = play(4, draw, () => Object.assign(counts, { save: 0 }));
    assert(counts.save < 40 && !stats[3].full, `${counts.save} saves: ${stats[3].reason}`);
  },

  'a long Path2D that is new in every frame is soon left to the browser'() {
    const stats = play(20, (ctx, step) => ctx.fill(new Path2D(`M9 ${step}${'l9 .01l-9 .01'.repeat(500)}`)));
    equal([...new Set(stats.slice(4).map(({ reason, full }) => `${full} ${reason}`))], [`true ${COSTLY}`]);
  },

  'colours that are new in every frame are soon left to the browser, and for long'() {
    const stats = play(100, (ctx, step) => {
      for (let i = 0; i < 1000; i++) ctx.fillStyle = `#${(0x100000 + 1000 * step + i).toString(16)}`;
    });
    equal([...new Set(stats.slice(3).map(({ reason, full }) => `${full} ${reason}`))], [`true ${COSTLY}`]);
  },
};
