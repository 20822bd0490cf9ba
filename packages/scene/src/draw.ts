import { type Context, Fence } from '@touchup/paint/internal';
import type { Item } from './item.ts';
import type { Projection } from './view.ts';

/** Draws each item at its place. None sees the state that another has set. */
export function drawItems(ctx: Context, items: Item[], projection: Projection): void {
  const fence = Fence.around(ctx);
  fence.run(() => {
    projection.apply(ctx);
    for (let next = 0; next < items.length; ) {
      // After an error, the fence around them all closes this one too.
      const outerFloor = fence.enter();
      for (;;) {
        const { x, y, draw, styleKey } = items[next++];
        ctx.translate(x, y);
        draw(ctx);
        if (styleKey < 0 || styleKey !== items[next]?.styleKey) break;
        ctx.beginPath();
        if (projection.isReversible(x, y)) ctx.translate(-x, -y);
        else projection.apply(ctx);
      }
      fence.leave(outerFloor);
    }
  });
}
