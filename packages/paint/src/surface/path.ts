import type { Rect } from '@touchup/region';
import { isRegion, type Region, wrongType } from '@touchup/region/internal';
import type { Context } from '../types.ts';

/** The region's outline as a path, to fill, stroke or clip with under either fill rule. */
export function regionToPath(region: Region): Path2D {
  if (!isRegion(region)) throw wrongType('region', 'a Region', region);
  const path = new Path2D();
  for (const [start, ...corners] of region.outline()) {
    path.moveTo(start.x, start.y);
    for (const { x, y } of corners) path.lineTo(x, y);
    path.closePath();
  }
  return path;
}

/** Narrows the clip to a region, in the context's current coordinates. The current path stays as it is. */
export function clipToRegion(ctx: Context, region: Region): void {
  ctx.clip(regionToPath(region));
}

export function clipToRects(ctx: Context, rects: readonly Rect[]): void {
  for (const { x, y, width, height } of rects) ctx.rect(x, y, width, height);
  ctx.clip();
  ctx.beginPath();
}
