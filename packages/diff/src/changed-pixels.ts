import { type Pixels, Region } from '@touchup/region';
import pixelmatch from 'pixelmatch';

/** pixelmatch looks this many rows above and below a pixel to tell anti-aliasing. */
const CONTEXT_ROWS = 2;
/** Keeps the buffer for pixelmatch's output small enough to stay in cache. */
const MAX_WINDOW_ROWS = 128;

export interface MatchOptions {
  threshold: number;
  includeAA: boolean;
}

type Rows = [top: number, bottom: number];

/**
 * The pixels that pixelmatch counts, within the top left `width` × `height` of two images.
 * Comparing bytes is far quicker than it is, so it sees only the rows that differ.
 */
export function changedPixels(
  expected: Pixels,
  actual: Pixels,
  width: number,
  height: number,
  options: MatchOptions,
): Region {
  const a = crop(expected, width, height);
  const b = crop(actual, width, height);
  const rowBytes = width * 4;
  const windows = differingRows(a, b, rowBytes, height);

  /** Shows pixelmatch the rows from `first` to just past the windows, and reads its marks within those. */
  function judge(some: Rows[], first: number, output: Uint8Array): Region[] {
    const end = Math.min(height, some[some.length - 1][1] + CONTEXT_ROWS);
    const [rowsA, rowsB] = [a, b].map((bytes) => bytes.subarray(first * rowBytes, end * rowBytes));
    const marks = output.subarray(0, rowsA.length);
    if (pixelmatch(rowsA, rowsB, marks, width, end - first, { ...options, diffMask: true }) === 0) return [];
    return some.map(([top, bottom]) => {
      const data = marks.subarray((top - first) * rowBytes, (bottom - first) * rowBytes);
      return Region.fromImageData({ data, width, height: bottom - top }).translate(0, top);
    });
  }

  const parts: Region[] = [];
  const output = new Uint8Array(Math.min(height, MAX_WINDOW_ROWS + 2 * CONTEXT_ROWS) * rowBytes);
  for (let last = windows.length - 1; last >= 0; last--) {
    const [top, bottom] = windows[last];
    if (hasTranslucentChange(a, b, top * rowBytes, bottom * rowBytes)) {
      // pixelmatch puts translucent pixels on a pattern that depends on their index, so those need all the rows above.
      // Their output is new and never cleared, which leaves the pages of its blank rows untouched.
      return unionOf([...judge(windows.slice(0, last + 1), 0, new Uint8Array(a.length)), ...parts.reverse()]);
    }
    const first = Math.max(0, top - CONTEXT_ROWS);
    parts.push(
      ...judge([windows[last]], first, output.fill(0, 0, (bottom + CONTEXT_ROWS - first) * rowBytes)),
    );
  }
  return unionOf(parts.reverse());
}

/** Merges halves, so that no part is copied more than a few times. */
export function unionOf(parts: Region[]): Region {
  if (parts.length <= 1) return parts[0] ?? Region.empty;
  const middle = parts.length >> 1;
  return unionOf(parts.slice(0, middle)).union(unionOf(parts.slice(middle)));
}

/** Copies only if it has to. pixelmatch reads words, so the bytes must be aligned too. */
function crop({ data, width: fullWidth }: Pixels, width: number, height: number): Buffer {
  if (fullWidth === width && data.byteOffset % 4 === 0)
    return Buffer.from(data.buffer, data.byteOffset, width * height * 4);
  const cropped = Buffer.alloc(width * height * 4);
  for (let y = 0; y < height; y++)
    cropped.set(data.subarray(y * fullWidth * 4, (y * fullWidth + width) * 4), y * width * 4);
  return cropped;
}

function differingRows(a: Buffer, b: Buffer, rowBytes: number, height: number): Rows[] {
  const windows: Rows[] = [];
  for (let y = 0, start = 0; y < height; y++, start += rowBytes) {
    if (a.compare(b, start, start + rowBytes, start, start + rowBytes) === 0) continue;
    const last = windows.at(-1);
    if (last && y - last[1] <= 2 * CONTEXT_ROWS && y - last[0] < MAX_WINDOW_ROWS) last[1] = y + 1;
    else windows.push([y, y + 1]);
  }
  return windows;
}

function hasTranslucentChange(a: Buffer, b: Buffer, start: number, end: number): boolean {
  const [wordsA, wordsB] = [a, b].map(
    ({ buffer, byteOffset }) => new Int32Array(buffer, byteOffset + start, (end - start) / 4),
  );
  for (let i = 0; i < wordsA.length; i++) {
    if (wordsA[i] !== wordsB[i] && (a[start + 4 * i + 3] & b[start + 4 * i + 3]) !== 255) return true;
  }
  return false;
}
