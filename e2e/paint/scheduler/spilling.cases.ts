// In exact mode, what a painter draws outside the damage is taken back.
import { addCanvas, box, disc, each, equal, IS_GPU, rect, seeded, stage } from '../../kit/index.ts';
import { exactProgram, runProgram } from '../../kit/programs.ts';

const size = { width: 900, height: 600 };
/** Translucent, so that it shows wherever it is drawn twice. */
const veil = () => box(0, 0, size.width, size.height, '#08f3');
const anywhere = (draw) => ({ bounds: rect(0, 0, size.width, size.height), draw });

/** One figure or text with a random pen and transform, which may well reach far from where it is put. */
function plainProgram({ pick, range, whole, color }) {
  const far = () => range(-200, 200);
  const figure = pick([
    [['rect', far(), far(), far(), far()]],
    [['roundRect', far(), far(), far(), far(), 9]],
    [['arc', far(), far(), range(0, 99), range(0, 7), range(0, 7)], ['closePath']],
    [['ellipse', far(), far(), range(0, 9), range(0, 150), 1, 0, range(0, 7)], ['closePath']],
    [
      ['moveTo', far(), far()],
      ['lineTo', far(), far()],
    ],
  ]);
  const state = () =>
    pick([
      ['rotate', range(0, 7)],
      ['scale', range(0.3, 2), range(0.3, 2)],
      ['translate', range(0, 1), range(0, 1)],
      ['lineWidth', range(0, 60)],
      ['lineCap', 'square'],
      ['font', `italic ${whole(9, 90)}px serif`],
      ['textAlign', pick(['center', 'right'])],
      ['textBaseline', 'top'],
    ]);
  const calls = pick([
    [['beginPath'], ...figure, state(), [pick(['fill', 'stroke'])]],
    [[pick(['fillRect', 'strokeRect']), whole(-200, 9), whole(-200, 9), whole(-9, 300), whole(-9, 300)]],
    [['fillRect', far(), far(), 3 * far(), 3 * far()]],
    [['beginPath'], ...figure, ['clip'], ['fillRect', -200, -200, 400, 400]],
    [
      ['resetTransform'],
      ['beginPath'],
      ['rect', 560, 0, 500, 380],
      ['clip'],
      ['beginPath'],
      ['arc', 560, 375, range(3, 30), 0, 7],
      ['fill'],
    ],
    [[pick(['fillText', 'strokeText']), pick(['Wavy fjords', 'of أبج 12 f']), far(), far(), pick([9, 999])]],
  ]);
  return [['globalAlpha', 0.5], ['fillStyle', color()], state(), state(), ...calls];
}

export default {
  ...each('nothing is left of what a painter spills, with programs that are', ['plain', 'any'], (kind) => {
    const random = seeded(1);
    const canvas = addCanvas();
    for (let i = 0; i < (IS_GPU ? 10 : 40); i++) {
      const shapes = [veil(), disc(450, 300, 5), anywhere(() => {})];
      const { scheduler, move, check } = stage(shapes, { mode: 'exact', size, pixelRatio: 1.25 }, canvas);
      const nudge = () => move(shapes[1], random.range(-2, 2), random.range(-2, 2));
      nudge();
      scheduler.flush();
      const program = kind === 'plain' ? plainProgram(random) : exactProgram(random, 150);
      shapes[2].draw = (ctx) => runProgram([['beginPath'], ['translate', 450, 300], ...program], ctx, true);
      scheduler.invalidate();
      scheduler.flush();
      nudge();
      equal(check().full, false);
      scheduler.dispose();
    }
  }),

  ...each('calls that bypass the context’s methods spill nothing, when', ['bound', 'borrowed'], (how) => {
    const canvas = addCanvas();
    const ctx = canvas.getContext('2d');
    const bound = ctx.fillRect.bind(ctx);
    const unseen = anywhere((target) => {
      target.globalAlpha = 0.5;
      if (how === 'bound' && target === ctx) bound(0, 0, 800, 500);
      else CanvasRenderingContext2D.prototype.fillRect.call(target, 0, 0, 800, 500);
    });
    const shapes = [unseen, disc(330, 210, 9)];
    const { move, check } = stage(shapes, { mode: 'exact', size }, canvas);
    for (let frame = 0; frame < 3; frame++) {
      move(shapes[1], 3, 3);
      equal(check().full, false);
    }
  }),

  'a painter that has bound the methods of its context spills nothing'() {
    const canvas = addCanvas();
    const ctx = canvas.getContext('2d');
    const fillRect = ctx.fillRect.bind(ctx);
    const draw = (target) => {
      target.globalAlpha = 0.5;
      if (target === ctx) fillRect(0, 0, 800, 500);
      else target.fillRect(0, 0, 800, 500);
    };
    const { scheduler, check } = stage([anywhere(draw)], { mode: 'exact', size }, canvas);
    scheduler.invalidate(rect(9, 9, 9, 9));
    equal(check().full, false);
  },

  'the context gets its own methods back'() {
    const { canvas, scheduler } = stage([veil()], { mode: 'exact' });
    scheduler.dispose();
    equal(Object.keys(canvas.getContext('2d')), []);
  },
};
