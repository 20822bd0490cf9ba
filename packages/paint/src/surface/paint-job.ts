import type { Rect } from '@touchup/region';
import type { Context } from '../types.ts';
import { clipToRects } from './path.ts';
import type { Area, Drawing, Picture } from './picture.ts';

/** What it takes to paint an area. */
export interface PaintJob {
  picture: Picture;
  area: Area;
  drawings: Drawing[];
  /** A bitmap that stands in for the background, and for all below `drawings`. */
  base?: Context | undefined;
  /** Whether all the drawings are known to stay within the area. */
  isContained?: boolean;
  /** Whether the edges that a clip gives will do, whatever the mode. */
  mayClip?: boolean;
  /** The part of the area that has to be cleared, if the drawings replace the rest. */
  uncovered?: readonly Rect[];
  isMultisampled?: boolean;
}

/** The area ends up right. Around it, the drawings leave whatever they reach. */
export function draw(ctx: Context, job: PaintJob): void {
  begin(ctx, job);
  job.picture.draw(ctx, job.drawings, job.area);
}

export function drawClipped(ctx: Context, job: PaintJob, clip: readonly Rect[]): void {
  ctx.save();
  try {
    clipToRects(ctx, clip);
    draw(ctx, job);
  } finally {
    ctx.restore();
  }
}

function begin(ctx: Context, { picture, area: { rects }, base, uncovered, isMultisampled }: PaintJob): void {
  for (const { x, y, width, height } of uncovered ?? rects) ctx.clearRect(x, y, width, height);
  if (isMultisampled) picture.startMultisampling?.(ctx, rects[0]);
  if (base) {
    for (const { x, y, width, height } of rects)
      ctx.drawImage(base.canvas, x, y, width, height, x, y, width, height);
  } else if (picture.background !== undefined) fill(ctx, rects, picture.background);
}

function fill(ctx: Context, rects: readonly Rect[], color: string): void {
  ctx.save();
  ctx.fillStyle = color;
  for (const { x, y, width, height } of rects) ctx.fillRect(x, y, width, height);
  ctx.restore();
}
