// A random board that is panned, edited and read, in each of the ways that apps have of moving a view.

import { assert, seeded, snapshot } from '../kit/index.ts';
import { exactProgram, runProgram } from '../kit/programs.ts';
import { HEIGHT, newCanvas, solid, twice, WIDTH } from './twice.ts';

/** How an item gets to its place. Each returns what is left to add to its coordinates. */
const WAYS = [
  (ctx, view, { x, y }) => [ctx.translate(view.x, view.y), ctx.translate(x, y), 0, 0].slice(2),
  (_, view, { x, y }) => [x + view.x, y + view.y],
  (_, view, { x, y }) => [Math.fround((x / 3 + view.x / 3) * 3), Math.fround((y / 7 + view.y / 7) * 7)],
  (ctx, view, { x, y }) => [ctx.translate(x + view.x, y + view.y), 0, 0].slice(1),
];

const PLOTS = [undefined, [40, 20, 340, 240], [30.5, 20.25, 350.3, 250.5]];

/** Makers of drawings, which take the place to draw at. */
function shapesFor(random, ctx, sprite) {
  const { range, whole, color } = random;
  const styled = (styles, draw) => (x, y) => draw(Object.assign(ctx, styles), x, y);
  const star = new Path2D('M0 -9L5 7L-8 -3H8L-5 7z');
  const disc = (radius = range(2, 9)) =>
    styled({ fillStyle: color() }, (_, x, y) => [ctx.beginPath(), ctx.arc(x, y, radius, 0, 7), ctx.fill()]);
  return [
    disc,
    disc,
    (width = whole(3, 40)) => styled({ fillStyle: color() }, (_, x, y) => ctx.fillRect(x, y, width, 9)),
    (text = `${whole(0, 999)}`) => styled({ fillStyle: color() }, (_, x, y) => ctx.fillText(text, x, y)),
    () => (x, y) => ctx.drawImage(sprite.canvas, 2, 2, 16, 16, x, y, 16, 16),
    (bend = range(-20, 20)) =>
      styled({ strokeStyle: color(), lineWidth: range(1.5, 4) }, (_, x, y) => {
        ctx.beginPath();
        ctx.moveTo(x, y);
        ctx.quadraticCurveTo(x + 15, y + bend, x + 30, y + 5);
        ctx.stroke();
      }),
    () => styled({ fillStyle: color() }, (_, x, y) => [ctx.translate(x, y), ctx.fill(star)]),
    // Each has a clip of its own, as the cells of a grid do.
    () =>
      styled({ fillStyle: color() }, (_, x, y) => {
        ctx.beginPath();
        ctx.rect(x, y - 9, 22, 7);
        ctx.clip();
        ctx.fillText('clipped', x - 3, y);
      }),
  ];
}

const randomPan =
  (seed, { frames, ratio, stride = 1 }) =>
  async ({ ctx, canvas, show, see, rest }) => {
    const random = seeded(seed);
    const { pick, chance, range, whole, color } = random;
    const sprite = solid('orange', 20);
    const shapes = shapesFor(random, ctx, sprite);
    const place = () => ({ x: range(-100, WIDTH + 100), y: range(-100, HEIGHT + 100) });
    const anything =
      (program = [['beginPath'], ...exactProgram(random, 20)]) =>
      (x, y) => [ctx.translate(x, y), runProgram(program, ctx, true)];
    const create = () => ({ ...place(), draw: (chance(0.04) ? anything : pick(shapes))() });
    const items = Array.from({ length: 600 }, create);
    const overlays = Array.from({ length: 3 }, () => ({ ...create(), x: range(0, WIDTH), y: range(0, 30) }));
    const [way, plot, culls] = [WAYS[seed % WAYS.length], PLOTS[(seed >> 1) % PLOTS.length], seed % 5 < 2];
    const view = { x: 0, y: 0 };
    const someIndex = () => whole(0, items.length - 1);
    const edits = [
      () => Object.assign(pick(items), place()),
      () => items.splice(someIndex(), 0, create()),
      () => items.splice(someIndex(), 1),
      () => items.splice(someIndex(), 0, ...items.splice(someIndex(), 1)),
      () => Object.assign(pick(overlays), { x: range(0, WIDTH) }),
      () => Object.assign(sprite, { fillStyle: color() }).fillRect(chance(0.3) ? 5 : 19, 0, 4, 9),
    ];
    function drawAll(list, offset) {
      for (const item of list) {
        const [x, y] = [item.x + offset.x, item.y + offset.y];
        if (culls && (x < -60 || y < -60 || x > WIDTH + 60 || y > HEIGHT + 60)) continue;
        ctx.save();
        item.draw(...way(ctx, offset, item));
        ctx.restore();
      }
    }
    function draw() {
      ctx.setTransform(ratio, 0, 0, ratio, 0, 0);
      ctx.clearRect(0, 0, WIDTH, HEIGHT);
      ctx.save();
      if (plot) {
        ctx.fillText('A title above the plot', 40, 17);
        Object.assign(ctx, { fillStyle: '#eef8' }).fillRect(...plot);
        ctx.beginPath();
        ctx.rect(...plot);
        ctx.clip();
      }
      drawAll(items, view);
      ctx.restore();
      if (plot) ctx.strokeRect(...plot);
      drawAll(overlays, { x: 0, y: 0 });
    }
    const interruptions = [
      () => see('a copy', snapshot(canvas)),
      () => rest(),
      () => [ctx.fillRect(9, 9, 9, 9), show('on top')][1],
    ];

    for (let frame = 0; frame < frames; frame++) {
      // The last three of each six frames move by whole pixels, so that an interruption follows shifts that have paid.
      const isCalm = frame % 6 < 3 && frame > 5;
      const step = () =>
        (isCalm && chance(0.1) ? range(-3, 3) : pick([0, whole(-9, 9), whole(-25, 25)])) / ratio;
      if (!isCalm || chance(0.6)) {
        view.x += step() + (isCalm ? 0 : -Math.sign(view.x || 1) * (26 / ratio));
        view.y += step() - Math.trunc(view.y / 50);
      }
      if (chance(0.5)) pick(edits)();
      draw();
      await (frame % stride === stride - 1 && show(`frame ${frame}`, 'shifted'));
      if (frame % (6 * stride) === 6 * stride - 1) await pick(interruptions)();
    }
  };

export async function compareRandomPan(seed, options) {
  const { frames, ratio } = options;
  const stats = await twice(randomPan(seed, options), () => newCanvas(seed % 4 === 3, ratio));
  const partial = stats.filter(({ full }) => !full).length;
  const reasons = [...new Set(stats.map(({ reason }) => reason))];
  assert(partial >= frames / 3, `only ${partial} frames were partial: ${reasons}`);
}
