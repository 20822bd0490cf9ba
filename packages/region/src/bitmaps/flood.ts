import { emptyBox, extendBox, makeBox, type Pixels } from '../geometry.ts';
import type { Bands } from '../storage/bands.ts';
import { BoxList } from '../storage/box-list.ts';
import { isNearColor, scanMask, wordsOf } from './scan.ts';

/**
 * The pixels 4-connected to the seed whose RGBA is within `tolerance` of its own. Fills a run at a time.
 * A fully clear pixel has no colour, whatever its bytes say, so only its alpha is compared.
 */
export function floodFill(image: Pixels, seedX: number, seedY: number, tolerance: number): Bands {
  const { width, height } = image;
  const words = wordsOf(image);
  const seedAt = (seedY * width + seedX) * 4;
  const seedWord = words.getInt32(seedAt, true);
  const seedColor = [...image.data.subarray(seedAt, seedAt + 4)];
  const seedAlpha = seedColor[3];
  const filled = new Uint8Array(width * height);
  const bounds = emptyBox();
  // Filled runs whose neighbours above and below are still to be looked at.
  const pending = new BoxList();

  function isOpen(pixel: number): boolean {
    if (filled[pixel]) return false;
    const word = words.getInt32(pixel * 4, true);
    if (word === seedWord) return true;
    const alpha = word >>> 24;
    if (alpha === 0 || seedAlpha === 0) return Math.abs(alpha - seedAlpha) <= tolerance;
    return isNearColor(word, seedColor, tolerance);
  }

  function fillRunsThrough(from: number, to: number, y: number): void {
    const row = y * width;
    for (let x = from; x < to; x++) {
      if (!isOpen(row + x)) continue;
      let left = x;
      while (left > 0 && isOpen(row + left - 1)) left--;
      while (x < width && isOpen(row + x)) x++;
      filled.fill(1, row + left, row + x);
      const run = makeBox(left, y, x, y + 1);
      pending.add(run);
      extendBox(bounds, run);
    }
  }

  fillRunsThrough(seedX, seedX + 1, seedY);
  while (pending.count > 0) {
    const { left, top, right, bottom } = pending.get(--pending.count);
    if (top > 0) fillRunsThrough(left, right, top - 1);
    if (bottom < height) fillRunsThrough(left, right, bottom);
  }
  return scanMask({ data: filled, width, height }, bounds);
}
