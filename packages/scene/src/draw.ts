import { type Context, Fence } from '@touchup/paint/internal';
import type { Item } from './item.ts';
import type { Projection } from './view.ts';

/** Draws each item at its place. None sees the state that another has set. */
export function drawItems(ctx: Context, items: Item[], projection: Projection): void {
  const fence = Fence.around(ctx);
  const canShare = projection.isReversible;
  fence.run(() => {
    projection.apply(ctx);
    for (let next = 0; next < items.length; ) {
      // After an error, the fence around them all closes this one too.
      const outerFloor = fence.enter();
      for (;;) {
        const { x, y, draw, styleKey } = items[next++];
        ctx.translate(x, y);
        draw(ctx);
        if (!canShare || styleKey < 0 || styleKey !== items[next]?.styleKey) break;
        ctx.beginPath();
        ctx.translate(-x, -y);
      }
      fence.leave(outerFloor);
    }
  });
}
