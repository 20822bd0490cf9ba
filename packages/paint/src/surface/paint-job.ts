import type { Point, Rect } from '@touchup/region';
import type { Context } from '../types.ts';
import { clipToRects } from './path.ts';
import type { Area, Drawing, InkListener, Picture } from './picture.ts';

/** What it takes to paint an area. */
export interface PaintJob {
  picture: Picture;
  area: Area;
  drawings: Drawing[];
  /** A bitmap that stands in for the background, and for all below `drawings`. */
  base?: Context;
  isMultisampled?: boolean;
}

/** The area ends up right. Around it, the drawings leave whatever they reach. */
export function draw(ctx: Context, job: PaintJob, onInk?: InkListener): void {
  begin(ctx, job);
  job.picture.draw(ctx, job.drawings, job.area, onInk);
}

export function drawClipped(ctx: Context, job: PaintJob, clip: readonly Rect[], onInk?: InkListener): void {
  ctx.save();
  try {
    clipToRects(ctx, clip);
    draw(ctx, job, onInk);
  } finally {
    ctx.restore();
  }
}

function begin(
  ctx: Context,
  { picture: { background }, area: { rects }, base, isMultisampled }: PaintJob,
): void {
  for (const { x, y, width, height } of rects) ctx.clearRect(x, y, width, height);
  if (isMultisampled) startMultisampling(ctx, rects[0]);
  if (base) {
    for (const { x, y, width, height } of rects)
      ctx.drawImage(base.canvas, x, y, width, height, x, y, width, height);
  } else if (background !== undefined) fill(ctx, rects, background);
}

function fill(ctx: Context, rects: readonly Rect[], color: string): void {
  ctx.save();
  ctx.fillStyle = color;
  for (const { x, y, width, height } of rects) ctx.fillRect(x, y, width, height);
  ctx.restore();
}

/**
 * On Chromium's GPU path, one stroke anywhere makes the browser multisample all that it draws with it, which changes
 * the edges of rectangles and images. So a part of such a picture gets a stroke too: one that erases a blank pixel.
 */
function startMultisampling(ctx: Context, { x, y }: Point): void {
  ctx.save();
  ctx.translate(x, y);
  ctx.clip(new Path2D('M0 0h1v1H0z'));
  ctx.globalCompositeOperation = 'destination-out';
  ctx.lineWidth = 9;
  ctx.stroke(new Path2D('M-4 -4L6 3L-4 6'));
  ctx.restore();
}
