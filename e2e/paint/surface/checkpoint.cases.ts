// Large drawings under small damage: they are spared, and the picture stays that of a full repaint.

import { Scene } from 'touchup';
import { crowd, HEIGHT, twice, WIDTH } from '../../auto/twice.ts';
import {
  addCanvas,
  assert,
  assertEmpty,
  assertSamePicture,
  each,
  equal,
  frames,
  holdClock,
  localFont,
  plainBeside,
  rect,
  snapshot,
} from '../../kit/index.ts';

function zigzag(ctx, color) {
  ctx.strokeStyle = color;
  ctx.beginPath();
  for (let x = 0; x < WIDTH; x += 0.2) ctx.lineTo(x, 150 + 140 * Math.sin(x * x));
  ctx.stroke();
}

/** A title, a long line and a card, of which the card moves: too slowly for a gesture. */
function board() {
  const scene = new Scene(addCanvas(), {
    size: { width: WIDTH, height: HEIGHT },
    pixelRatio: 1,
    background: 'ivory',
  });
  const clock = holdClock();
  const state = { color: '#08c8', drawn: 0 };
  const draws = [
    (ctx) => Object.assign(ctx, { font: '30px Late, serif' }).fillText('Title', 100, 120),
    (ctx) => [state.drawn++, zigzag(ctx, state.color)],
    (ctx) => Object.assign(ctx, { fillStyle: '#f808' }).fillRect(90, 90, 40, 30),
  ];
  const items = draws.map((draw) => scene.add({ draw }));
  function drawAll(ctx) {
    Object.assign(ctx, { fillStyle: 'ivory' }).fillRect(0, 0, WIDTH, HEIGHT);
    ctx.fillStyle = 'black';
    ctx.translate(-scene.view.x, 0);
    for (const item of items.filter(({ visible }) => visible).sort((a, b) => a.z - b.z)) {
      ctx.save();
      ctx.translate(item.x, item.y);
      draws[items.indexOf(item)](ctx);
      ctx.restore();
    }
  }
  /** Returns how often the line was drawn. */
  function play(count) {
    state.drawn = 0;
    for (let frame = 0; frame < count; frame++) {
      items[2].x += 1.5;
      clock.advance(500);
      scene.scheduler.flush();
    }
    const { drawn } = state;
    const { canvas, pixelRatio } = scene.scheduler;
    assertSamePicture(snapshot(canvas), plainBeside(canvas, drawAll, pixelRatio), 'exact');
    return drawn;
  }
  return { scene, items, state, play };
}

const CHANGES = {
  'a drawing in it is restyled': ({ state, items }) => [
    Object.assign(state, { color: 'red' }),
    items[1].invalidate(),
  ],
  'a drawing in it moves': ({ items }) => items[0].update({ y: 3 }),
  'a drawing in it goes to the top': ({ items }) => items[0].update({ z: 1 }),
  'a drawing in it is removed': ({ items }) => [items[0].remove(), items[0].update({ visible: false })],
  'a drawing goes below it': ({ items }) => items[2].update({ z: -1 }),
  'the scheduler is invalidated': ({ state, scene }) => {
    state.color = 'red';
    scene.scheduler.invalidate(rect(0, 0, WIDTH, HEIGHT));
  },
  'the view moves': ({ scene }) => scene.setView({ x: 7.5 }),
  'the ratio changes': ({ scene }) => scene.scheduler.resize({ width: WIDTH, height: HEIGHT }, 1.5),
  'a font loads': async () => [document.fonts.add(await localFont('Late').load()), await frames(2)],
  'the context is restored': ({ scene, state }) => {
    state.color = 'red';
    scene.scheduler.canvas.dispatchEvent(new Event('contextrestored'));
  },
};

export default {
  'a long line under a moving card is soon not drawn at all'() {
    const { play, scene } = board();
    play(6);
    equal(play(10), 0, 'times drawn');
    assertEmpty(scene.scheduler.verify(), 'verify');
  },

  'verify does not trust it'() {
    const { play, scene, state } = board();
    play(6);
    state.color = 'red';
    assert(!scene.scheduler.verify().isEmpty, 'verify has missed the change');
  },

  ...each('it is dropped when', Object.keys(CHANGES), async (name) => {
    const staged = board();
    staged.play(6);
    equal(staged.play(1), 0, 'times drawn');
    await CHANGES[name](staged);
    staged.play(2);
    staged.play(8);
  }),

  async 'the drop-in has it too'() {
    const stats = await twice(async ({ ctx, show }) => {
      for (let frame = 0; frame < 16; frame++) {
        ctx.clearRect(0, 0, WIDTH, HEIGHT);
        crowd(ctx, 20);
        zigzag(ctx, frame < 8 ? 'teal' : 'red');
        ctx.fillText('Tooltip', 99 + frame, 99);
        await show();
      }
    });
    equal([stats[7].replayed, stats[15].replayed], [1, 1]);
  },
};
