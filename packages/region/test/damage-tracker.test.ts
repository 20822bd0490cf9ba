import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DamageTracker, Region } from '../src/index.ts';
import {
  anyRect,
  anyRects,
  anyShape,
  check,
  expectPixels,
  grating,
  pixelsOf,
  rect,
  scatter,
} from './model.ts';

test('take gives exactly what was added inside the bounds, and resets', () => {
  check(
    fc.property(anyRects, anyShape, fc.option(anyRect, { nil: undefined }), (rects, shape, bounds) => {
      const tracker = new DamageTracker({ bounds });
      for (const r of rects) tracker.add(r);
      tracker.add(shape.region);
      const allowed = bounds && pixelsOf([bounds]);
      const expected = new Set(
        [...pixelsOf(rects), ...shape.pixels].filter((p) => !allowed || allowed.has(p)),
      );
      expect(tracker.isEmpty).toBe(expected.size === 0);
      expectPixels(tracker.take(), expected);
      expect([tracker.isEmpty, tracker.take().isEmpty]).toEqual([true, true]);
    }),
  );
});

test.each([
  rect(-1e300, -1e300, 1e301, 1e301),
  rect(-Infinity, -Infinity, Infinity, Infinity),
  rect(0, 0, Infinity, 4e9),
])('a bounded tracker clamps %o', (huge) => {
  const tracker = new DamageTracker({ bounds: rect(0, 0, 30, 20) });
  tracker.add(huge);
  expect([...tracker.take()]).toEqual([rect(0, 0, 30, 20)]);
});

test.each([
  ['a million scattered adds', () => scatter(1e6, 3, { width: 1e5, height: 1e5 })],
  ['20,000 lines across 20,000', () => [...grating(20_000, true), ...grating(20_000, false)]],
])('%s grow coarser and lose no pixel', (_, make) => {
  const rects = make();
  const tracker = new DamageTracker();
  const before = process.memoryUsage().arrayBuffers;
  for (const r of rects) tracker.add(r);
  const damage = tracker.take();
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(150e6);
  expect(damage.rectCount).toBeLessThanOrEqual(131_072);
  expect(rects.every((r) => damage.contains(r))).toBe(true);
});

test('many adds that make a simple region stay exact', () => {
  const rects = scatter(500, 5);
  const tracker = new DamageTracker();
  for (let i = 0; i < 600_000; i++) tracker.add(rects[i % rects.length]);
  expect(tracker.take().equals(Region.fromRects(rects))).toBe(true);
});
