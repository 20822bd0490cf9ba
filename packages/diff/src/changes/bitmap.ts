import type { Pixels, Region } from '@touchup/region';
import { type Box, inflateBox, intersectBoxes, makeBox, readRect } from '@touchup/region/internal';

/** An image whose pixels can be read a word at a time. */
export interface Bitmap extends Pixels {
  data: Uint8Array;
  words: Int32Array;
  box: Box;
}

/** Dithering makes equal content differ by up to this much in a channel, depending on its place. */
export const DITHER = 2;

const [ALPHA] = new Int32Array(Uint8Array.of(0, 0, 0, 255).buffer);

export function toBitmap({ data: given, width, height }: Pixels): Bitmap {
  const { buffer, byteOffset } = given.byteOffset % 4 === 0 ? given : Uint8Array.from(given);
  const data = new Uint8Array(buffer, byteOffset, width * height * 4);
  const words = new Int32Array(buffer, byteOffset, width * height);
  return { data, words, width, height, box: makeBox(0, 0, width, height) };
}

/** The largest difference in a channel between two pixels. All clear pixels are alike. */
export function distance(a: number, b: number): number {
  if (a === b || ((a | b) & ALPHA) === 0) return 0;
  return Math.max(
    Math.abs((a & 255) - (b & 255)),
    Math.abs(((a >> 8) & 255) - ((b >> 8) & 255)),
    Math.abs(((a >> 16) & 255) - ((b >> 16) & 255)),
    Math.abs((a >>> 24) - (b >>> 24)),
  );
}

export function channelsOf(pixel: number): Uint8Array {
  return new Uint8Array(Int32Array.of(pixel).buffer);
}

/** A flag for each row of the taller image: 1 if the two differ there, in the columns that both have. */
export function differingRows(a: Bitmap, b: Bitmap): Uint8Array {
  const length = Math.min(a.width, b.width) * 4;
  const bytes = Buffer.from(a.data.buffer, a.data.byteOffset, a.data.length);
  return new Uint8Array(Math.max(a.height, b.height)).map((_, y) => {
    if (y >= a.height || y >= b.height) return 1;
    const [inA, inB] = [y * a.width * 4, y * b.width * 4];
    return Math.abs(bytes.compare(b.data, inB, inB + length, inA, inA + length));
  });
}

/** Whether there is no edge within the box, as on a flat colour or a smooth gradient. */
export function isBlank({ words, width, box: limits }: Bitmap, box: Box): boolean {
  const { left, top, right, bottom } = intersectBoxes(box, limits);
  for (let y = top; y < bottom; y++) {
    for (let x = left, at = y * width + left; x < right; x++, at++) {
      if (x > left && distance(words[at], words[at - 1]) > DITHER) return false;
      if (y > top && distance(words[at], words[at - width]) > DITHER) return false;
    }
  }
  return true;
}

/** Whether a region shows nothing but the ground that surrounds it. */
export function isBare(image: Bitmap, region: Region): boolean {
  const box = readRect(region.bounds);
  const isAll = region.area === image.width * image.height;
  return !isAll && isBlank(image, inflateBox(box, 1));
}
