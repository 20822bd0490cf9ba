// Ways to use a context that go round its methods, or that leave state which it does not tell.
import { accelerate, accelerateAll } from 'touchup/auto';
import { assert, assertSamePicture, each, equal, loadImage, RASTERISER, snapshot } from '../kit/index.ts';
import { crowd, frame, HEIGHT, newCanvas, twice, WIDTH, warmUp } from './twice.ts';

const { prototype } = CanvasRenderingContext2D;
const isPartial = ({ full }) => !full;

const FONTS = [
  'condensed 1.5rem "DejaVu Sans"',
  'oblique 25deg 1.5rem sans-serif',
  'condensed 24px "DejaVu Sans"',
  'bolder 150% serif',
];

const CLIPS = {
  'a rect': (ctx) => [ctx.rect(0, 0, WIDTH, HEIGHT), ctx.clip()],
  'four lines': (ctx) => {
    for (const [x, y] of [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ])
      ctx.lineTo(x * WIDTH, y * HEIGHT);
    ctx.clip();
  },
  'a Path2D': (ctx) => ctx.clip([new Path2D()].find((path) => [path.rect(-9, -9, 999, 999)])),
};

/** The second holds all four corners. */
const OLDER_CLIPS = ['M9 9L400 30L200 290z', 'M0 0h420v300H0zM99 99L140 200L300 120z'];

export default {
  async 'the remedy for six concave paths outlasts a checkpoint, whatever else is set'() {
    const stats = await twice(async ({ ctx, show }) => {
      const unseen = new Path2D(`M-9 -9h${2 * WIDTH}L9 9L-9 ${2 * HEIGHT}z`);
      ctx.imageSmoothingEnabled = false;
      for (let step = 0; step < 20; step++) {
        ctx.clearRect(0, 0, WIDTH, HEIGHT);
        ctx.fillStyle = 'transparent';
        for (let i = 0; i < 6; i++) ctx.fill(unseen);
        Object.assign(ctx, { fillStyle: 'ivory' }).fillRect(1, 1, WIDTH - 2, HEIGHT - 2);
        ctx.fillStyle = 'navy';
        for (let i = 0; i < 200; i++) {
          ctx.setTransform(
            1,
            0,
            0,
            1,
            15 + (i % 20) * 20.1 + (i % 10 ? 0 : step / 7),
            20 + Math.floor(i / 20) * 27.3,
          );
          ctx.beginPath();
          ctx.moveTo(0, 0);
          ctx.arc(0, 0, 5 + (i % 7) / 2, i, i + 1 + (i % 9) / 4);
          ctx.fill();
        }
        ctx.resetTransform();
        await show();
      }
    });
    equal(stats.at(-1).full, false);
  },

  ...each(
    'a call on the prototype itself is recorded',
    ['rect', 'translate', 'clip', 'save'],
    async (name) => {
      const args = { rect: [9, 9, 30, 30], translate: [20, 0] }[name] ?? [];
      const stats = await twice((tools) =>
        warmUp(tools, () => {
          const { ctx, ask } = tools;
          ctx.save();
          ctx.beginPath();
          ctx.rect(50, 50, 20, 20);
          prototype[name].apply(ctx, args);
          ctx.fill();
          ctx.fillRect(60, 60, 30, 30);
          ask('transform', () => prototype.getTransform.call(ctx).e);
          ctx.restore();
        }),
      );
      assert(isPartial(stats[2]), stats[2].reason);
    },
  ),

  async 'a method that was bound while the canvas was only watched is recorded'() {
    async function play() {
      const ctx = newCanvas().getContext('2d');
      const rect = ctx.rect.bind(ctx);
      for (let step = 0; step < 6; step++) {
        frame(ctx, step);
        ctx.beginPath();
        rect(9 * step, 9, 30, 30);
        ctx.fill();
        await null;
      }
      return snapshot(ctx.canvas);
    }
    const [expected, stats] = [await play(), []];
    accelerateAll({ onFrame: (each) => stats.push(each) });
    assertSamePicture(await play(), expected, 'exact');
    assert(stats.some(isPartial), 'no frame was partial');
  },

  ...each(
    'a wrapper that is put on the context runs once for each call',
    ['between frames', 'in mid-frame'],
    (when) =>
      twice(async (tools) => {
        const { ctx, ask, show } = tools;
        await warmUp(tools);
        if (when === 'in mid-frame') [frame(ctx), ctx.fillText('Before', 9, 60)];
        const { fillText } = ctx;
        let runs = 0;
        ctx.fillText = (text, x, y) => [runs++, fillText.call(ctx, text, x + 20, y)];
        if (when === 'between frames') frame(ctx);
        ctx.fillText('After', 9, 30);
        await show();
        await warmUp(tools, () => ctx.fillText('Later', 9, 30));
        ask('runs', () => runs);
      }),
  ),

  ...each('a font keeps all its parts', FONTS, (font) =>
    twice((tools) =>
      warmUp(tools, () => {
        const { ctx, ask } = tools;
        ctx.save();
        for (const each of ['24px "DejaVu Sans"', font]) {
          Object.assign(ctx, { font: each }).fillText('Wide enough', 9, each === font ? 40 : 80);
          ask('width', () => [ctx.font, ctx.measureText('Wide enough').width]);
        }
        ctx.restore();
      }),
    ),
  ),

  ...each('so does one that was set before recording', FONTS, (font) =>
    twice(
      (tools) => warmUp(tools, () => tools.ctx.fillText('Wide enough', 9, 40)),
      () => Object.assign(newCanvas().getContext('2d'), { font }).canvas,
    ),
  ),

  'a relative font keeps the size that it had, and follows the page when it is set again': () =>
    twice(async ({ ctx, canvas, show }) => {
      frame(ctx);
      for (const [i, size] of ['10px', '20px'].entries()) {
        canvas.style.fontSize = size;
        // Against the standard, WebKit ignores a font that is assigned twice running.
        if (RASTERISER === 'webkit') ctx.font = '9px serif';
        Object.assign(ctx, { font: '2em serif' }).fillText('Size', 9, 40 + 50 * i);
      }
      await show();
    }),

  ...each('over 1,024 saves and then their restores leave the same state', [1, 300], (perFrame) =>
    twice(async ({ ctx, ask }) => {
      for (let level = 1; level <= 1500; level++) {
        ctx.lineWidth = level;
        ctx.save();
        if (level % (1500 / Math.min(perFrame, 5)) === 0) await frame(ctx);
      }
      for (let level = 1; level <= 1500; level++) {
        ctx.restore();
        if (level % 50 === 0) ask(`restore ${level}`, () => ctx.lineWidth);
      }
    }),
  ),

  ...each('a clear begins a frame under a clip of the whole canvas by', Object.keys(CLIPS), async (name) => {
    const stats = await twice(async ({ ctx, show }) => {
      for (let step = 0; step < 4; step++) {
        ctx.save();
        ctx.beginPath();
        CLIPS[name](ctx);
        frame(ctx, step);
        ctx.restore();
        await show();
      }
    });
    assert(isPartial(stats[3]), `${stats.map(({ reason }) => reason)}`);
  }),

  ...each('a clip from before recording is found', OLDER_CLIPS, async (path) => {
    const stats = await twice(
      async (tools) => {
        await warmUp(tools);
        tools.ctx.restore();
        // The longest wait for another try.
        for (let i = 0; i < 128; i++) await tools.ctx.clearRect(0, 0, WIDTH, HEIGHT);
        for (let i = 0; i < 3; i++) await warmUp(tools);
      },
      () => {
        const ctx = newCanvas().getContext('2d');
        crowd(ctx);
        ctx.save();
        ctx.clip(new Path2D(path), 'evenodd');
        return ctx.canvas;
      },
    );
    equal([stats[2].reason, stats.at(-1).full], ['a clip outlasts the frame', false]);
  }),

  ...each(
    'a tainted canvas is recorded only if it was clean when the handle came',
    ['clean', 'tainted'],
    async (state) => {
      // The same server under its other name is another origin.
      const image = await loadImage({
        src: new URL('./dot.png', location.href.replace('127.0.0.1', 'localhost')),
      });
      const ctx = newCanvas().getContext('2d');
      if (state === 'tainted') ctx.drawImage(image, 0, 0);
      const handle = accelerate(ctx.canvas);
      const stats = [0, 1, 2].map(
        (step) => [frame(ctx, step), ctx.drawImage(image, 0, 0, 9, 9), handle.flush()][2],
      );
      equal(
        stats[2].reason,
        state === 'clean' ? undefined : 'the pixels cannot be read, and the canvas was in use before',
      );
    },
  ),

  ...each('a text with an undefined width and a spare argument', ['fillText', 'strokeText'], (method) =>
    twice((tools) => warmUp(tools, () => tools.ctx[method]('Spare', 50, 50, undefined, 1))),
  ),

  async 'a transform that piles up has a reason that says so'() {
    const stats = await twice(async ({ ctx, show }) => {
      frame(ctx);
      for (let i = 0; i < 300; i++)
        [ctx.translate(0.1 * i, 0.3), ctx.fillRect(0, 0, 2, 2), ctx.translate(-0.1 * i, -0.3)];
      await show();
    });
    equal(stats[0].reason, 'the transform has piled up without a restore or a setTransform');
  },
};
