// What `verify` puts down to a clip's anti-aliasing, and what it does not.

import { assert, assertEmpty, each, rect, seeded, stage } from '../../kit/index.ts';

const PAINTERS = {
  squares(ctx, radius) {
    ctx.rect(-radius, -radius, 2 * radius, 2 * radius);
    ctx.fill();
  },
  triangles(ctx, radius) {
    ctx.moveTo(0, -radius);
    ctx.lineTo(radius, radius);
    ctx.lineTo(-radius, radius);
    ctx.fill();
  },
  curves(ctx, radius) {
    ctx.moveTo(-radius, 0);
    ctx.bezierCurveTo(-radius / 2, -radius, radius / 2, radius, radius, -radius / 3);
    ctx.quadraticCurveTo(radius, radius, 0, radius);
    ctx.closePath();
    ctx.stroke();
  },
};

function pathShape(kind, color, { x, y, radius, lineWidth = 1 }) {
  const reach = radius + lineWidth;
  return {
    bounds: rect(x - reach, y - reach, 2 * reach, 2 * reach),
    draw(ctx) {
      Object.assign(ctx, { fillStyle: color, strokeStyle: color, lineWidth, lineJoin: 'round' });
      ctx.translate(x, y);
      ctx.beginPath();
      PAINTERS[kind](ctx, radius);
    },
  };
}

function scatter(random, kind, color) {
  return Array.from({ length: 60 }, () =>
    pathShape(kind, color, {
      x: random.range(0, 320),
      y: random.range(0, 200),
      radius: random.range(5, 20),
      lineWidth: random.pick([1, 2, 3, 4]),
    }),
  );
}

/** Nothing has changed, so the picture stays right. */
function repaintParts(random, scheduler) {
  for (let part = 1; part <= 12; part++) {
    scheduler.invalidate(rect(random.range(0, 300), random.range(0, 180), random.range(10, 50), 30));
    if (part % 4 === 0) scheduler.flush();
  }
}

export default {
  ...each(
    'a border that has another colour is found',
    [
      [2, '#333', '#888'],
      [1, '#e5e7eb', '#d1d5db'],
      [1.5, '#2563eb', '#4f46e5'],
    ],
    ([lineWidth, from, to]) => {
      for (const radius of [0, 30]) {
        let strokeStyle = from;
        const draw = (ctx) => [
          Object.assign(ctx, { strokeStyle, lineWidth }).roundRect(20.5, 20.5, 60, 60, radius),
          ctx.stroke(),
        ];
        const { scheduler } = stage([{ bounds: rect(0, 0, 99, 99), draw }], { background: 'white' });
        strokeStyle = to;
        // A faint, thin circle has too few pixels of its full colour.
        assert(
          !scheduler.verify().isEmpty || (radius > 0 && lineWidth < 2),
          `it is missed at radius ${radius}`,
        );
      }
    },
  ),

  ...each(
    'verify passes a right picture that clips have cut',
    [
      // Shapes of one colour have seams, where neither picture shows an edge.
      ['squares', 'orchid', '#14161f', 14],
      ['squares', 'orchid', '#14161f', 20],
      // Curves have strong specks, and thin tips.
      ['curves', 'black', 'white', 1],
      ['curves', 'black', 'white', 2],
    ],
    ([kind, color, background, seed]) => {
      const random = seeded(seed);
      const { scheduler } = stage(scatter(random, kind, color), { mode: 'clip', background });
      for (let round = 0; round < 12; round++) {
        repaintParts(random, scheduler);
        assertEmpty(scheduler.verify(), `round ${round}`);
      }
    },
  ),

  "verify passes a right picture whose shapes the canvas's edge has cut before a shift"() {
    const shapes = scatter(seeded(32), 'squares', 'orchid');
    const viewport = rect(0, 0, 320, 200);
    let offset = 0;
    const content = {
      bounds: viewport,
      draw(ctx) {
        ctx.translate(offset, 0);
        for (const shape of shapes) {
          ctx.save();
          shape.draw(ctx);
          ctx.restore();
        }
      },
    };
    const { scheduler } = stage([content], { mode: 'clip', background: '#14161f' });
    for (let step = 0; step < 4; step++) {
      offset += 7;
      scheduler.scroll(viewport, 7, 0);
      scheduler.flush();
    }
    assertEmpty(scheduler.verify(), 'verify');
  },

  'verify finds a faint curve that was never painted'() {
    const shapes = [];
    const { scheduler } = stage(shapes, { mode: 'clip', background: 'white' });
    shapes.push(pathShape('curves', '#eee', { x: 100.3, y: 80.6, radius: 20 }));
    assert(scheduler.verify().area > 100, 'not found');
  },

  'verify finds a slanted edge that is one pixel out'() {
    const triangleAt = (x) => pathShape('triangles', '#555', { x, y: 80.25, radius: 20 });
    const shapes = [triangleAt(100.25)];
    const { scheduler } = stage(shapes, { mode: 'clip', background: 'white' });
    shapes[0] = triangleAt(101.25);
    assert(scheduler.verify().area > 80, 'not found');
  },
};
