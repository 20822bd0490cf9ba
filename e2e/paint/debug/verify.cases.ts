// What `verify` finds, and what it leaves as it was.

import {
  assert,
  assertEmpty,
  assertSamePicture,
  blankContext,
  box,
  differing,
  disc,
  each,
  equal,
  fullRepaint,
  IS_GPU,
  label,
  MODES,
  rect,
  snapshot,
  stage,
} from '../../kit/index.ts';
import { circles, SIZE } from '../circles.ts';
import { scrollingList } from '../scrolling-list.ts';

const BACKDROPS = {
  white: box(0, 0, 320, 200, 'white'),
  gradient: {
    bounds: rect(0, 0, 320, 200),
    draw(ctx) {
      ctx.fillStyle = ctx.createLinearGradient(0, 0, 320, 0);
      ctx.fillStyle.addColorStop(0, 'white');
      ctx.fillStyle.addColorStop(1, 'skyblue');
      ctx.fillRect(0, 0, 320, 200);
    },
  },
};
const FAINT_CASES = MODES.flatMap((mode) => [
  [mode, '#eee', 'white'],
  [mode, '#fefefe', 'white'],
  [mode, '#00000008', 'gradient'],
]);

export default {
  ...each(
    'verify finds a missed invalidation, and neither paints nor counts pending damage',
    MODES,
    (mode) => {
      const [forgotten, reported] = [box(10, 10, 20, 20), disc(200, 100, 20)];
      const { canvas, scheduler, move } = stage([forgotten, reported], { mode });
      const before = snapshot(canvas);
      forgotten.bounds.x += 5;
      move(reported, 9, 9);
      equal([...scheduler.verify()], [rect(10, 10, 5, 20), rect(30, 10, 5, 20)]);
      assertEmpty(scheduler.verify({ tolerance: 255 }), 'tolerated');
      assertEmpty(differing(snapshot(canvas), before), 'touched');
      equal(scheduler.flush().full, false);
    },
  ),

  'verify in exact mode sees one level of one channel, and on a GPU two'() {
    const shape = box(0, 0, 4, 4, '#808080');
    const { scheduler } = stage([shape], { mode: 'exact' });
    shape.color = IS_GPU ? '#808082' : '#808081';
    equal(scheduler.verify().area, 16);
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

  ...each(
    'verify finds all of a faint highlight that was left behind',
    FAINT_CASES,
    ([mode, color, backdrop]) => {
      const highlight = box(20, 40, 200, 20, color);
      const shapes = [BACKDROPS[backdrop], highlight, disc(30, 50, 6), label('A row of a list', 50, 40)];
      const { scheduler } = stage(shapes, { mode });
      // What scrolls is flat, or a gradient along the other axis.
      scheduler.scroll(rect(0, 150, 320, 50), 0, -5);
      scheduler.flush();
      assertEmpty(scheduler.verify(), 'before');
      highlight.bounds = rect(20, 80, 200, 20);
      scheduler.invalidate(highlight.bounds);
      scheduler.flush();
      const stale = scheduler.verify();
      equal(stale.bounds, rect(20, 40, 200, 20));
      assert(stale.area > 3400, `only ${stale.area} pixels`);
      assertEmpty(scheduler.verify({ tolerance: 17 }), 'with a tolerance');
    },
  ),

  'verify finds a faint hairline that was left behind'() {
    const line = box(20, 40, 200, 1, '#fbfbfb');
    const { scheduler } = stage([line], { background: 'white' });
    line.color = 'white';
    equal([...scheduler.verify()], [line.bounds]);
  },
};
