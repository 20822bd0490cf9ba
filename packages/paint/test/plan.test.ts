import { Region } from '@touchup/region';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, rect, scatter, whole } from '../../region/test/model.ts';
import { planFrame } from '../src/surface/plan.ts';

const canvas = rect(0, 0, 1920, 1080);
const plan = (damage, options) =>
  planFrame(damage, { ...canvas, pixelRatio: 1, mode: 'clip', maxPasses: 1, ...options });
const places = (count, seed, size) => Region.fromRects(scatter(count, seed, size)).intersect(canvas);

test('a plan is disjoint, holds the damage, stays on the canvas and repeats', () => {
  check(
    fc.property(
      whole(1, 400),
      fc.nat(),
      whole(4, 200),
      fc.constantFrom('clip', 'exact'),
      whole(1, 5),
      (count, seed, max, mode, maxPasses) => {
        const damage = places(count, seed, { max });
        const { full, passes } = plan(damage, { mode, maxPasses });
        const painted = Region.fromRects(passes.flat());
        expect(passes.length).toBeLessThanOrEqual(maxPasses);
        expect(passes.flat().reduce((sum, r) => sum + r.width * r.height, 0)).toBe(painted.area);
        expect([
          painted.contains(damage),
          painted.subtract(canvas).isEmpty,
          painted.contains(canvas),
        ]).toEqual([true, true, full]);
        expect(plan(damage, { mode, maxPasses }).passes).toEqual(passes);
      },
    ),
    100,
  );
});

test.each(['clip', 'exact'])('hundreds of scattered places stay apart in %s mode', (mode) => {
  const damage = places(300, 1, { min: 8, max: 16 });
  const rects = plan(damage, { mode }).passes.flat();
  expect(rects.length).toBeGreaterThan(250);
  expect(Region.fromRects(rects).area).toBeLessThan(damage.area * 1.3);
});

test('the slivers of a small move become one rectangle', () => {
  expect(plan(Region.fromRects([rect(10, 10, 20, 20), rect(13, 12, 20, 20)])).passes).toEqual([
    [rect(10, 10, 23, 22)],
  ]);
});

test('the inside of a ring is left alone', () => {
  const disc = Region.fromEllipse(rect(400, 100, 800, 800));
  const rects = plan(disc.subtract(disc.inflate(-2))).passes.flat();
  expect(rects.length).toBeLessThan(150);
  expect(Region.fromRects(rects).area).toBeLessThan(disc.area / 10);
});

test('a thousand places are worth painting only on a crowded canvas in exact mode', () => {
  const isFull = (options) => plan(places(1000, 3), options).full;
  expect([{ mode: 'exact', isCrowded: true }, { mode: 'exact' }, { isCrowded: true }].map(isFull)).toEqual([
    false,
    true,
    true,
  ]);
});

test.each([
  ['most of the canvas', Region.fromRect(rect(0, 0, 1900, 1000))],
  ['thousands of places', places(4000, 2)],
])('%s is a full repaint', (_, damage) => {
  for (const mode of ['clip', 'exact'])
    expect(plan(damage, { mode })).toEqual({ full: true, passes: [[canvas]] });
});
