import { type Context, copyPixels, createScratch, release } from '@touchup/paint/internal';

/**
 * Whether a context has a clip, which shows in a corner that cannot be painted. The pixels and the state are left as
 * they were. A tainted canvas counts as having none.
 */
export function isClipped(ctx: Context, resetState: (ctx: Context) => void): boolean {
  const { width, height } = ctx.canvas;
  if (width * height === 0) return false;
  const corners = [0, width - 1].flatMap((x) => [0, height - 1].map((y) => ({ x, y, width: 1, height: 1 })));
  // Each corner has a column: as it was, painted black, and painted white.
  const seen = createScratch(4, 3, ctx, true);
  ctx.save();
  try {
    resetState(ctx);
    for (const [row, color] of [undefined, '#000', '#fff'].entries()) {
      ctx.fillStyle = color ?? '#000';
      for (const { x, y } of color ? corners : []) ctx.fillRect(x, y, 1, 1);
      for (const [column, { x, y }] of corners.entries())
        seen.drawImage(ctx.canvas, x, y, 1, 1, column, row, 1, 1);
    }
    for (const [column, corner] of corners.entries())
      copyPixels(seen, ctx, corner, corner.x - column, corner.y);
    const pixels = seen.getImageData(0, 0, 4, 3);
    const red = (column: number, row: number): number => pixels.data[4 * (4 * row + column)];
    if (corners.every((_, column) => red(column, 2) - red(column, 1) > 250)) return false;
    // Only this ignores a clip, whose edge may run through a corner.
    for (const [column, { x, y }] of corners.entries())
      ctx.putImageData(pixels, x - column, y, column, 0, 1, 1);
    return true;
  } catch {
    return false;
  } finally {
    ctx.restore();
    release(seen);
  }
}
