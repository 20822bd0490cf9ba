// The same pictures in software and on a GPU, and while the browser moves a canvas between them.
import { Scene } from 'touchup';
import { FAR_AWAY } from './browsers.ts';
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
  IS_GPU,
  MODES,
  RASTERISER,
  rect,
  seeded,
  snapshot,
  stage,
} from './kit.ts';
import { scrollingList } from './scrolling.ts';

const SIZE = { width: 600, height: 400 };

function circles(canvas = addCanvas()) {
  const { range, pick, color } = seeded(7);
  const scene = new Scene(canvas, { size: SIZE, pixelRatio: 1 });
  const items = Array.from({ length: 400 }, () => {
    const shape = disc(0, 0, range(4, 12), color());
    const draw = (ctx) => shape.draw(ctx);
    return { draw, item: scene.add({ x: range(0, 600), y: range(0, 400), draw }) };
  });
  scene.scheduler.flush();
  return {
    canvas,
    scene,
    /** Returns how many of the frames were full. */
    play(count) {
      let full = 0;
      for (let frame = 0; frame < count; frame++) {
        for (let i = 0; i < 5; i++) pick(items).item.x += range(-9, 9);
        full += +scene.scheduler.flush().full;
      }
      return full;
    },
    drawAll(ctx) {
      for (const { item, draw } of items) {
        ctx.save();
        ctx.translate(item.x, item.y);
        draw(ctx);
        ctx.restore();
      }
    },
  };
}

function readBack(ctx) {
  // A canvas that has never been drawn on is on no rasteriser yet.
  ctx.fillRect(0, 0, 0.001, 0.001);
  for (let i = 0; i < 6; i++) ctx.getImageData(0, 0, 1, 1);
}

export const rasterisers = {
  ...each(
    'a turned rectangle is as in a full repaint, while far away comes and goes',
    Object.keys(FAR_AWAY),
    (name) => {
      const scene = new Scene(addCanvas(), { size: SIZE, pixelRatio: 1 });
      const draws = [FAR_AWAY[name][0], (ctx) => [ctx.rotate(0.5), ctx.fillRect(0, 0, 40, 20)]];
      const items = [
        scene.add({ draw: draws[0], visible: false }),
        scene.add({ draw: draws[1], x: 400, y: 300 }),
      ];
      function drawAll(ctx) {
        for (const [i, { x, y, visible }] of items.entries()) {
          ctx.save();
          ctx.translate(x, y);
          ctx.beginPath();
          if (visible) draws[i](ctx);
          ctx.restore();
        }
      }
      for (const changes of [{}, { visible: true }, { x: -900 }, { x: 0 }, { visible: false }]) {
        items[0].update(changes);
        scene.scheduler.flush();
        items[1].x += 1.3;
        equal(scene.scheduler.flush().full, false);
        assertSamePicture(
          snapshot(scene.scheduler.canvas),
          fullRepaint(SIZE, drawAll),
          'exact',
          JSON.stringify(changes),
        );
      }
    },
  ),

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

  'verify leaves the canvas on its rasteriser, with its pixels'() {
    const { canvas, scene, play, drawAll } = circles();
    const before = snapshot(canvas);
    for (let i = 0; i < 8; i++) assertEmpty(scene.scheduler.verify(), 'verify');
    assertEmpty(differing(snapshot(canvas), before), 'touched');
    scene.scheduler.invalidate();
    play(1);
    assertSamePicture(snapshot(canvas), fullRepaint(SIZE, drawAll), 'exact');
  },

  "verify finds a part that has software's pixels on a GPU"() {
    const { canvas, scene, drawAll } = circles();
    const software = blankContext(600, 400, { willReadFrequently: true });
    drawAll(software);
    const ctx = canvas.getContext('2d');
    ctx.clearRect(100, 100, 60, 60);
    ctx.drawImage(software.canvas, 100, 100, 60, 60, 100, 100, 60, 60);
    equal(!scene.scheduler.verify().isEmpty, IS_GPU, 'found');
  },

  'verify finds a list that is one row of pixels out'() {
    const list = scrollingList({});
    list.scheduler.scroll(rect(20, 20, 240, 160), 0, 1);
    list.scheduler.flush();
    assert(list.scheduler.verify().area > 100, 'not found');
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
};
