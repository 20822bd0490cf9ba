import { type Entry, Player, roughWeight, spellPath } from '@touchup/ink/internal';
import type { Context } from '@touchup/paint/internal';

/** A count of five is as far back as the browser remembers. */
const MAX_FRAMES = 5;
/** Where a small shape weighs 1. */
const MAX_WEIGHT = 2000;

/**
 * How Chromium draws a lone line depends on the lines and paths that the canvas has had, in earlier frames too. So one
 * full repaint is a plain canvas's only if those of the frames that the canvas has missed come first. It covers them.
 */
export function rehearse(ctx: Context, entries: Entry[], missedFrames: number): void {
  const paths = entries.filter(
    (entry) => /^(fill|stroke)$/.test(entry.call) && !/^OZ?$/.test(spellPath(entry)),
  );
  if (!paths.some((entry) => spellPath(entry) === 'ML')) return;
  const weight = paths.reduce((sum, entry) => sum + roughWeight(entry), 0);
  const frames = Math.min(missedFrames, MAX_FRAMES, Math.floor(MAX_WEIGHT / weight));
  for (let frame = 0; frame < frames; frame++) Player.play(ctx, paths);
}
