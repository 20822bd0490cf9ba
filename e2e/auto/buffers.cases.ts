// Canvases as images: what is damaged when they change in part, and when a frame can go on waiting.
import { accelerate } from 'touchup/auto';
import { assert, blankContext, each, equal, seeded } from '../kit/index.ts';
import { crowd, frame, HEIGHT, solid, twice, WIDTH } from './twice.ts';

function assertSmall({ reason, damage }, most) {
  equal(reason, undefined, 'reason');
  assert(damage.area > 0 && damage.area <= most, `${damage.area} pixels of damage`);
}

const LOOKS = {
  plain() {},
  'scaled down': (ctx) => Object.assign(ctx, { imageSmoothingQuality: 'high' }).scale(0.4, 0.6),
  'scaled up': (ctx) => Object.assign(ctx, { imageSmoothingEnabled: false }).scale(1.3, 1.3),
  turned: (ctx) => ctx.rotate(0.2),
  shadowed: (ctx) => Object.assign(ctx, { shadowColor: 'red', shadowOffsetX: 9, shadowBlur: 4 }),
};

/** Ways to draw in the cell at (32, 0) of an atlas, whose neighbour on the left is in use. */
const FILLINGS = {
  rectangle: (ctx) => ctx.fillRect(32, 0, 32, 32),
  clear: (ctx) => ctx.clearRect(32, 0, 32, 32),
  pixels: (ctx) => ctx.putImageData(solid(ctx.fillStyle, 32).getImageData(0, 0, 32, 32), 32, 0),
  image: (ctx) => ctx.drawImage(solid(ctx.fillStyle, 32).canvas, 32, 0),
  text: (ctx) => Object.assign(ctx, { font: 'bold 18px serif', textAlign: 'center' }).fillText('g', 48, 20),
  path: (ctx) => [ctx.beginPath(), ctx.arc(48, 16, 9, 0, 7), ctx.fill(), ctx.stroke()],
  Path2D: (ctx) => ctx.fill(new Path2D('M44 8h9v9z')),
};

/** The arguments of `putImageData` after the pixels. */
const DIRTY_RECTS = [
  [20, 0, 12, 0, 32, 32],
  [20, 0, 44, 32, -32, -32],
  [31.9, -9.5],
  [-40, 0, -9, -9, 999, 20],
  ['32', 0],
  [2 ** 31 - 1, 0],
];

async function withAtlas(fill, cellsBefore, cellsAfter) {
  return twice(async ({ ctx, show }) => {
    const atlas = solid('teal', 128);
    const sprite = (cell, i) =>
      ctx.drawImage(atlas.canvas, 32 * cell, 0, 32, 32, 40 * (i + cell), 99, 32, 32);
    for (let step = 0; step < 5; step++) {
      frame(ctx);
      cellsBefore.forEach(sprite);
      fill(Object.assign(atlas, { fillStyle: `hsl(${step * 50} 80% 50%)` }));
      cellsAfter.forEach(sprite);
      await show();
    }
  });
}

export default {
  ...each('only the image of what changes in a back buffer is damage', Object.keys(LOOKS), async (look) => {
    const stats = await twice(async ({ ctx, show, handle }) => {
      const buffer = blankContext(WIDTH, HEIGHT);
      const bufferHandle = handle && accelerate(buffer.canvas);
      for (let step = 0; step < 12; step++) {
        frame(buffer, step);
        ctx.clearRect(0, 0, WIDTH, HEIGHT);
        ctx.save();
        LOOKS[look](ctx);
        ctx.drawImage(buffer.canvas, 0, 0);
        ctx.restore();
        crowd(ctx);
        await show();
      }
      bufferHandle?.dispose();
    });
    assertSmall(stats.at(-1), 3000);
  }),

  async 'putting pixels into an unused cell of an atlas damages only its own sprite'() {
    const stats = await withAtlas(FILLINGS.pixels, [0, 0, 0, 0], [1]);
    equal(stats.length, 5, 'frames');
    assertSmall(stats.at(-1), 34 * 34);
  },

  ...each('an atlas is followed when a part of some pixels is put into it', DIRTY_RECTS, (dirty) =>
    withAtlas(
      (ctx) => ctx.putImageData(solid(ctx.fillStyle, 64).getImageData(0, 0, 64, 64), ...dirty),
      [0],
      [0, 1, 2],
    ),
  ),

  ...each('filling a cell that is in use splits the frame', Object.keys(FILLINGS), async (way) => {
    const stats = await withAtlas(FILLINGS[way], [0, 1], [0, 1]);
    assert(stats.length > 5, `${stats.length} frames`);
  }),

  async 'an atlas and a bitmap of it are one image, and closing the bitmap splits no frame'() {
    const stats = await twice(async ({ ctx, show }) => {
      const { canvas } = solid('teal', 128);
      for (let step = 0; step < 5; step++) {
        const image = step % 2 ? await createImageBitmap(canvas) : canvas;
        frame(ctx);
        ctx.drawImage(image, 9, 9);
        image.close?.();
        ctx.fillRect(0, 0, 9, 9);
        await show();
      }
    });
    equal(
      stats.slice(1).map(({ paintedPixels }) => paintedPixels),
      [0, 0, 0, 0],
    );
  },

  ...each('bitmaps of every age show what their atlas did then', [1, 2, 3], (seed) =>
    twice(async ({ ctx, show }) => {
      const { pick, chance, whole, color } = seeded(seed);
      const atlas = solid('teal', 128);
      const change = () =>
        chance(0.3) && atlas.putImageData(solid(color(), 32).getImageData(0, 0, 32, 32), 32 * whole(0, 2), 0);
      const images = [atlas.canvas, atlas.canvas];
      for (let step = 0; step < 40; step++) {
        change();
        if (chance(0.6)) images.push(await createImageBitmap(atlas.canvas));
        frame(ctx);
        for (const cell of [0, 1]) {
          ctx.drawImage(
            pick([atlas.canvas, images.at(-1), images.at(-1), images.at(-2)]),
            32 * cell,
            0,
            32,
            32,
            40 * cell,
            99,
            32,
            32,
          );
          change();
        }
        await show();
      }
    }),
  ),

  async 'a pattern that is made anew follows a canvas that changes in part'() {
    await twice(async ({ ctx, show }) => {
      const tile = solid('teal');
      for (let step = 0; step < 5; step++) {
        tile.putImageData(solid('red', 3).getImageData(0, 0, 3, 3), 4 * step, 0);
        frame(ctx);
        ctx.drawImage(tile.canvas, 200, 9);
        Object.assign(ctx, { fillStyle: ctx.createPattern(tile.canvas, 'repeat') }).fillRect(0, 0, 60, 60);
        await show();
      }
    });
  },

  async 'verify leaves out a sprite whose cell has changed since'() {
    await twice(async ({ ctx, show, handle }) => {
      const atlas = solid('teal', 128);
      for (let step = 0; step < 3; step++) {
        frame(ctx, step);
        ctx.drawImage(atlas.canvas, 9, 9);
        await show();
      }
      atlas.putImageData(new ImageData(9, 9), 0, 0);
      equal(handle?.verify().area ?? 0, 0);
    });
  },
};
