import { type Pixels, Region } from '@touchup/region/internal';
import { stalePixels } from './debug/stale-pixels.ts';
import { promisedBy, readCopy } from './debug/verify.ts';
import { release } from './page/canvas.ts';
import { readsAreTrue } from './page/reading.ts';
import { copyPixels } from './surface/blit.ts';
import type { Surface } from './surface/surface.ts';
import type { Context } from './types.ts';

/** A repaint changes whole areas this faintly by itself, as when a browser decodes an image anew. */
const FOREIGN_INK_TOLERANCE = 16;

/**
 * Runs a full repaint, and puts back whatever it changes by more than edges: other code has drawn that. Of a canvas
 * that cannot be read, nothing is put back.
 */
export function keepingForeignInk(surface: Surface, repaint: () => void): void {
  const { ctx } = surface;
  const shown = tryReadingCopy(ctx);
  if (!shown) {
    repaint();
    return;
  }
  const saved = surface.createScratch();
  try {
    copyPixels(ctx, saved, { x: 0, y: 0, width: shown.width, height: shown.height });
    repaint();
    const tolerances = {
      ...promisedBy(surface, true),
      anywhere: FOREIGN_INK_TOLERANCE,
      flatArea: FOREIGN_INK_TOLERANCE,
    };
    const foreign = stalePixels({ shown, fresh: readCopy(ctx) }, tolerances, Region.empty);
    // Its faintest edges may be too faint to tell.
    for (const rect of foreign.inflate(1)) copyPixels(saved, ctx, rect);
  } finally {
    release(saved);
  }
}

function tryReadingCopy(ctx: Context): Pixels | undefined {
  try {
    return readsAreTrue() ? readCopy(ctx) : undefined;
  } catch {
    return undefined;
  }
}
