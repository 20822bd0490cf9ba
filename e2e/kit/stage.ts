// A hand-written painter, and shapes for it.

import { PaintScheduler } from 'touchup';
import { addCanvas, blankContext } from './page.ts';
import { assertSamePicture, fullRepaint, snapshot } from './pictures.ts';

export const rect = (x, y, width, height) => ({ x, y, width, height });
/** A scheduler over a list of `{ bounds, draw }`, painted once. `check` flushes and compares with the oracle. */
export function stage(shapes, options = {}, canvas = addCanvas()) {
  const drawAll = (ctx, isWanted = () => true) => {
    for (const shape of shapes) {
      if (!isWanted(shape.bounds)) continue;
      ctx.save();
      shape.draw(ctx);
      ctx.restore();
    }
  };
  const scheduler = new PaintScheduler(canvas, {
    size: { width: 320, height: 200 },
    pixelRatio: 1,
    paint: (ctx, pass) => drawAll(ctx, pass.intersects),
    ...options,
  });
  scheduler.flush();
  const expected = () => fullRepaint(canvas, drawAll, scheduler.pixelRatio, options.background);
  return {
    canvas,
    scheduler,
    expected,
    move(shape, dx, dy) {
      scheduler.invalidate(shape.bounds);
      shape.bounds = { ...shape.bounds, x: shape.bounds.x + dx, y: shape.bounds.y + dy };
      scheduler.invalidate(shape.bounds);
    },
    check(mode = options.mode ?? 'clip') {
      const stats = scheduler.flush();
      assertSamePicture(snapshot(canvas), expected(), mode);
      return stats;
    },
  };
}

export function box(x, y, width, height, color = 'crimson') {
  return {
    bounds: rect(x, y, width, height),
    color,
    draw(ctx) {
      ctx.fillStyle = this.color;
      ctx.fillRect(this.bounds.x, this.bounds.y, this.bounds.width, this.bounds.height);
    },
  };
}

export function disc(x, y, radius, color = 'teal') {
  return {
    bounds: rect(x - radius, y - radius, 2 * radius, 2 * radius),
    draw(ctx) {
      ctx.fillStyle = color;
      ctx.beginPath();
      ctx.arc(this.bounds.x + radius, this.bounds.y + radius, radius, 0, 2 * Math.PI);
      ctx.fill();
    },
  };
}

export function label(text, x, y) {
  const ctx = blankContext(1, 1);
  const font = '16px sans-serif';
  ctx.font = font;
  return {
    bounds: rect(x, y, ctx.measureText(text).width, 20),
    draw(target) {
      target.font = font;
      target.fillText(text, this.bounds.x, this.bounds.y + 15);
    },
  };
}
