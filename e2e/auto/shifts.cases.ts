// Frames that are the last one, moved.
import { accelerate, accelerateAll } from 'touchup/auto';
import { assert, assertEmpty, each, equal, IS_GPU, rect, seeded, snapshot } from '../kit/index.ts';
import { HEIGHT, newCanvas, solid, twice, WIDTH } from './twice.ts';

const { range } = seeded(1);
const DOTS = Array.from({ length: 700 }, () => [range(-150, WIDTH + 20), range(-20, HEIGHT + 20)]);

function dots(ctx, dx = 0, dy = 0) {
  for (const [i, [x, y]] of DOTS.entries()) {
    ctx.fillStyle = `hsl(${i * 37} 60% 50% / 0.7)`;
    ctx.beginPath();
    ctx.arc(x + dx, y + dy, 3 + (i % 3), 0, 2 * Math.PI);
    ctx.fill();
  }
}

const within = (ctx, draw) => [ctx.save(), draw(), ctx.restore()];

/** Shows frames in which `draw` gets an offset that grows by `speed`. */
async function pan({ ctx, show }, draw = dots, { speed = 3, frames = 5 } = {}) {
  for (let step = 0; step < frames; step++) {
    ctx.clearRect(0, 0, WIDTH, HEIGHT);
    within(ctx, () => draw(ctx, speed * step));
    await show(`frame ${step}`, 'shifted');
  }
}

const LEFT_STRIP = rect(0, 0, 3, HEIGHT);
const clipToPlot = (ctx) => [ctx.beginPath(), ctx.rect(40, 30, 340, 240), ctx.clip()];

/** How a board is drawn, and all that a frame of it may damage. */
const PANS = {
  'by new coordinates': [dots, LEFT_STRIP],
  'by a transform': [(ctx, x) => [ctx.translate(x, 0), dots(ctx)], LEFT_STRIP],
  'by a transform under a zoom': [
    (ctx, x) => [ctx.scale(1.3, 1.3), ctx.translate(x / 1.3, 0), dots(ctx)],
    LEFT_STRIP,
  ],
  'with rounding noise': [(ctx, x) => dots(ctx, x + (x % 2) / 100), LEFT_STRIP],
  'inside a clip, over a flat backdrop and beside axes': [
    (ctx, x) => {
      Object.assign(ctx, { fillStyle: 'ivory' }).fillRect(20, 10, 380, 280);
      Object.assign(ctx, { fillStyle: 'black' }).fillText('An axis', 150, 286);
      clipToPlot(ctx);
      dots(ctx, x);
    },
    rect(40, 30, 3, 240),
  ],
  'under an overlay': [(ctx, x) => [dots(ctx, x), ctx.fillText('Score', 20, 20)], rect(0, 0, 70, HEIGHT)],
};

const sky = (ctx) => ctx.drawImage(SKY, 0, 0, WIDTH, HEIGHT);
const SKY = solid('azure').canvas;

/** What follows a pan, and has to find the picture of a plain canvas. */
const SEQUELS = {
  getImageData: ({ ctx, see }) => see('read', ctx.getImageData(0, 0, WIDTH, HEIGHT)),
  drawImage: ({ canvas, see }) => see('copy', snapshot(canvas)),
  toDataURL: ({ canvas, show }) => show(canvas.toDataURL().slice(0, 9)),
  createImageBitmap: async ({ canvas, see }) => see('bitmap', snapshot(await createImageBitmap(canvas))),
  dispose: ({ handle, show }) => [handle?.dispose(), show()][1],
  'drawing on top': ({ ctx, show }) => [ctx.fillRect(9, 9, 9, 9), show()][1],
  putImageData: ({ ctx, show }) => [ctx.putImageData(new ImageData(9, 9), 9, 9), show()][1],
  'switching settling off': ({ handle, canvas, show }) =>
    [handle && accelerate(canvas, { settle: false }), show()][1],
  rest: ({ rest }) => rest(),
};

const countPartial = (stats) => stats.filter(({ full }) => !full).length;

export default {
  ...each('only what comes into sight is repainted', Object.keys(PANS), async (name) => {
    const [draw, allowed] = PANS[name];
    const stats = await twice(async (tools) => {
      await pan(tools, draw);
      if (tools.handle) assertEmpty(tools.handle.verify(), 'verify');
    });
    equal(countPartial(stats), 4, 'partial frames');
    for (const { damage } of stats.slice(1, 5)) assertEmpty(damage.subtract(allowed), 'needless damage');
  }),

  ...each('a shifted picture is settled first', Object.keys(SEQUELS), async (name) => {
    const stats = await twice(async (tools) => {
      await pan(tools);
      await SEQUELS[name](tools);
    });
    equal(
      stats.slice(4, 6).map(({ reason }) => reason),
      [undefined, 'settling'],
    );
  }),

  ...each('errors do not add up over a long pan', ['every frame', 'every other frame'], async (when) => {
    const draw = (ctx, step) => dots(ctx, 1.005 * (when === 'every frame' ? step : step >> 1));
    const stats = await twice((tools) => pan(tools, draw, { speed: 1, frames: 30 }));
    // A fourth step of 1/200 is past the tolerance of 1/64.
    const stride = when === 'every frame' ? 4 : 8;
    equal(
      stats.slice(0, 30).map(({ full }) => full),
      Array.from({ length: 30 }, (_, step) => step % stride === 0),
    );
  }),

  ...each(
    'every frame is full, and exact',
    [
      'by fractions of a pixel',
      'over a fixed picture',
      'without settling',
      'of too few shapes for so many pixels',
    ],
    async (when) => {
      const create = () => Object.assign(newCanvas(), when.includes('few') && { width: 2000, height: 1600 });
      // Moving pixels costs a GPU next to nothing.
      const shifts = when.includes('few') && IS_GPU ? 3 : 0;
      const stats = await twice(
        async ({ ctx, canvas, show }) => {
          for (let step = 0; step < 4; step++) {
            ctx.clearRect(0, 0, canvas.width, canvas.height);
            if (when.includes('fixed')) sky(ctx);
            ctx.fillStyle = 'black';
            for (const corner of when.includes('few') ? [0, 1500] : [])
              ctx.fillRect(corner + 3 * step, corner, 480, 9);
            dots(ctx, step * (when.includes('fractions') ? 2.3 : 3));
            await show(`frame ${step}`, shifts ? 'shifted' : 'exact');
          }
        },
        create,
        { settle: !when.includes('without') },
      );
      equal(countPartial(stats), shifts);
    },
  ),

  async 'with a read after each frame, shifts are soon given up'() {
    const stats = await twice((tools) =>
      pan({ ...tools, show: () => tools.see('read', snapshot(tools.canvas)) }, dots, {
        speed: 1,
        frames: 40,
      }),
    );
    assert(countPartial(stats) <= 4, `${countPartial(stats)} shifts`);
    equal(stats[6].reason, 'each shift is followed by a read or a rest');
  },

  async 'accelerateAll takes up a canvas that has only ever panned'() {
    const stats = [];
    accelerateAll({ onFrame: (each) => stats.push(each) });
    await pan({ ctx: newCanvas().getContext('2d'), show: () => null }, dots, { frames: 8 });
    equal(countPartial(stats), 5);
  },

  ...each(
    'an effect is whole when its shape comes in from outside',
    ['a filter', 'a shadow', 'a shadow under a blend', "an image's shadow"],
    async (kind) => {
      const shadow = { shadowColor: 'black', shadowOffsetX: 25, shadowBlur: 2 };
      const styles = {
        'a filter': { filter: 'blur(4px) drop-shadow(20px 0 red)' },
        'a shadow under a blend': { ...shadow, globalCompositeOperation: 'multiply' },
      };
      function draw(ctx, x) {
        dots(ctx, x);
        Object.assign(ctx, { fillStyle: 'navy' }, styles[kind] ?? shadow);
        if (kind.includes('image')) ctx.drawImage(SKY, x - 45, 99);
        else ctx.fillRect(x - 45, 99, 30, 30);
      }
      const stats = await twice((tools) => pan(tools, draw, { speed: 7, frames: 9 }));
      equal(countPartial(stats), 8);
    },
  ),
};
