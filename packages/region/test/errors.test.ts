import { expect, test } from 'vitest';
import { DamageTracker, Region } from '../src/index.ts';
import { grating, rect } from './model.ts';

const square = Region.fromRect(rect(0, 0, 10, 10));
const image = { data: new Uint8Array(16), width: 2, height: 2 };
const point = (x, y) => ({ x, y });

test.each([
  [() => new Region(), TypeError, /Region\.from/],
  [() => Region.fromRect(rect(NaN, 0, 1, 1)), RangeError, /rect\.x .*NaN/],
  [() => Region.fromRect(rect(0, 0, Infinity, 1)), RangeError, /width: Infinity/],
  [() => Region.fromRect(rect(0, 3e9, 1, 1)), RangeError, /y: 3000000000/],
  [() => Region.fromRect(rect(0, 0, '5', 1)), TypeError, /rect\.width .*"5"/],
  [() => Region.fromRect(rect(0, 0, 1, 5n)), TypeError, /rect\.height .*5n/],
  [() => Region.fromRect(null), TypeError, /null/],
  [() => Region.fromRects(7), TypeError, /rects .*7/],
  [() => square.union({ x: 1 }), TypeError, /undefined/],
  [() => square.equals(rect(0, 0, 10, 10)), TypeError, /Region/],
  [() => square.translate(2e9, 0), RangeError, /2000000000/],
  [() => square.translate(0, -Infinity), RangeError, /dy .*-Infinity/],
  [() => square.inflate(2e9), RangeError, /2000000000/],
  [() => square.containsPoint(1, NaN), RangeError, /y .*NaN/],
  [() => square.cover(0), RangeError, /maxRects .*got 0/],
  [() => square.cover(1.5), RangeError, /1\.5/],
  [() => square.transform({ a: 1 }), TypeError, /matrix\.b .*undefined/],
  [() => square.transform({ a: 1e9, b: 0, c: 0, d: 1, e: 0, f: 0 }), RangeError, /10000000000/],
  [() => Region.fromPolygon([point(0, 0), point(1, NaN)]), RangeError, /points\[1]\.y .*NaN/],
  [() => Region.fromPolygon([], 'winding'), RangeError, /"winding"/],
  [() => Region.fromRoundRect(rect(0, 0, 5, 5), -1), RangeError, /radius .*-1/],
  [() => Region.fromImageData({ ...image, width: 3 }), RangeError, /24 for 3×2 pixels, got 16/],
  [() => Region.fromImageData({ ...image, data: new Float32Array(16) }), TypeError, /Float32Array/],
  [() => Region.fromImageData(image, { colorKey: [1, 2, 300] }), RangeError, /colorKey\[2] .*300/],
  [() => Region.fromMask(image), RangeError, /4 for 2×2 pixels, got 16/],
  [() => Region.fromFloodFill(image, point(2, 0)), RangeError, /2×2 image, got \(2, 0\)/],
  [() => new DamageTracker().add(rect(0, 0, Infinity, 1)), RangeError, /Infinity/],
  [() => new DamageTracker({ bounds: square.bounds }).add(rect(0, 0, NaN, 1)), RangeError, /NaN/],
])('bad input is named: %s', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

test.each([
  () => Region.fromEllipse(rect(0, 0, 9e8, 9e8)),
  () => Region.fromPolygon([point(0, 0), point(9e8, 9e8), point(0, 9e8)]),
  () => Region.fromRect(rect(0, 0, 5e8, 5e8)).transform({ a: 0.6, b: 0.8, c: -0.8, d: 0.6, e: 0, f: 0 }),
  () => square.toBitmap(rect(0, 0, 1e6, 1e6)),
  () => Region.fromMask({ data: new Uint8Array(1), width: 1e6, height: 1e6 }),
  () => Region.fromRects(grating(100_000, true)).intersect(Region.fromRects(grating(100_000, false))),
])('past a limit comes a RangeError, and the next operation is sound: %s', (call) => {
  expect(call).toThrow(
    expect.toSatisfy((error) => error instanceof RangeError && /limit of \d+/.test(error.message)),
  );
  expect([...square.subtract(rect(0, 0, 5, 10))]).toEqual([rect(5, 0, 5, 10)]);
});

test('more components or corners than fit in memory are refused', () => {
  const side = 4000;
  const data = new Uint8Array(side * side).map((_, at) => (at + Math.floor(at / side)) % 2);
  const checkerboard = Region.fromMask({ data, width: side, height: side });
  expect(() => checkerboard.components()).toThrow(
    'The number of components must be at most 4000000, got 8000000',
  );
  expect(() => checkerboard.outline()).toThrow('The number of corners must be at most 4000000, got 32000000');
});
