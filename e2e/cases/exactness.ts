import { Region } from 'touchup';
import {
  addCanvas,
  assert,
  assertEmpty,
  assertSamePicture,
  box,
  differing,
  disc,
  each,
  equal,
  label,
  rect,
  seeded,
  snapshot,
  spying,
  stage,
} from './kit.ts';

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
  for (let frame = 0; frame < 200; frame++) {
    for (let i = random.whole(1, 4); i > 0; i--)
      scene.move(random.pick(shapes), random.range(-6, 6), random.range(-6, 6));
    const before = afterFrame && snapshot(scene.canvas);
    const stats = scene.scheduler.flush();
    if (stats && !stats.full) partial++;
    if (stats) afterFrame?.(stats, before, snapshot(scene.canvas));
  }
  assert(partial > 180, `only ${partial} frames were partial`);
  scene.check();
  assertEmpty(scene.scheduler.verify(), 'verify');
}

export const exactness = {
  ...each('exact mode equals a full repaint after 200 frames', SETTINGS, ([pixelRatio, background]) =>
    play({ mode: 'exact', pixelRatio, background }),
  ),

  ...each(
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

  'a partial frame has the font size and direction of the canvas'() {
    const draw = (ctx) => {
      ctx.font = '1.5em sans-serif';
      ctx.fillText('inherited', 300, 60);
    };
    const canvas = addCanvas('font-size: 24px; direction: rtl');
    const { scheduler } = stage([{ bounds: rect(0, 0, 320, 100), draw }], { mode: 'exact' }, canvas);
    const full = snapshot(canvas);
    assert(Region.fromImageData(full).bounds.x < 200, 'the text should be large and run leftward');
    scheduler.invalidate(rect(180, 20, 60, 60));
    equal(scheduler.flush().full, false);
    assertSamePicture(snapshot(canvas), full, 'exact');
    equal(document.querySelectorAll('canvas').length, 1, 'canvases in the page');
  },

  'currentColor in a partial frame follows the colour of the canvas'() {
    const canvas = addCanvas();
    const { scheduler } = stage([box(10, 10, 80, 80, 'currentColor')], { mode: 'exact' }, canvas);
    for (const color of ['crimson', 'teal', '']) {
      canvas.style.color = color;
      scheduler.invalidate();
      scheduler.flush();
      const full = snapshot(canvas);
      scheduler.invalidate(rect(20, 20, 9, 9));
      equal(scheduler.flush().full, false);
      assertEmpty(differing(snapshot(canvas), full), `changed in ${color}`);
      assertEmpty(scheduler.verify(), `verify in ${color}`);
    }
  },

  'a partial frame has the settings of the context'() {
    const canvas = addCanvas();
    canvas.getContext('2d', { alpha: false });
    const { scheduler } = stage(
      [box(0, 0, 99, 99, '#fff'), label('Opaque', 10, 10), disc(99, 30, 20)],
      { mode: 'exact' },
      canvas,
    );
    const full = snapshot(canvas);
    scheduler.invalidate(rect(20, 5, 120, 20));
    scheduler.flush();
    assertSamePicture(snapshot(canvas), full, 'exact');
  },
};
