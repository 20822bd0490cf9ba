import { Scene } from 'touchup';
import { addCanvas, disc, seeded } from '../kit/index.ts';

export const SIZE = { width: 600, height: 400 };

/** A scene of 400 translucent circles, painted once. */
export function circles(canvas = addCanvas()) {
  const { range, pick, color } = seeded(7);
  const scene = new Scene(canvas, { size: SIZE, pixelRatio: 1 });
  const items = Array.from({ length: 400 }, () => {
    const shape = disc(0, 0, range(4, 12), color());
    const draw = (ctx) => shape.draw(ctx);
    return { draw, item: scene.add({ x: range(0, 600), y: range(0, 400), draw }) };
  });
  scene.scheduler.flush();
  return {
    canvas,
    scene,
    /** Returns how many of the frames were full. */
    play(count) {
      let full = 0;
      for (let frame = 0; frame < count; frame++) {
        for (let i = 0; i < 5; i++) pick(items).item.x += range(-9, 9);
        full += +scene.scheduler.flush().full;
      }
      return full;
    },
    drawAll(ctx) {
      for (const { item, draw } of items) {
        ctx.save();
        ctx.translate(item.x, item.y);
        draw(ctx);
        ctx.restore();
      }
    },
  };
}
