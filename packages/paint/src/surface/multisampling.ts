import type { Point } from '@touchup/region';
import type { Context } from '../types.ts';

/**
 * On Chromium's GPU path, one stroke anywhere makes the browser multisample all that it draws with it, which changes
 * the edges of rectangles and images. So a part of such a picture gets a stroke too: one that erases a blank pixel.
 */
export function startMultisampling(ctx: Context, { x, y }: Point): void {
  ctx.save();
  ctx.translate(x, y);
  ctx.clip(new Path2D('M0 0h1v1H0z'));
  ctx.globalCompositeOperation = 'destination-out';
  ctx.lineWidth = 9;
  ctx.stroke(new Path2D('M-4 -4L6 3L-4 6'));
  ctx.restore();
}
