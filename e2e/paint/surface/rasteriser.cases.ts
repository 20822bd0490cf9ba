// The same pictures in software and on a GPU, and while the browser moves a canvas between them.

import {
  addCanvas,
  assert,
  assertEmpty,
  assertSamePicture,
  blankContext,
  differing,
  disc,
  each,
  equal,
  frames,
  fullRepaint,
  loadImage,
  MODES,
  RASTERISER,
  rect,
  snapshot,
  spying,
  stage,
} from '../../kit/index.ts';
import { circles, SIZE } from '../circles.ts';
import { scrollingList } from '../scrolling-list.ts';

function readBack(ctx) {
  // A canvas that has never been drawn on is on no rasteriser yet.
  ctx.fillRect(0, 0, 0.001, 0.001);
  for (let i = 0; i < 6; i++) ctx.getImageData(0, 0, 1, 1);
}

export default {
  'moving circles equal a full repaint, and verify agrees'() {
    const { canvas, scene, play, drawAll } = circles();
    equal(play(20), 0, 'full frames');
    assertSamePicture(snapshot(canvas), fullRepaint(SIZE, drawAll), 'exact');
    assertEmpty(scene.scheduler.verify(), 'verify');
  },

  'a list scrolled by seven pixels, twelve times'() {
    const list = scrollingList({ size: { width: 300, height: 340 } }, rect(20, 20, 170, 300));
    for (let i = 0; i < 12; i++) {
      list.scrollBy(0, -7);
      equal(list.scheduler.flush().full, false);
    }
    list.check('exact');
  },

  ...each(
    'a canvas that the app has read back',
    ['before the scene', 'between frames', 'while idle'],
    async (when) => {
      const canvas = Object.assign(addCanvas(), SIZE);
      if (when === 'before the scene') readBack(canvas.getContext('2d'));
      const { scene, play, drawAll } = circles(canvas);
      play(3);
      readBack(canvas.getContext('2d'));
      if (when === 'while idle') await frames(3);
      else assert(play(20) <= (RASTERISER === 'gpu' ? 1 : 0), 'too many full frames');
      const expected = fullRepaint(SIZE, (ctx) => [readBack(ctx), drawAll(ctx)]);
      assertSamePicture(snapshot(canvas), expected, 'exact');
      assertEmpty(scene.scheduler.verify(), 'verify');
    },
  ),

  'a canvas that a sprite brings back to the GPU'() {
    const { canvas, scene, play, drawAll } = circles();
    readBack(canvas.getContext('2d'));
    play(3);
    const sprite = blankContext(20, 20);
    sprite.fillRect(0, 0, 20, 20);
    const draw = (ctx) => ctx.drawImage(sprite.canvas, 0, 0);
    scene.add({ draw, bounds: rect(0, 0, 20, 20) });
    play(1);
    assertSamePicture(
      snapshot(canvas),
      fullRepaint(SIZE, (ctx) => [drawAll(ctx), draw(ctx)]),
      'exact',
    );
  },

  ...each('ink does not build up beside damage that comes again and again', MODES, (mode) => {
    const dots = Array.from({ length: 40 }, (_, i) => disc(30 + i * 5, 50.3 + i * 0.01, 0.3, '#000'));
    const { canvas, scheduler } = stage(dots, { mode });
    const before = snapshot(canvas);
    for (let i = 0; i < 20; i++) {
      scheduler.invalidate(rect(20, 51, 250, 30));
      scheduler.flush();
    }
    const touched = differing(snapshot(canvas), before);
    assertEmpty(touched.subtract(rect(19, 50, 252, 32)), 'touched outside');
  }),

  async 'a tainted canvas is painted as a clean one is, with no more bitmaps'() {
    const bitmapsFor = async (host) => {
      const image = await loadImage({ src: new URL('./dot.png', location.href.replace('127.0.0.1', host)) });
      const shape = { bounds: rect(9, 9, 9, 9), draw: (ctx) => ctx.drawImage(image, 9, 9, 9, 9) };
      const { scheduler } = stage([shape]);
      const made = [];
      scheduler.invalidate(shape.bounds);
      await spying(
        document,
        'createElement',
        (_, __, element) => made.push(element),
        () => scheduler.flush(),
      );
      return made.filter(({ width }) => width === 320).length;
    };
    // The same server under its other name is another origin.
    equal(await bitmapsFor('localhost'), await bitmapsFor('127.0.0.1'));
  },
};
