import { Scene } from 'touchup';
import {
  addCanvas,
  assert,
  assertEmpty,
  assertSamePicture,
  each,
  equal,
  frames,
  fullRepaint,
  rect,
  seeded,
  snapshot,
  throws,
} from './kit.ts';
import { randomProgram, runProgram } from './programs.ts';

const create = (options = {}) =>
  new Scene(addCanvas(), { size: { width: 320, height: 200 }, pixelRatio: 1, ...options });
const square = (ctx) => ctx.fillRect(0, 0, 20, 20);

/** Draws a square, and counts the times that it was measured and painted. */
function counted(counts, name) {
  return (ctx) => {
    counts[name] = (counts[name] ?? 0) + 1;
    square(ctx);
  };
}

/**
 * Chromium anti-aliases some nearly convex paths differently once a frame has drawn six large concave ones.
 * This is the documented remedy: six unseen ones first, in every frame.
 */
function settleAntialiasing(ctx) {
  ctx.fillStyle = 'transparent';
  for (let i = 0; i < 6; i++) ctx.fill(new Path2D('M0 0h99L9 9L0 99z'));
}

function randomScene(seed) {
  const random = seeded(seed);
  const background = random.pick([undefined, 'ivory']);
  const scene = create({ background, size: { width: 420, height: 300 } });
  const { canvas } = scene.scheduler;
  const models = [];
  scene.add({ draw: settleAntialiasing, z: -Infinity });
  const place = () => ({ x: random.range(-20, 440), y: random.range(-20, 320) });

  function style(model) {
    const kind = random.range(0, 1);
    const opaque = kind < 0.15 ? rect(0, 0, random.range(20, 90), random.range(20, 90)) : undefined;
    if (opaque)
      model.program = [
        ['fillStyle', `hsl(${kind * 2400} 60% 60%)`],
        ['fillRect', ...Object.values(opaque)],
      ];
    else if (kind < 0.17) model.program = [['fill', new Path2D('M0 0h19v19z')]];
    else if (kind < 0.5) model.program = plainProgram(random);
    else model.program = randomProgram(random, 20);
    return { opaque, draw: (ctx) => runProgram(model.program, ctx) };
  }
  function add() {
    const model = { ...place(), z: random.whole(0, 3), visible: true };
    model.item = scene.add({ ...model, ...style(model) });
    models.push(model);
  }
  const change = (model, changes) => Object.assign(model, changes).item.update(changes);
  const actions = [
    add,
    (model) => change(model, place()),
    (model) => change(model, { x: model.x + random.range(-3, 3), y: model.y + random.range(-3, 3) }),
    (model) => model.item.update(style(model)),
    (model) => {
      model.program.unshift(['translate', random.range(-9, 9), 0]);
      model.item.update({ opaque: undefined });
    },
    (model) => {
      model.program.push(['strokeRect', 0, 0, random.range(-30, 30), 9]);
      model.item.invalidate();
    },
    (model) => change(model, { z: random.whole(0, 3) }),
    (model) => change(model, { visible: !model.visible }),
    (model) => models.splice(models.indexOf(model), 1)[0].item.remove(),
  ];
  const drawAll = (ctx) => {
    ctx.save();
    settleAntialiasing(ctx);
    ctx.restore();
    for (const { x, y, program } of models.filter((model) => model.visible).sort((a, b) => a.z - b.z)) {
      ctx.save();
      ctx.translate(x, y);
      ctx.beginPath();
      runProgram(program, ctx, true);
      ctx.restore();
    }
  };

  for (let i = 0; i < 40; i++) add();
  let partial = 0;
  for (let frame = 0; frame < 70; frame++) {
    for (let i = random.whole(1, 3); i > 0; i--) random.pick(actions)(random.pick(models));
    if (random.chance(0.06)) {
      scene.scheduler.resize(
        { width: random.whole(350, 420), height: random.whole(250, 300) },
        random.pick([1, 1.25, 1.5, 2]),
      );
    }
    if (scene.scheduler.flush()?.full === false) partial++;
    assertSamePicture(
      snapshot(canvas),
      fullRepaint(canvas, drawAll, scene.scheduler.pixelRatio, background),
      'exact',
      `frame ${frame}`,
    );
  }
  assert(partial > 30, `only ${partial} frames were partial`);
}

/** The usual kind of drawing: a few styles, some set late or wrongly, and one shape. */
function plainProgram({ pick, chance, color, range }) {
  const styles = [
    ['fillStyle', color()],
    ['fillStyle', 'no colour'],
    ['strokeStyle', color()],
    ['lineWidth', range(1, 4)],
    ['globalAlpha', 0.5],
  ];
  const some = (odds) => styles.filter(() => chance(odds));
  return [
    ...some(0.4),
    ...(chance(0.7) ? [['beginPath']] : []),
    ['arc', 0, 0, range(4, 30), 0, 7],
    [pick(['fill', 'stroke'])],
    ...some(0.1),
  ];
}

export const scenes = {
  ...each('a random scene equals a full repaint after every frame', [1, 2, 3, 4, 5, 6], randomScene),

  ...each(
    'a crowd of plain fills, which share their state, equals a full repaint',
    [1, 1.25, 2],
    (pixelRatio) => {
      const { range, pick, color, chance } = seeded(pixelRatio * 4);
      const size = () => (chance(0.2) ? range(0.05, 1) : range(1, 14));
      const shapes = [
        () => [['ellipse', 0, 0, size(), size(), range(0, 3), 0, 7], ['fill']],
        () => [['fillRect', 0, 0, size(), size()]],
        () => [
          ['moveTo', 0, 0],
          ['bezierCurveTo', size(), -size(), -size(), size(), size(), size()],
          ['fill'],
        ],
      ];
      const scene = create({ pixelRatio });
      const models = Array.from({ length: 1500 }, () => {
        const program = [['fillStyle', chance(0.05) ? 'no colour' : color()], ...pick(shapes)()];
        return {
          program,
          item: scene.add({ x: range(0, 320), y: range(0, 200), draw: (ctx) => runProgram(program, ctx) }),
        };
      });
      for (let frame = 0; frame < 1000; frame++) {
        const { item } = pick(models);
        item.update({ x: item.x + range(-9, 9), y: item.y + range(-9, 9) });
        scene.scheduler.flush();
      }
      const drawAll = (ctx) => {
        for (const { item, program } of models)
          runProgram([['save'], ['translate', item.x, item.y], ['beginPath'], ...program, ['restore']], ctx);
      };
      const { canvas } = scene.scheduler;
      assertSamePicture(snapshot(canvas), fullRepaint(canvas, drawAll, pixelRatio), 'exact');
    },
  ),

  'pie slices among concave paths are exact once anti-aliasing is settled'() {
    const { range, pick } = seeded(5);
    const scene = create();
    scene.add({ draw: settleAntialiasing, z: -Infinity });
    const arrow = [['moveTo', 0, 0], ['lineTo', 80, 9], ['lineTo', 9, 9], ['lineTo', 9, 80], ['fill']];
    for (let x = 0; x < 80; x += 10) scene.add({ x, draw: (ctx) => runProgram(arrow, ctx) });
    const slices = Array.from({ length: 200 }, () => {
      const start = range(0, 6);
      const program = [['moveTo', 0, 0], ['arc', 0, 0, range(5, 12), start, start + range(1, 5)], ['fill']];
      return scene.add({ x: range(0, 320), y: range(0, 200), draw: (ctx) => runProgram(program, ctx) });
    });
    for (let frame = 0; frame < 100; frame++) {
      pick(slices).update({ x: range(0, 320) });
      scene.scheduler.flush();
    }
    assertEmpty(scene.scheduler.verify(), 'stale');
  },

  ...each(
    'a pattern looks the same with and without a gradient before it',
    ['set first', 'set after a colour'],
    (order) => {
      const tile = Object.assign(addCanvas(), { width: 8, height: 8 });
      Object.assign(tile.getContext('2d'), { fillStyle: '#37a' }).fillRect(0, 0, 5, 5);
      const gradient = tile.getContext('2d').createLinearGradient(0, 0, 20, 0);
      gradient.addColorStop(0, 'red');
      gradient.addColorStop(1, 'blue');
      const scene = create({ background: 'white' });
      const [, patterned] = [gradient, tile.getContext('2d').createPattern(tile, 'repeat')].map(
        (fillStyle, i) =>
          scene.add({
            x: i * 100.5,
            draw(ctx) {
              if (order !== 'set first') ctx.fillStyle = 'red';
              ctx.fillStyle = fillStyle;
              square(ctx);
            },
          }),
      );
      scene.scheduler.flush();
      patterned.invalidate();
      scene.scheduler.flush();
      assertEmpty(scene.scheduler.verify(), 'stale');
    },
  ),

  'a move does not measure, and draws only the neighbours'() {
    const counts = {};
    const scene = create();
    const mover = scene.add({ draw: counted(counts, 'mover') });
    scene.add({ draw: counted(counts, 'near'), x: 25 });
    scene.add({ draw: counted(counts, 'far'), x: 200 });
    scene.add({ draw: counted(counts, 'given'), x: 200, bounds: rect(0, 0, 20, 20) });
    scene.scheduler.flush();
    equal(counts, { mover: 2, near: 2, far: 2, given: 1 });
    for (const x of [100, 10]) mover.update({ x });
    scene.scheduler.flush();
    equal(counts, { mover: 3, near: 3, far: 2, given: 1 });
    mover.update({ x: 10 });
    equal(scene.scheduler.flush(), undefined);
  },

  'items behind opaque ones are skipped'() {
    const counts = {};
    const scene = create();
    const bounds = rect(0, 0, 20, 20);
    scene.add({ draw: counted(counts, 'hidden'), x: 40, y: 10, bounds });
    scene.add({ draw: counted(counts, 'peeking'), x: 90, y: 10, bounds });
    const walls = [0, 50].map((x) =>
      scene.add({ draw: (ctx) => ctx.fillRect(0, 0, 50, 50), x, opaque: rect(0, 0, 50, 50) }),
    );
    scene.scheduler.flush();
    equal(counts, { peeking: 1 });
    walls[0].remove();
    scene.scheduler.flush();
    equal(counts.hidden, 1);
  },

  'itemsAt is topmost first, and up to date before a frame'() {
    const scene = create();
    const items = [{ z: 1 }, {}, {}, { visible: false }, { x: 50 }].map((options) =>
      scene.add({ draw: square, ...options }),
    );
    const at = (x, y) => scene.itemsAt(x, y).map((item) => items.indexOf(item));
    equal([at(5, 5), at(55, 5), at(30, 5)], [[0, 2, 1], [4], []]);
    items[0].remove();
    items[0].update({ x: 1 });
    equal(at(5, 5), [2, 1]);
  },

  'an item that replaces the transform is treated as covering the canvas'() {
    const scene = create();
    const item = scene.add({ draw: (ctx) => [ctx.resetTransform(), square(ctx)], x: 100 });
    scene.scheduler.flush();
    scene.scheduler.invalidate(rect(5, 5, 5, 5));
    scene.scheduler.flush();
    assertEmpty(scene.scheduler.verify(), 'stale');
    item.update({ x: 5 });
    equal(scene.scheduler.flush().full, true);
  },

  'a refused update changes nothing, and an item that throws can be mended'() {
    const scene = create();
    const item = scene.add({ draw: square });
    throws(() => item.update({ x: 5, y: NaN }), /RangeError: y .*NaN/);
    throws(() => scene.add({}), /TypeError: draw .*undefined/);
    equal(item.x, 0);
    item.update({ draw: (ctx) => ctx.nope() });
    throws(() => scene.scheduler.flush(), /nope/);
    item.update({ draw: square });
    scene.scheduler.flush();
    assertSamePicture(snapshot(scene.scheduler.canvas), fullRepaint(scene.scheduler.canvas, square), 'exact');
  },

  ...each(
    'text is measured again when a web font arrives',
    ['added, then loaded', 'loaded, then added'],
    async (order) => {
      const family = `Late${order[0]}`;
      const draw = (ctx) => {
        ctx.font = `20px ${family}, serif`;
        ctx.fillText('illicit', 10, 60);
      };
      const scene = create();
      const item = scene.add({ draw });
      scene.scheduler.flush();
      equal(scene.itemsAt(120, 55).length, 0);
      const sources = ['DejaVu Sans Mono', 'Liberation Mono', 'Menlo Regular', 'Consolas'].map(
        (name) => `local("${name}")`,
      );
      const face = new FontFace(family, sources.join(), { sizeAdjust: '200%' });
      if (order.startsWith('added')) document.fonts.add(face);
      await face.load();
      document.fonts.add(face);
      if (order.startsWith('loaded')) scene.scheduler.requestFrame();
      await document.fonts.ready;
      await frames(4);
      assertSamePicture(snapshot(scene.scheduler.canvas), fullRepaint(scene.scheduler.canvas, draw), 'exact');
      equal(scene.itemsAt(120, 55).length, 1);
      item.remove();
      scene.scheduler.flush();
      assertEmpty(scene.scheduler.verify(), 'stale');
    },
  ),
};
