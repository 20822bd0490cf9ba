// The oracle: a set of pixels, one string each, with none of the library's cleverness.
import fc from 'fast-check';
import { expect } from 'vitest';
import { seededRandom } from '../../../scripts/random.ts';
import { Region } from '../src/index.ts';

export { seededRandom };

export const check = (property, numRuns = 300) => fc.assert(property, { seed: 20261220, numRuns });
export const rect = (x, y, width, height) => ({ x, y, width, height });
export const key = (x, y) => `${x + 0},${y + 0}`;
export const pointsOf = (pixels) => [...pixels].map((pixel) => pixel.split(',').map(Number));

export function pixelsOf(rects) {
  const pixels = new Set();
  for (const { x, y, width, height } of rects) {
    if (width === 0 || height === 0) continue;
    for (let py = Math.floor(Math.min(y, y + height)); py < Math.max(y, y + height); py++) {
      for (let px = Math.floor(Math.min(x, x + width)); px < Math.max(x, x + width); px++)
        pixels.add(key(px, py));
    }
  }
  return pixels;
}

export function pixelsWhere(isInside, from = -30, to = 50) {
  const pixels = new Set();
  for (let y = from; y < to; y++) for (let x = from; x < to; x++) if (isInside(x, y)) pixels.add(key(x, y));
  return pixels;
}

/** The one banded form of a set of pixels: runs of each row, with equal neighbouring rows joined. */
function canonicalRects(pixels) {
  const rows = new Map();
  for (const [x, y] of pointsOf(pixels).sort((a, b) => a[1] - b[1] || a[0] - b[0])) {
    if (!rows.has(y)) rows.set(y, []);
    const last = rows.get(y).at(-1);
    if (last && last[0] + last[1] === x) last[1]++;
    else rows.get(y).push([x, 1]);
  }
  const bands = [];
  for (const [y, runs] of rows) {
    const last = bands.at(-1);
    if (last && last.y + last.height === y && String(last.runs) === String(runs)) last.height++;
    else bands.push({ y, height: 1, runs });
  }
  return bands.flatMap(({ y, height, runs }) => runs.map(([x, width]) => rect(x, y, width, height)));
}

export function expectPixels(region, pixels) {
  const rects = canonicalRects(pixels);
  expect([...region]).toEqual(rects);
  expect([region.area, region.rectCount, region.isEmpty]).toEqual([
    pixels.size,
    rects.length,
    pixels.size === 0,
  ]);
  const left = Math.min(...rects.map((r) => r.x));
  const right = Math.max(...rects.map((r) => r.x + r.width));
  const bottom = Math.max(...rects.map((r) => r.y + r.height));
  expect(region.bounds).toEqual(
    rects.length ? rect(left, rects[0].y, right - left, bottom - rects[0].y) : rect(0, 0, 0, 0),
  );
}

/** The pixels 4-connected to a start, among those that `isOpen` accepts. */
export function reachable(x, y, isOpen) {
  const found = new Set();
  for (const queue = [[x, y]]; queue.length > 0; ) {
    const [px, py] = queue.pop();
    if (found.has(key(px, py)) || !isOpen(px, py)) continue;
    found.add(key(px, py));
    queue.push([px + 1, py], [px - 1, py], [px, py + 1], [px, py - 1]);
  }
  return found;
}

export const whole = (min, max) => fc.integer({ min, max });
export const quarters = (min, max) => whole(min * 4, max * 4).map((n) => n / 4);
const rectOf = (number, size) =>
  fc.tuple(number(-10, 14), number(-10, 14), size, size).map((values) => rect(...values));
export const anyRect = fc.oneof(
  rectOf(whole, whole(0, 12)),
  rectOf(whole, whole(1, 3)),
  rectOf(quarters, quarters(-6, 12)),
);
export const anyRects = fc.array(anyRect, { maxLength: 24, size: 'max' });
export const anyShape = fc
  .oneof(anyRects, fc.array(anyRect, { maxLength: 2 }))
  .map((rects) => ({ region: Region.fromRects(rects), pixels: pixelsOf(rects) }));

export function scatter(count, seed, { width = 1920, height = 1080, min = 4, max = 32 } = {}) {
  const random = seededRandom(seed);
  const upTo = (limit) => Math.floor(random() * limit);
  return Array.from({ length: count }, () =>
    rect(upTo(width), upTo(height), min + upTo(max - min + 1), min + upTo(max - min + 1)),
  );
}

export function grating(count, vertical) {
  return Array.from({ length: count }, (_, i) =>
    vertical ? rect(i * 2, 0, 1, count * 2) : rect(0, i * 2, count * 2, 1),
  );
}
