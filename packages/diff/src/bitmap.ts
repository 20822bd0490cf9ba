import { type Pixels, Region } from '@touchup/region';
import {
  type Box,
  bandsOf,
  boxToRect,
  forEachBox,
  inflateBox,
  intersectBoxes,
  makeBox,
  readRect,
} from '@touchup/region/internal';

/** A Buffer. The public types lead here, and have to compile without Node's. */
interface Bytes extends Uint8Array {
  compare(other: Uint8Array, otherStart: number, otherEnd: number, start: number, end: number): number;
}

/** An image whose pixels can be read a word at a time. */
export interface Bitmap extends Pixels {
  data: Bytes;
  words: Int32Array;
  box: Box;
}

/** Two images of one size. Of `a`, only the rows within `CONTEXT_ROWS` of one that differs may be read. */
export interface Aligned {
  a: Bitmap;
  b: Bitmap;
  /** A flag for each row. */
  isDifferent: Uint8Array;
}

export const CONTEXT_ROWS = 2;

/** Dithering and rounding make equal content differ by up to this much in a channel. Nobody sees it. */
export const DITHER = 2;
/** A step in colour that is an edge, and not the rim of a faint tint. */
const EDGE_CONTRAST = 16;

export function toBitmap({ data: given, width, height }: Pixels): Bitmap {
  const { buffer, byteOffset } = given.byteOffset % 4 === 0 ? given : Uint8Array.from(given);
  const data = Buffer.from(buffer, byteOffset, width * height * 4);
  const words = new Int32Array(buffer, byteOffset, width * height);
  return { data, words, width, height, box: makeBox(0, 0, width, height) };
}

/** Scales the colour by the alpha, so that it differs from another as little as it shows. */
export function premultiply(pixel: number): number {
  const alpha = pixel >>> 24;
  if (alpha === 255) return pixel;
  const scaled = (shift: number): number => Math.round((channel(pixel, shift) * alpha) / 255) << shift;
  return scaled(0) | scaled(8) | scaled(16) | (alpha << 24);
}

/** A pixel's red is at shift 0, and its alpha at 24. */
export function channel(pixel: number, shift: number): number {
  return (pixel >> shift) & 255;
}

/** The largest difference in a channel between two pixels. */
export function distance(one: number, other: number): number {
  if (one === other) return 0;
  const a = premultiply(one);
  const b = premultiply(other);
  return Math.max(
    Math.abs((a & 255) - (b & 255)),
    Math.abs(((a >> 8) & 255) - ((b >> 8) & 255)),
    Math.abs(((a >> 16) & 255) - ((b >> 16) & 255)),
    Math.abs((a >>> 24) - (b >>> 24)),
  );
}

/** The shift of the channel in which two premultiplied pixels differ most. */
export function strongestChannel(a: number, b: number): number {
  let strongest = 0;
  for (let shift = 0, most = 0; shift < 32; shift += 8) {
    const difference = Math.abs(channel(a, shift) - channel(b, shift));
    if (difference <= most) continue;
    strongest = shift;
    most = difference;
  }
  return strongest;
}

/** Whether a pixel stands out from the one to its left or the one above it. It must have both. */
export function isEdge({ words, width }: Bitmap, at: number): boolean {
  return (
    distance(words[at], words[at - 1]) > EDGE_CONTRAST ||
    distance(words[at], words[at - width]) > EDGE_CONTRAST
  );
}

export function forEachEdge(image: Bitmap, except: Region, visit: (at: number) => void): void {
  forEachPixel(Region.fromRect(boxToRect({ ...image.box, left: 1, top: 1 })).subtract(except), (x, y) => {
    if (isEdge(image, y * image.width + x)) visit(y * image.width + x);
  });
}

export function forEachPixel(region: Region, visit: (x: number, y: number) => void): void {
  somePixel(region, (x, y) => void visit(x, y));
}

/** Visits a region's pixels from the top, until the test holds for one. */
export function somePixel(region: Region, test: (x: number, y: number) => boolean | undefined): boolean {
  for (const { x, y, width, height } of region) {
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++) if (test(column, row)) return true;
    }
  }
  return false;
}

/**
 * Visits the pixels of a region in `b` that differ from theirs in `a`, which lie `offsetIn` a row further on. Neighbours
 * that have the same two colours are visited as one.
 */
export function forEachDifference(
  a: Bitmap,
  b: Bitmap,
  region: Region,
  offsetIn: (y: number) => number,
  visit: (inA: number, inB: number, pixels: number) => void,
): void {
  function visitRow(start: number, end: number, offset: number): void {
    for (let at = start, next = at; at < end; at = next) {
      const inA = a.words[at + offset];
      const inB = b.words[at];
      while (next < end && b.words[next] === inB && a.words[next + offset] === inA) next++;
      if (inA !== inB) visit(inA, inB, next - at);
    }
  }
  forEachBox(bandsOf(region), (left, top, right, bottom) => {
    for (let y = top; y < bottom; y++) visitRow(y * b.width + left, y * b.width + right, offsetIn(y));
  });
}

export function channelsOf(pixel: number): Uint8Array {
  return new Uint8Array(Int32Array.of(pixel).buffer);
}

/** Whether a run of pixels in one image equals one in another. Each is given by the index of its first. */
export function areEqual(a: Bitmap, inA: number, b: Bitmap, inB: number, length: number): boolean {
  return a.data.compare(b.data, 4 * inB, 4 * (inB + length), 4 * inA, 4 * (inA + length)) === 0;
}

/** A flag for each row of the taller image: 1 if the two differ there, in the columns that both have. */
export function differingRows(a: Bitmap, b: Bitmap): Uint8Array {
  const length = Math.min(a.width, b.width);
  const flags = new Uint8Array(Math.max(a.height, b.height)).fill(1);
  for (let y = 0; y < a.height && y < b.height; y++)
    flags[y] = +!areEqual(a, y * a.width, b, y * b.width, length);
  return flags;
}

/** The rows whose flag is set. */
export function flagged(flags: Uint8Array): number[] {
  const rows: number[] = [];
  for (let y = flags.indexOf(1); y >= 0; y = flags.indexOf(1, y + 1)) rows.push(y);
  return rows;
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

/** Lays two images on each other at the top left, and cuts them to what both have. */
export function alignTopLeft(one: Pixels, other: Pixels): Aligned {
  const [width, height] = [Math.min(one.width, other.width), Math.min(one.height, other.height)];
  const [a, b] = [one, other].map((image) =>
    toBitmap({ data: cropRows(image, width, height), width, height }),
  );
  return { a, b, isDifferent: differingRows(a, b) };
}

/** Copies only if it has to. */
function cropRows({ data, width: fullWidth }: Pixels, width: number, height: number): Pixels['data'] {
  if (fullWidth === width) return data;
  const cropped = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++)
    cropped.set(data.subarray(y * fullWidth * 4, (y * fullWidth + width) * 4), y * width * 4);
  return cropped;
}
