// A small editor for gestures: a board of dots, a list that scrolls, and a dialog over both.
import { addCanvas, holdClock, rect, seeded, snapshot } from '../kit/index.ts';
import { modelledScene } from './modelled-scene.ts';

export const SIZE = { width: 480, height: 320 };

const dot = (fillStyle) => (ctx) => {
  Object.assign(ctx, { fillStyle }).beginPath();
  ctx.arc(0, 0, 4, 0, 7);
  ctx.fill();
};

/** Its clock stands still, so the frames are a gesture until `pause` is called. */
export function desk(options = {}, canvas = addCanvas()) {
  const modelled = modelledScene({ size: SIZE, pixelRatio: 1, background: 'ivory', ...options }, canvas);
  const { scene, root, change } = modelled;
  const { range, color } = seeded(1);
  let draws = 0;
  function addDrawing(parent, place, draw) {
    const counted = (ctx) => [draws++, node.draw(ctx)];
    const node = modelled.add(parent, place, { draw, isPlain: true, isMeasured: true }, { draw: counted });
    return node;
  }
  const addDots = (parent, count, { x, y, width, height }) =>
    Array.from({ length: count }, () =>
      addDrawing(parent, { x: x + range(0, width), y: y + range(0, height) }, dot(color())),
    );
  const addPane = (place, clip) => modelled.add(root, place, { clip: [clip], hasRectClip: true }, { clip });

  const dots = addDots(root, 2000, rect(-100, -100, 680, 520));
  const list = addPane({ x: 10, y: 20, background: 'white' }, rect(0, 0, 200, 280));
  const rows = Array.from({ length: 1200 }, (_, i) =>
    addDrawing(list, { x: 20 * (i % 10), y: 12 * Math.floor(i / 10) }, (ctx) =>
      ctx.fillText(`${i % 99}`, 2, 10),
    ),
  );
  const dialog = modelled.add(root, { x: 150, y: 80 });
  addDrawing(dialog, {}, (ctx) => Object.assign(ctx, { fillStyle: '#345c' }).fillRect(0, 0, 160, 120));
  const buttons = addDots(dialog, 300, rect(6, 6, 148, 108));

  const clock = holdClock();
  scene.scheduler.flush();
  const steps = {
    scroll: () => change(list, { scrollY: list.scrollY + 7 }),
    drag: () => change(dialog, { x: dialog.x + 2.3, y: dialog.y + 1.4 }),
    dragEach: () => buttons.map((button) => change(button, { x: button.x + 2.3, y: button.y + 1.4 })),
    fade: () => change(dialog, { opacity: dialog.opacity * 0.96 }),
    turn: () => change(dialog, { rotation: dialog.rotation + 0.01 }),
    pan: () => scene.setView({ x: scene.view.x + 2.3, y: scene.view.y - 1.4 }),
    zoom: () => scene.setView({ scale: scene.view.scale * 1.01 }),
  };
  /** Returns how many drawings the frames have run. */
  function play(step, frames, afterFrame = () => {}) {
    let total = 0;
    for (let frame = 0; frame < frames; frame++) {
      draws = 0;
      (steps[step] ?? step)();
      scene.scheduler.flush();
      total += draws;
      afterFrame(frame);
    }
    return total;
  }
  return {
    ...modelled,
    ...{ dots, list, rows, dialog, buttons, addDrawing, steps, play },
    shown: () => snapshot(canvas),
    pause: () => clock.advance(500),
    releaseClock: clock.release,
  };
}
