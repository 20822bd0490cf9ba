// State that a painter sets does not outlive its frame.
import {
  addCanvas,
  assert,
  box,
  disc,
  equal,
  inBothModes,
  rect,
  stage,
  throws,
  withProperty,
} from '../../kit/index.ts';

export default {
  ...inBothModes({
    'leaked state never reaches the next frame'(mode) {
      const spoil = (ctx) => {
        Object.assign(ctx, { globalAlpha: 0.3, shadowColor: 'red', shadowOffsetX: 9, font: '40px serif' });
        ctx.translate(13, 7);
        ctx.rect(0, 0, 4, 4);
        ctx.clip();
        ctx.rect(0, 0, 300, 300);
      };
      const leaks = [
        spoil,
        (ctx) => [ctx.save(), spoil(ctx), ctx.save()],
        (ctx) => [ctx.restore(), ctx.restore(), ctx.restore(), ctx.fillRect(0, 0, 999, 999), spoil(ctx)],
        (ctx) => [ctx.reset?.(), spoil(ctx)],
        (ctx) => {
          ctx.save();
          spoil(ctx);
          throw new Error('broken painter');
        },
      ];
      for (const leak of leaks) {
        const shapes = [box(5, 5, 300, 180, '#0808'), disc(40, 40, 15)];
        let misbehave = false;
        const paint = (ctx) => {
          if (misbehave) return leak(ctx);
          // Fills whatever path was left behind.
          ctx.fill();
          for (const shape of shapes) shape.draw(ctx);
        };
        const { scheduler, move, check } = stage(shapes, { mode, paint });
        misbehave = true;
        scheduler.invalidate(rect(30, 30, 9, 9));
        if (leak === leaks.at(-1)) throws(() => scheduler.flush(), /broken painter/);
        else scheduler.flush();
        misbehave = false;
        move(shapes[1], 90, 60);
        equal(check().full, false);
      }
    },
  }),

  'without ctx.reset': () =>
    withProperty(CanvasRenderingContext2D.prototype, 'reset', undefined, () => {
      const shape = disc(40, 40, 30);
      const paint = (ctx) => {
        equal(ctx.reset, undefined);
        shape.draw(ctx);
        ctx.save();
        ctx.globalAlpha = 0.1;
      };
      const { move, check } = stage([shape], { mode: 'exact', paint });
      for (const step of [5, 50]) {
        move(shape, step, 0);
        check();
      }
    }),

  ...inBothModes({
    "the page's own methods are called, and are there after dispose"(mode) {
      const canvas = addCanvas();
      const ctx = canvas.getContext('2d');
      const called = new Set();
      const replace = (name, original = ctx[name]) => {
        ctx[name] = (...args) => [called.add(name), original.apply(ctx, args)][1];
        return [name, ctx[name]];
      };
      const early = ['restore', 'fillRect', 'getImageData'].map((name) => replace(name));
      const shape = box(5, 5, 30, 30);
      const { scheduler, move, check } = stage([shape], { mode }, canvas);
      const late = ['save', 'clearRect'].map((name) => replace(name));
      move(shape, 9, 9);
      check();
      ctx.getImageData(0, 0, 1, 1);
      equal([...called].sort(), ['clearRect', 'fillRect', 'getImageData', 'restore', 'save']);
      scheduler.dispose();
      equal(Object.keys(ctx).sort(), [...called].sort());
      for (const [name, method] of [...early, ...late]) assert(ctx[name] === method, `${name} is gone`);
      ctx.save();
      ctx.lineWidth = 9;
      ctx.restore();
      equal(ctx.lineWidth, 1);
    },
  }),
};
