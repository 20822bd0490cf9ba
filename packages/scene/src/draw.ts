import { type Context, Fence } from '@touchup/paint/internal';
import type { Item } from './item.ts';

/** Draws each item at its place. None sees the state that another has set. */
export function drawItems(ctx: Context, items: Item[], pixelRatio: number): void {
  const fence = Fence.around(ctx);
  // Translating back is exact only where scaling does not round.
  const canShare = Number.isInteger(Math.log2(pixelRatio));
  for (let next = 0; next < items.length; ) {
    // After an error, the fence around the whole pass closes this one too.
    const outerFloor = fence.enter();
    for (;;) {
      const { x, y, draw, styleKey } = items[next++];
      ctx.translate(x, y);
      draw(ctx);
      if (!canShare || styleKey === undefined || styleKey !== items[next]?.styleKey) break;
      ctx.beginPath();
      ctx.translate(-x, -y);
    }
    fence.leave(outerFloor);
  }
}
