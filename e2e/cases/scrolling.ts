import { Region } from 'touchup';
import { assertEmpty, box, each, equal, rect, seeded, stage } from './kit.ts';

/** Rows of text that scroll within `viewport`, in front of a frame that does not. */
export function scrollingList(options, viewport = rect(20, 20, 240, 160)) {
  const offset = { x: 0, y: 0 };
  const colors = Array.from({ length: 60 }, (_, row) => `hsl(${row * 47} 70% 70%)`);
  const rowAt = (row) => rect(offset.x + 30, offset.y + row * 20, 180, 20);
  const list = {
    bounds: viewport,
    draw(ctx) {
      ctx.beginPath();
      ctx.rect(viewport.x, viewport.y, viewport.width, viewport.height);
      ctx.clip();
      ctx.font = '13px sans-serif';
      colors.forEach((color, row) => {
        const { x, y, width, height } = rowAt(row);
        ctx.fillStyle = color;
        ctx.fillRect(x, y, width, height);
        ctx.fillStyle = 'black';
        ctx.fillText(`Row ${row}`, x + 4, y + 14);
      });
    },
  };
  const staged = stage([box(0, 0, 320, 8, 'navy'), list], options);
  return {
    ...staged,
    scrollBy(dx, dy) {
      offset.x += dx;
      offset.y += dy;
      staged.scheduler.scroll(viewport, dx, dy);
    },
    recolor(row) {
      colors[row] = colors[row] === 'white' ? 'purple' : 'white';
      staged.scheduler.invalidate(rowAt(row));
    },
  };
}

export const scrolling = {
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
      const list = scrollingList({ mode, pixelRatio });
      list.scrollBy(0, dy);
      equal(
        list.check('exact').damage.contains(rect(...[20, 20, 240, 160].map((css) => css * pixelRatio))),
        true,
      );
    },
  ),

  ...each('random scrolls and changes leave nothing stale', [1, 1.25, 2], (pixelRatio) => {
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
};
