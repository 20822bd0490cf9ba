import { Scene } from 'touchup';
import { addCanvas, assert, assertSamePicture, fullRepaint, rect, seeded, snapshot } from '../kit/index.ts';
import { exactProgram, runProgram } from '../kit/programs.ts';

/**
 * Chromium anti-aliases some nearly convex paths differently once a frame has drawn six large concave ones.
 * This is the documented remedy: six unseen ones first, in every frame. Off the canvas they would not count.
 */
export function settleAntialiasing(ctx) {
  ctx.resetTransform();
  ctx.fillStyle = 'transparent';
  for (let i = 0; i < 6; i++) ctx.fill(new Path2D('M0 0h99L9 9L0 99z'));
}

/** Plays random changes, and compares every `stride`th frame with a full repaint. Without a ratio, that changes too. */
export function randomScene(seed, { frames = 70, stride = 1, pixelRatio = undefined, pans = false } = {}) {
  const random = seeded(seed);
  const background = random.pick([undefined, 'ivory']);
  const scene = new Scene(addCanvas(), {
    // Then a pan is exact too.
    settle: false,
    background,
    size: { width: 420, height: 300 },
    pixelRatio: pixelRatio ?? 1,
  });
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
    else model.program = exactProgram(random, 20);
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
    (model) => models.length > 10 && models.splice(models.indexOf(model), 1)[0].item.remove(),
  ];
  const drawAll = (ctx) => {
    ctx.scale(scene.view.scale, scene.view.scale);
    ctx.translate(-scene.view.x, -scene.view.y);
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
  for (let frame = 0; frame < frames; frame++) {
    for (let i = random.whole(1, 3); i > 0; i--) random.pick(actions)(random.pick(models));
    if (random.chance(0.06 / stride)) {
      scene.scheduler.resize(
        { width: random.whole(350, 420), height: random.whole(250, 300) },
        pixelRatio ?? random.pick([1, 1.25, 1.5, 2]),
      );
    }
    if (pans && random.chance(0.1))
      scene.setView({
        x: random.range(-50, 200),
        y: random.whole(-50, 150),
        scale: random.pick([0.3, 0.7, 1, 2.5]),
      });
    if (scene.scheduler.flush()?.full === false) partial++;
    if (frame % stride < stride - 1) continue;
    assertSamePicture(
      snapshot(canvas),
      fullRepaint(canvas, drawAll, scene.scheduler.pixelRatio, background),
      'exact',
      `frame ${frame}`,
    );
  }
  assert(partial > frames / 4, `only ${partial} frames were partial`);
  scene.dispose();
  canvas.remove();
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
