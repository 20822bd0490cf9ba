import { type DisplayItem, Player, roughCostOf, verbsOf } from '@touchup/ink/internal';
import { type Context, SOFTWARE_PRICES } from '@touchup/paint/internal';

/** A count of five is as far back as the browser remembers. */
const MAX_FRAMES = 5;
const MAX_COST = 8000;

/**
 * How Chromium draws a lone line depends on the lines and paths that the canvas has had, in earlier frames too. So one
 * full repaint is a plain canvas's only if those of the frames that the canvas has missed come first. It covers them.
 */
export function replayLineHistory(ctx: Context, items: DisplayItem[], missedFrames: number): void {
  const paths = items.filter((item) => /^(fill|stroke)$/.test(item.call) && !/^OZ?$/.test(verbsOf(item)));
  if (!paths.some((item) => verbsOf(item) === 'ML')) return;
  const cost = paths.reduce((sum, item) => sum + roughCostOf(item, SOFTWARE_PRICES), 0);
  const frames = Math.min(missedFrames, MAX_FRAMES, Math.floor(MAX_COST / cost));
  for (let frame = 0; frame < frames; frame++) Player.play(ctx, paths);
}
