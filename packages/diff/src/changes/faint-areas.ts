// Differences that pixelmatch's threshold lets through, but which are the same over a flat area.
import type { Region } from '@touchup/region';
import { type Box, builder, readRect, regionOf } from '@touchup/region/internal';
import { unionOf } from '../changed-pixels.ts';
import { type Bitmap, differingRows, distance } from './bitmap.ts';

/** The side of a square over which a difference has to be the same. Anti-aliasing and dithering never are. */
export const FLAT_SIDE = 5;
/** JPEG shifts whole blocks of 8 pixels, and larger areas by up to `JPEG_LEVELS`. */
const FLAT_SIDE_IN_NOISE = 12;
const JPEG_LEVELS = 3;
/** A difference is noisy if more than this share of it goes against the rest. */
const MAX_CONTRARY = 0.01;

/** The two images are of one size, and `errors` are the pixels in which pixelmatch finds them different. */
export function findFaintAreas(a: Bitmap, b: Bitmap, errors: Region): Region {
  const isDifferent = differingRows(a, b);
  const found: Region[] = [];
  let isNoisy = false;
  for (const area of areasThatDiffer(a, b, isDifferent, 0)) {
    if (!hasFlatSquare(a, b, readRect(area.bounds), FLAT_SIDE, 0)) continue;
    if (goesOneWay(a, b, area)) found.push(area);
    else isNoisy = true;
  }
  for (const area of isNoisy ? areasThatDiffer(a, b, isDifferent, JPEG_LEVELS) : []) {
    // Text that a wrong vector has put on a tinted ground looks like noise, but that area has changed in any case.
    const side = errors.intersects(area.bounds) ? FLAT_SIDE : FLAT_SIDE_IN_NOISE;
    if (hasFlatSquare(a, b, readRect(area.bounds), side, JPEG_LEVELS)) found.push(area);
  }
  return unionOf(found);
}

/** Connected areas that differ by more than the tolerance, with the strokes of any text on them filled in. */
function areasThatDiffer(a: Bitmap, b: Bitmap, isDifferent: Uint8Array, tolerance: number): Region[] {
  const { width, height } = a;
  builder.begin();
  for (let y = 0; y < height; y++) {
    if (!isDifferent[y]) continue;
    let [left, right] = [0, -Infinity];
    for (let x = 0, at = y * width; x < width; x++, at++) {
      if (a.words[at] === b.words[at] || distance(a.words[at], b.words[at]) <= tolerance) continue;
      if (x - right >= FLAT_SIDE) {
        if (right - left >= FLAT_SIDE) builder.addSpan(left, right);
        left = x;
      }
      right = x + 1;
    }
    if (right - left >= FLAT_SIDE) builder.addSpan(left, right);
    builder.endBand(y, y + 1);
  }
  return regionOf(builder.finish()).components();
}

function hasFlatSquare(a: Bitmap, b: Bitmap, box: Box, side: number, tolerance: number): boolean {
  if (box.bottom - box.top < side) return false;
  // For each column: the difference in the row above, and for how many rows a wide enough run of it has ended there.
  const differences = new Int32Array(box.right - box.left);
  const heights = new Int32Array(differences.length);
  for (let y = box.top; y < box.bottom; y++) {
    for (let i = 0, at = y * a.width + box.left, run = 0; i < differences.length; i++, at++) {
      const difference = (a.words[at] - b.words[at]) | 0;
      run = i > 0 && difference === differences[i - 1] ? run + 1 : 1;
      heights[i] = run < side ? 0 : difference === differences[i] ? heights[i] + 1 : 1;
      differences[i] = difference;
      if (heights[i] >= side && distance(a.words[at], b.words[at]) > tolerance) return true;
    }
  }
  return false;
}

/** Whether each channel only rises or only falls, as it does under a new colour and never in noise. */
function goesOneWay(a: Bitmap, b: Bitmap, area: Region): boolean {
  const [rises, falls] = [new Uint32Array(4), new Uint32Array(4)];
  for (const { x, y, width, height } of area) {
    for (let row = y; row < y + height; row++) {
      for (let at = (row * a.width + x) * 4, end = at + width * 4; at < end; at++) {
        if (a.data[at] < b.data[at]) rises[at & 3]++;
        else if (a.data[at] > b.data[at]) falls[at & 3]++;
      }
    }
  }
  return rises.every((count, channel) => Math.min(count, falls[channel]) <= MAX_CONTRARY * area.area);
}
