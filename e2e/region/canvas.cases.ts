// Regions against the shapes and the pixels of a canvas.

import { clipToRegion, Region, regionToPath } from 'touchup';
import { assert, each, equal, fullRepaint, rect, seeded, throws } from '../kit/index.ts';

const SIZE = { width: 60, height: 60 };

export default {
  ...each('polygons agree with isPointInPath', ['nonzero', 'evenodd'], (rule) => {
    const ctx = document.createElement('canvas').getContext('2d');
    ctx.lineWidth = 0.02;
    for (let seed = 0; seed < 40; seed++) {
      const random = seeded(seed);
      const points = Array.from({ length: random.whole(3, 9) }, () => ({
        x: random.range(-5, 45),
        y: random.range(-5, 45),
      }));
      const region = Region.fromPolygon(points, rule);
      ctx.beginPath();
      for (const { x, y } of points) ctx.lineTo(x, y);
      ctx.closePath();
      for (let y = -5.5; y < 46; y++) {
        for (let x = -5.5; x < 46; x++) {
          const agrees = region.containsPoint(x, y) === ctx.isPointInPath(x, y, rule);
          assert(agrees || ctx.isPointInStroke(x, y), `seed ${seed} at (${x}, ${y})`);
        }
      }
    }
  }),

  'a region fills and clips to exactly its pixels'() {
    const ring = Region.fromEllipse(new DOMRect(2, 2, 50, 44)).xor(rect(20, 20, 38, 9));
    for (const region of [ring, Region.empty]) {
      const filled = fullRepaint(SIZE, (ctx) => ctx.fill(regionToPath(region)));
      const clipped = fullRepaint(SIZE, (ctx) => {
        clipToRegion(ctx, region);
        ctx.fillRect(0, 0, 60, 60);
      });
      for (const image of [filled, clipped]) {
        for (const minAlpha of [1, 255]) equal(Region.fromImageData(image, { minAlpha }), region);
      }
    }
    equal(ring.transform(new DOMMatrix().translate(3, 4)), ring.translate(3, 4));
  },

  'Float16 pixels are refused by name'() {
    throws(
      () => Region.fromImageData({ data: new Float16Array(4), width: 1, height: 1 }),
      /TypeError: .*Float16Array/,
    );
  },
};
