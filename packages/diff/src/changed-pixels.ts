import { Region } from '@touchup/region';
import pixelmatch from 'pixelmatch';
import { type Aligned, flagged } from './bitmap.ts';

/** pixelmatch looks this many rows above and below a pixel to tell anti-aliasing. */
const REACH = 2;
/** Keeps the buffer for pixelmatch's output small enough to stay in cache. */
const MAX_WINDOW_ROWS = 128;

export const DEFAULT_THRESHOLD = 0.1;

export interface MatchOptions {
  threshold: number;
  includeAA: boolean;
}

type Rows = [top: number, bottom: number];

/** The pixels that pixelmatch counts. Comparing bytes is far quicker than it is, so it sees only the rows that differ. */
export function changedPixels(pair: Aligned, options: MatchOptions): Region {
  const { width, height } = pair.b;
  const [a, b] = [pair.a.data, pair.b.data];
  const rowBytes = width * 4;
  const windows = toWindows(pair.isDifferent);

  /** Shows pixelmatch the rows from `first` to just past the windows, and reads its marks within those. */
  function judge(some: Rows[], first: number, output: Uint8Array): Region[] {
    const end = Math.min(height, some[some.length - 1][1] + REACH);
    const [rowsA, rowsB] = [a, b].map((bytes) => bytes.subarray(first * rowBytes, end * rowBytes));
    const marks = output.subarray(0, rowsA.length);
    if (pixelmatch(rowsA, rowsB, marks, width, end - first, { ...options, diffMask: true }) === 0) return [];
    return some.map(([top, bottom]) => {
      const data = marks.subarray((top - first) * rowBytes, (bottom - first) * rowBytes);
      return Region.fromImageData({ data, width, height: bottom - top }).translate(0, top);
    });
  }

  const parts: Region[] = [];
  const output = new Uint8Array(Math.min(height, MAX_WINDOW_ROWS + 2 * REACH) * rowBytes);
  for (let last = windows.length - 1; last >= 0; last--) {
    const [top, bottom] = windows[last];
    if (hasTranslucentChange(a, b, top * rowBytes, bottom * rowBytes)) {
      // pixelmatch puts translucent pixels on a pattern that depends on their index, so those need all the rows above.
      // Their output is new and never cleared, which leaves the pages of its blank rows untouched.
      return unionOf([...judge(windows.slice(0, last + 1), 0, new Uint8Array(a.length)), ...parts.reverse()]);
    }
    const first = Math.max(0, top - REACH);
    parts.push(...judge([windows[last]], first, output.fill(0, 0, (bottom + REACH - first) * rowBytes)));
  }
  return unionOf(parts.reverse());
}

/** Merges halves, so that no part is copied more than a few times. */
export function unionOf(parts: Region[]): Region {
  if (parts.length <= 1) return parts[0] ?? Region.empty;
  const middle = parts.length >> 1;
  return unionOf(parts.slice(0, middle)).union(unionOf(parts.slice(middle)));
}

function toWindows(isDifferent: Uint8Array): Rows[] {
  const windows: Rows[] = [];
  for (const y of flagged(isDifferent)) {
    const last = windows.at(-1);
    if (last && y - last[1] <= 2 * REACH && y - last[0] < MAX_WINDOW_ROWS) last[1] = y + 1;
    else windows.push([y, y + 1]);
  }
  return windows;
}

function hasTranslucentChange(a: Uint8Array, b: Uint8Array, start: number, end: number): boolean {
  const [wordsA, wordsB] = [a, b].map(
    ({ buffer, byteOffset }) => new Int32Array(buffer, byteOffset + start, (end - start) / 4),
  );
  for (let i = 0; i < wordsA.length; i++) {
    if (wordsA[i] !== wordsB[i] && (a[start + 4 * i + 3] & b[start + 4 * i + 3]) !== 255) return true;
  }
  return false;
}
