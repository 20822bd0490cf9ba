import { Region } from 'touchup';
import { assertEmpty, box, each, equal, inBothModes, rect, seeded, stage, sweep } from '../../kit/index.ts';
import { scrollingList } from '../scrolling-list.ts';

export default {
  'clip mode paints only the exposed strip'() {
    const list = scrollingList({ pixelRatio: 2 });
    list.scrollBy(0, -7);
    equal(list.check('exact').rects, [rect(40, 346, 480, 14)]);
  },

  ...each(
    'the viewport is repainted',
    [
      ['exact', 1, -7],
      ['clip', 1.5, -7],
      ['clip', 1, -0.5],
      ['clip', 1, -500],
    ],
    ([mode, pixelRatio, dy]) => {
      const list = scrollingList({ mode, pixelRatio, settle: false });
      list.scrollBy(0, dy);
      equal(
        list.check('exact').damage.contains(rect(...[20, 20, 240, 160].map((css) => css * pixelRatio))),
        true,
      );
    },
  ),

  ...sweep('random scrolls and changes leave nothing stale', [1, 1.25, 2], (pixelRatio) => {
    const random = seeded(pixelRatio * 8);
    const list = scrollingList({ pixelRatio }, rect(21, 21, 241, 150));
    for (let frame = 0; frame < 60; frame++) {
      for (let i = random.whole(1, 5); i > 0; i--) {
        if (random.chance(0.4)) list.recolor(random.whole(0, 12));
        else list.scrollBy(random.whole(-2, 2) * 4, random.whole(-6, 6) * 4);
      }
      assertEmpty(list.scheduler.verify(), 'verify before the frame');
      list.check();
    }
  }),

  'many viewports may scroll in one frame'() {
    const lanes = Array.from({ length: 20 }, (_, i) => box(50, i * 10 + 2, 30, 6));
    const { scheduler, check } = stage(lanes, { size: { width: 900, height: 600 } });
    for (const [i, lane] of [...lanes.entries(), ...lanes.entries()]) {
      lane.bounds.x += i + 1;
      scheduler.scroll(rect(0, i * 10, 160, 10), i + 1, 0);
    }
    equal(check('exact').full, false);
  },

  'scrolling there and back repaints what left the viewport'() {
    const list = scrollingList({});
    list.scrollBy(0, -40);
    list.scrollBy(0, 40);
    equal(list.check('exact').damage, Region.fromRect(rect(20, 20, 240, 40)));
  },

  ...inBothModes({
    'invalidating and scrolling twice in one frame drags nothing along'(mode) {
      const list = scrollingList({ mode });
      list.recolor(3);
      list.scrollBy(0, -30);
      list.recolor(6);
      list.scrollBy(0, 12);
      list.check();
    },

    'a hundred one-pixel scrolls at ratio 1.5 double no rows'(mode) {
      const list = scrollingList({ mode, pixelRatio: 1.5 });
      for (let i = 0; i < 100; i++) {
        list.scrollBy(0, -1);
        list.scheduler.flush();
      }
      list.check();
    },
  }),

  ...each('a scroll copies each pixel once, with settle', [undefined, false], (settle) => {
    const list = scrollingList({ settle });
    const scroll = () => [list.scrollBy(0, -4), list.scheduler.flush()];
    scroll();
    const { prototype } = CanvasRenderingContext2D;
    const { drawImage } = prototype;
    let pixels = 0;
    prototype.drawImage = function (...args) {
      pixels += args[3] * args[4] || 0;
      drawImage.apply(this, args);
    };
    try {
      scroll();
    } finally {
      prototype.drawImage = drawImage;
    }
    equal(Math.round(pixels / (240 * 160)), 1);
    list.check();
  }),
};
