import { type Box, makeBox, type Pixels } from '../geometry.ts';
import type { Bands } from '../storage/bands.ts';
import { builder } from '../storage/builder.ts';

/** Decides on a pixel from its four bytes as one word: red lowest, alpha highest. */
export type PixelTest = (word: number) => boolean;

/** A DataView reads whole pixels at any byte offset, and in one byte order on every machine. */
export function wordsOf({ data }: Pixels): DataView {
  return new DataView(data.buffer, data.byteOffset, data.byteLength);
}

/** Whether the first channels of a pixel, as many as `color` has, are each within `tolerance` of it. */
export function isNearColor(word: number, color: readonly number[], tolerance: number): boolean {
  for (let channel = 0; channel < color.length; channel++) {
    if (Math.abs(((word >>> (8 * channel)) & 255) - color[channel]) > tolerance) return false;
  }
  return true;
}

/** The pixels of an RGBA image that pass the test, which runs once for each run that is equal in `testedBits`. */
export function scanImage(image: Pixels, isInside: PixelTest, testedBits = -1): Bands {
  const { width, height } = image;
  const words = wordsOf(image);
  builder.begin();
  for (let y = 0; y < height; y++) {
    const rowStart = y * width * 4;
    const rowEnd = rowStart + width * 4;
    for (let at = rowStart; at < rowEnd; ) {
      const word = words.getInt32(at, true);
      const end = endOfRun(words, at + 4, rowEnd, word, testedBits);
      if (isInside(word)) builder.addSpan((at - rowStart) >> 2, (end - rowStart) >> 2);
      at = end;
    }
    builder.endBand(y, y + 1);
  }
  return builder.finish();
}

/** The offset of the first word from `start` on that differs from `word`. Takes four at a time while it can. */
function endOfRun(words: DataView, start: number, end: number, word: number, bits: number): number {
  const change = (at: number): number => (words.getInt32(at, true) ^ word) & bits;
  let at = start;
  while (at + 16 <= end && !(change(at) || change(at + 4) || change(at + 8) || change(at + 12))) at += 16;
  while (at < end && !change(at)) at += 4;
  return at;
}

/** The non-zero bytes of a mask, within `area`. */
export function scanMask({ data, width, height }: Pixels, area: Box = makeBox(0, 0, width, height)): Bands {
  builder.begin();
  for (let y = area.top; y < area.bottom; y++) {
    const row = y * width;
    for (let x = area.left; x < area.right; ) {
      while (x < area.right && data[row + x] === 0) x++;
      const left = x;
      while (x < area.right && data[row + x] !== 0) x++;
      builder.addSpan(left, x);
    }
    builder.endBand(y, y + 1);
  }
  return builder.finish();
}
