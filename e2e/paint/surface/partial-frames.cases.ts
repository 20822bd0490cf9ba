// A partial frame against a full repaint, in both modes.

import { Region } from 'touchup';
import {
  assert,
  assertEmpty,
  box,
  differing,
  disc,
  each,
  equal,
  inBothModes,
  label,
  rect,
  seeded,
  snapshot,
  spying,
  stage,
  sweep,
} from '../../kit/index.ts';

const SETTINGS = [1, 1.25, 1.5, 2].flatMap((ratio) => [[ratio], [ratio, '#fafafa']]);

function squiggle(x, y, color) {
  return {
    bounds: rect(x, y, 36, 30),
    draw(ctx) {
      ctx.translate(this.bounds.x, this.bounds.y);
      const gradient = ctx.createLinearGradient(0, 0, 36, 30);
      gradient.addColorStop(0, color);
      gradient.addColorStop(1, 'navy');
      Object.assign(ctx, { strokeStyle: gradient, lineWidth: 2.5, shadowColor: '#0006', shadowBlur: 2 });
      ctx.beginPath();
      ctx.moveTo(6, 6);
      ctx.bezierCurveTo(34, 2, 2, 28, 30, 24);
      ctx.stroke();
    },
  };
}

/** Plays 200 frames of random moves, and hands each frame's stats to `afterFrame`. */
function play(options, afterFrame = undefined) {
  const random = seeded(options.pixelRatio * 100);
  const shapes = Array.from({ length: 160 }, (_, i) => {
    const [x, y, size] = [random.range(-10, 400), random.range(-10, 260), random.range(4, 14)];
    const kinds = [
      disc(x, y, size, random.color()),
      box(x, y, size * 2, size, random.color()),
      squiggle(x, y, random.color()),
      label('Text', x, y),
    ];
    return kinds[i % 4];
  });
  const scene = stage(shapes, { size: { width: 401, height: 263 }, ...options });
  let partial = 0;
  let before = snapshot(scene.canvas);
  for (let frame = 0; frame < 200; frame++) {
    for (let i = random.whole(1, 4); i > 0; i--)
      scene.move(random.pick(shapes), random.range(-6, 6), random.range(-6, 6));
    const stats = scene.scheduler.flush();
    if (stats && !stats.full) partial++;
    if (!stats || !afterFrame) continue;
    const after = snapshot(scene.canvas);
    afterFrame(stats, before, after);
    before = after;
  }
  assert(partial > 180, `only ${partial} frames were partial`);
  scene.check();
  assertEmpty(scene.scheduler.verify(), 'verify');
}

export default {
  ...sweep('exact mode equals a full repaint after 200 frames', SETTINGS, ([pixelRatio, background]) =>
    play({ mode: 'exact', pixelRatio, background }),
  ),

  ...sweep(
    'clip mode leaves nothing stale and touches only what it reports',
    SETTINGS,
    ([pixelRatio, background]) =>
      play(
        { mode: 'clip', pixelRatio, background, maxPasses: background ? 3 : 1 },
        (stats, before, after) => {
          const painted = Region.fromRects(stats.rects);
          equal(painted.area, stats.paintedPixels, 'paintedPixels');
          assert(painted.contains(stats.damage), 'damage was left unpainted');
          assertEmpty(differing(before, after).subtract(painted), 'touched outside');
        },
      ),
  ),

  ...each(
    'in clip mode, a hundred rectangles are clipped to only if the painter culls',
    [true, false],
    async (culls) => {
      const shapes = Array.from({ length: 100 }, (_, i) =>
        disc(40 + (i % 10) * 80, 40 + Math.floor(i / 10) * 80, 6),
      );
      const paint = (ctx, pass) => {
        for (const shape of shapes) if (!culls || pass.intersects(shape.bounds)) shape.draw(ctx);
      };
      const scene = stage(shapes, { size: { width: 800, height: 800 }, paint });
      for (const shape of shapes) scene.move(shape, 2, 1);
      let clips = 0;
      const stats = await spying(CanvasRenderingContext2D.prototype, 'clip', () => clips++, scene.check);
      equal([stats.rects.length, clips], [100, culls ? 1 : 0]);
    },
  ),

  ...inBothModes({
    'two far-apart changes are both redrawn'(mode) {
      const shapes = [box(5, 5, 20, 20), box(280, 170, 20, 20)];
      const { move, check } = stage(shapes, { mode });
      for (const shape of shapes) move(shape, 7, 3);
      assert(check().paintedPixels < 2000, 'the places were merged');
    },

    'a box swept across a label does not erase it'(mode) {
      const sweeper = box(0, 45, 18, 30, '#f008');
      const { move, check } = stage([label('Never changes', 30, 50), sweeper], { mode });
      for (let step = 0; step < 30; step++) {
        move(sweeper, 5.5, 0);
        check();
      }
    },

    'damage that begins where a label ends keeps the label'(mode) {
      for (const pixelRatio of [1, 1.5]) {
        const text = label('Label W', 20.3, 20);
        const { scheduler, check } = stage([text], { mode, pixelRatio });
        for (const gap of [0, 1, 2]) {
          scheduler.invalidate(rect(text.bounds.x + text.bounds.width + gap, 15, 30, 30));
          check();
        }
      }
    },

    'abutting cells show no seams at fractional ratios'(mode) {
      for (const pixelRatio of [1.25, 1.5, 1.75]) {
        const cells = Array.from({ length: 36 }, (_, i) =>
          box(7 + (i % 6) * 23, 7 + Math.floor(i / 6) * 17, 23, 17, 'steelblue'),
        );
        const { scheduler, check } = stage(cells, { mode, pixelRatio, background: 'white' });
        for (const cell of [cells[7], cells[14], cells[28]]) {
          cell.color = 'gold';
          scheduler.invalidate(cell.bounds);
          check();
        }
      }
    },

    'the last column and row are repainted'(mode) {
      const edges = [box(296, 0, 5, 201), box(0, 196, 301, 5)];
      const { canvas, scheduler, check } = stage(edges, {
        mode,
        pixelRatio: 1.35,
        size: { width: 301, height: 201 },
      });
      equal([canvas.width, canvas.height], [406, 271]);
      for (const edge of edges) {
        edge.color = 'lime';
        scheduler.invalidate(edge.bounds);
      }
      equal(check().full, false);
      equal([...snapshot(canvas).data.slice(-4)], [0, 255, 0, 255], 'the last pixel');
    },

    'translucency does not build up'(mode) {
      const { scheduler, check } = stage([box(30, 30, 60, 60, '#00f8')], {
        mode,
        background: 'rgb(255 0 0 / 50%)',
      });
      for (let i = 0; i < 100; i++) {
        scheduler.invalidate(rect(20, 20, 40, 40));
        scheduler.invalidate(rect(40 + (i % 7), 40, 40, 40));
        scheduler.flush();
      }
      check('exact');
    },

    '5,000 dabs in one frame make a few rectangles'(mode) {
      const dabs = [];
      const { scheduler, check } = stage(dabs, { mode, size: { width: 900, height: 600 } });
      for (let i = 0; i < 5000; i++) {
        dabs.push(box(20 + Math.floor(i / 6), Math.round(300 + 200 * Math.sin(i / 700)), 8, 8));
        scheduler.invalidate(dabs[i].bounds);
      }
      const { rects, paintedPixels, damage } = check();
      assert(
        rects.length < 100 && paintedPixels < 3 * damage.area,
        `${rects.length} rects, ${paintedPixels} pixels`,
      );
    },
  }),
};
