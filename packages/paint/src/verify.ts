import { Region } from '@touchup/region/internal';
import { applyScroll, copyPixels } from './blit.ts';
import type { Layout } from './layout.ts';
import type { Scroll } from './pending.ts';
import type { Renderer } from './renderer.ts';
import { Twin } from './twin.ts';

/** How far a channel may stray where a clip crosses the edge of a curve. */
export const CLIP_TOLERANCE = 96;

/**
 * The device pixels at which the canvas, once scrolled, differs from a full repaint.
 * Only copies are read, since reading a canvas back can move it off the GPU.
 */
export function findStalePixels(
  renderer: Renderer,
  layout: Layout,
  scrolls: readonly Scroll[],
  time: number,
  tolerance: number,
): Region {
  const { width, height, pixelRatio } = layout;
  if (width * height === 0) return Region.empty;
  const all = { x: 0, y: 0, width, height };
  const shown = new Twin(renderer.ctx);
  const fresh = new Twin(renderer.ctx);
  try {
    copyPixels(renderer.ctx, shown.ctx, all);
    for (const scroll of scrolls) applyScroll(shown.ctx, fresh.ctx, scroll);
    renderer.paint(fresh.ctx, [all], pixelRatio, time);
    const [actual, expected] = [shown, fresh].map(({ ctx }) => ctx.getImageData(0, 0, width, height).data);
    return Region.fromMask({ data: differences(actual, expected, tolerance), width, height });
  } finally {
    shown.dispose();
    fresh.dispose();
  }
}

/** Compares premultiplied channels: a nearly transparent pixel may have any colour. */
function differences(a: Uint8ClampedArray, b: Uint8ClampedArray, tolerance: number): Uint8Array {
  const mask = new Uint8Array(a.length / 4);
  const wordsA = new Int32Array(a.buffer);
  const wordsB = new Int32Array(b.buffer);
  for (let pixel = 0; pixel < mask.length; pixel++) {
    if (wordsA[pixel] === wordsB[pixel]) continue;
    const alpha = pixel * 4 + 3;
    let worst = Math.abs(a[alpha] - b[alpha]);
    for (let at = pixel * 4; at < alpha; at++) {
      worst = Math.max(worst, Math.abs(a[at] * a[alpha] - b[at] * b[alpha]) / 255);
    }
    mask[pixel] = +(worst > tolerance);
  }
  return mask;
}
