import { type Context, StateGuard } from '@touchup/paint/internal';
import type { SceneDrawing } from './drawing.ts';

/** Draws each at its place, under its clip. None sees the state that another has set. */
export function drawAll(ctx: Context, drawings: SceneDrawing[]): void {
  const guard = StateGuard.around(ctx);
  for (let start = 0, end = 0; start < drawings.length; start = end) {
    const { space } = drawings[start];
    while (end < drawings.length && space.beginsLike(drawings[end].space)) end++;
    guard.run(() => {
      space.begin(ctx);
      drawRun(ctx, guard, drawings, start, end);
    });
  }
}

/** Saves and restores once for all neighbours that set the same styles. */
function drawRun(
  ctx: Context,
  guard: StateGuard,
  drawings: SceneDrawing[],
  start: number,
  end: number,
): void {
  for (let next = start; next < end; ) {
    // After an error, the guard around them all closes this one too.
    const outerFloor = guard.enter();
    for (;;) {
      const { placeX: x, placeY: y, draw, styleKey, space } = drawings[next++];
      space.moveTo(ctx, x, y);
      draw(ctx);
      if (next === end || styleKey < 0 || styleKey !== drawings[next].styleKey) break;
      ctx.beginPath();
      space.moveBack(ctx, x, y);
    }
    guard.leave(outerFloor);
  }
}
