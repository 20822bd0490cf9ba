import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Region } from '../src/index.ts';
import {
  anyRect,
  anyRects,
  anyShape,
  check,
  expectPixels,
  grating,
  key,
  pixelsOf,
  pixelsWhere,
  pointsOf,
  quarters,
  rect,
  scatter,
  whole,
} from './model.ts';

const operations = {
  union: (a, b) => a || b,
  intersect: (a, b) => a && b,
  subtract: (a, b) => a && !b,
  xor: (a, b) => a !== b,
};

describe('against the per-pixel model', () => {
  test('fromRect and fromRects', () => {
    check(fc.property(anyRect, (r) => expectPixels(Region.fromRect(r), pixelsOf([r]))));
    check(fc.property(anyRects, (rects) => expectPixels(Region.fromRects(rects), pixelsOf(rects))));
  });

  test.each(Object.entries(operations))('%s', (name, rule) => {
    const expected = (a, b) => new Set([...a, ...b].filter((pixel) => rule(a.has(pixel), b.has(pixel))));
    check(
      fc.property(anyShape, anyShape, anyRect, (a, b, r) => {
        expectPixels(a.region[name](b.region), expected(a.pixels, b.pixels));
        expectPixels(a.region[name](a.region), expected(a.pixels, a.pixels));
        expectPixels(a.region[name](r), expected(a.pixels, pixelsOf([r])));
      }),
    );
  });

  test('contains, intersects and equals', () => {
    check(
      fc.property(anyShape, anyShape, anyRect, (a, b, r) => {
        const inA = (pixel) => a.pixels.has(pixel);
        for (const [other, pixels] of [
          [b.region, [...b.pixels]],
          [r, [...pixelsOf([r])]],
        ]) {
          expect(a.region.contains(other)).toBe(pixels.every(inA));
          expect(a.region.intersects(other)).toBe(pixels.some(inA));
        }
        expect(a.region.contains(a.region.intersect(b.region))).toBe(true);
        expect(a.region.intersects(b.region.subtract(a.region))).toBe(false);
        expect(a.region.equals(b.region)).toBe(a.pixels.size === b.pixels.size && [...b.pixels].every(inA));
        expect(a.region.xor(b.region).xor(b.region).equals(a.region)).toBe(true);
      }),
      1000,
    );
  });

  test('containsPoint', () => {
    check(
      fc.property(anyShape, ({ region }) =>
        expectPixels(
          region,
          pixelsWhere((x, y) => region.containsPoint(x + 0.75, y)),
        ),
      ),
      50,
    );
  });

  test('translate', () => {
    check(
      fc.property(
        anyShape,
        fc.oneof(whole(-9, 9), quarters(-9, 9)),
        whole(-9, 9),
        ({ region, pixels }, dx, dy) =>
          expectPixels(
            region.translate(dx, dy),
            pixelsOf(pointsOf(pixels).map(([x, y]) => rect(x + dx, y + dy, 1, 1))),
          ),
      ),
    );
  });

  test('inflate', () => {
    check(
      fc.property(anyShape, whole(0, 3), ({ region, pixels }, by) => {
        const around = ([x, y]) => rect(x - by, y - by, 2 * by + 1, 2 * by + 1);
        expectPixels(region.inflate(by), pixelsOf(pointsOf(pixels).map(around)));
        const kept = pointsOf(pixels).filter((point) =>
          [...pixelsOf([around(point)])].every((p) => pixels.has(p)),
        );
        expectPixels(region.inflate(-by), new Set(kept.map(([x, y]) => key(x, y))));
      }),
      100,
    );
  });

  test('cover is disjoint, covering and within the bounds', () => {
    check(
      fc.property(anyShape, whole(1, 30), ({ region, pixels }, maxRects) => {
        const cover = region.cover(maxRects);
        const covered = pixelsOf(cover);
        expect(cover.length).toBeLessThanOrEqual(maxRects);
        expect(cover.reduce((sum, r) => sum + r.width * r.height, 0)).toBe(covered.size);
        expect([...pixels].every((pixel) => covered.has(pixel))).toBe(true);
        expect(Region.fromRects(cover).bounds).toEqual(region.bounds);
        if (maxRects >= region.rectCount) expect(covered.size).toBe(pixels.size);
      }),
    );
  });
});

describe('cover wastes little', () => {
  test('each far-apart cluster gets a rectangle', () => {
    const clusters = [
      [0, 0],
      [900, 40],
      [300, 700],
      [1500, 900],
    ].map(([x, y], i) => Region.fromRects(scatter(30, i, { width: 60, height: 60 })).translate(x, y));
    const cover = clusters.reduce((a, b) => a.union(b)).cover(4);
    expect(cover).toEqual(expect.arrayContaining(clusters.map((cluster) => cluster.bounds)));
  });

  test('a scatter with a few more places than rectangles', () => {
    const region = Region.fromRects(scatter(300, 1));
    expect(Region.fromRects(region.cover(300)).area).toBeLessThan(region.area * 1.3);
  });

  test('a region too fine to cut exactly is still covered', () => {
    const dots = Region.fromRects(grating(500, true)).intersect(Region.fromRects(grating(500, false)));
    expect(Region.fromRects(dots.cover(8)).contains(dots)).toBe(true);
  });
});

test('fromRects takes a deep pile, and a generator that itself builds regions', () => {
  function* pile() {
    for (let i = 0; i < 50_000; i++)
      yield Region.fromRect(rect(0, i, 5, 100_000)).union(rect(5, i, 5, 100_000)).bounds;
  }
  expect([...Region.fromRects(pile())]).toEqual([rect(0, 0, 10, 149_999)]);
});

test('coordinates reach a billion either way', () => {
  const far = Region.fromRects([rect(-1e9, -1e9, 2e9, 1), rect(1e9 - 1, -1e9, 1, 2e9)]);
  expect([...far]).toEqual([rect(-1e9, -1e9, 2e9, 1), rect(1e9 - 1, 1 - 1e9, 1, 2e9 - 1)]);
  expect(far.area).toBe(4e9 - 1);
  expect(far.cover(1)).toEqual([rect(-1e9, -1e9, 2e9, 2e9)]);
});
