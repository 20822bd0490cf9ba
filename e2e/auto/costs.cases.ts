// Work that the drop-in must not do. It is counted, and never timed.
import { accelerate, accelerateAll } from 'touchup/auto';
import { assert, blankContext, each, equal } from '../kit/index.ts';
import { crowd, frame, HEIGHT, newCanvas, WIDTH } from './twice.ts';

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

/** Frames that no recording would pay for, and the reason. */
const HOPELESS = {
  'pans by fractions, with a transform': [
    (ctx, step) => [clear(ctx), ctx.save(), ctx.translate(1.3 * step, 0), crowd(ctx), ctx.restore()],
    'too much has changed',
  ],
  'pans by fractions, with its coordinates': [
    (ctx, step) => [
      clear(ctx),
      Array.from({ length: 150 }, (_, i) => ctx.fillText('x', 2 * i + step / 9, i)),
    ],
    'too much has changed',
  ],
  'pans only small squares': [
    (ctx, step) => [
      clear(ctx),
      Array.from({ length: 900 }, (_, i) => ctx.fillRect(((i * 53) % 300) + step, (i * 31) % 297, 3, 3)),
    ],
    'too much has changed',
  ],
  'shows a back buffer that changes all over': [
    (ctx, step, buffer) => [
      clear(ctx),
      clear(buffer),
      buffer.fillRect(step, 0, 9, 9),
      ctx.drawImage(buffer.canvas, 0, 0),
      crowd(ctx),
    ],
    'too much has changed',
  ],
  'clears only a part': [
    (ctx) => [ctx.clearRect(0, 0, WIDTH / 2, HEIGHT), crowd(ctx)],
    'the canvas is not cleared',
  ],
};

/** Ways to begin a frame, each of which a sketch has to notice. */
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
  ...each('accelerateAll soon gains on a back buffer that is', ['drawn on', 'redrawn'], async (how) => {
    const [ctx, buffer] = [newCanvas().getContext('2d'), blankContext(WIDTH, HEIGHT)];
    const stats = [];
    accelerateAll({ onFrame: (each) => each.canvas === ctx.canvas && stats.push(each) });
    for (let step = 0; step < 8; step++) {
      if (how === 'redrawn') frame(buffer, step);
      else buffer.fillRect(step, 0, 9, 9);
      await [clear(ctx), ctx.drawImage(buffer.canvas, 0, 0), crowd(ctx)];
    }
    equal(stats.at(-1).reason, undefined);
  }),

  ...each('accelerateAll never records an app that', Object.keys(HOPELESS), async (name) => {
    const [draw, reason] = HOPELESS[name];
    const [ctx, buffer] = [newCanvas().getContext('2d'), blankContext(WIDTH, HEIGHT)];
    const stats = [];
    accelerateAll({ onFrame: (each) => each.canvas === ctx.canvas && stats.push(each) });
    for (let step = 0; step < 80; step++) {
      await draw(ctx, step, buffer);
      equal(Object.getPrototypeOf(ctx) === CanvasRenderingContext2D.prototype, true, `frame ${step} passes`);
    }
    equal(stats.at(-1).reason, reason);
    for (let step = 0; step < 4; step++) await frame(ctx, step);
    equal(stats.at(-1).full, false, 'once the picture rests, a full frame');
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
        [how === 'once' ? 'the canvas has not been redrawn often enough yet' : 'the frame is cheap'],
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
    play(1, (ctx) => ctx.fill(new Path2D('M0 0h9v9z')));
    equal(counts.getImageData, 0);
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
    play(13, draw, () => Object.assign(counts, { getImageData: 0 }));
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
