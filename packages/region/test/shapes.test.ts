import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Region } from '../src/index.ts';
import {
  anyShape,
  check,
  expectPixels,
  key,
  pixelsWhere,
  pointsOf,
  reachable,
  rect,
  whole,
} from './model.ts';

// Odd fractions keep pixel centres off the shapes' edges, where the model could round either way.
const offGrid = (min, max, shift) => whole(min * 7, max * 7).map((n) => n / 7 + shift);
const anyPoint = fc.record({ x: offGrid(-10, 30, 0.0123457), y: offGrid(-10, 30, 0.0314159) });
const offGridRect = fc.record({
  x: offGrid(-9, 9, 0.011),
  y: offGrid(-9, 9, 0.017),
  width: offGrid(0, 30, 0.003),
  height: offGrid(0, 30, 0.005),
});
const toPoints = (pairs) => pairs.map(([x, y]) => ({ x, y }));

/** Adds up the angle that the loop turns through around a point. */
function windingAround(x, y, loop) {
  let angle = 0;
  loop.forEach((p, i) => {
    const q = loop[(i + 1) % loop.length];
    angle += Math.atan2(
      (p.x - x) * (q.y - y) - (p.y - y) * (q.x - x),
      (p.x - x) * (q.x - x) + (p.y - y) * (q.y - y),
    );
  });
  return Math.round(angle / (2 * Math.PI));
}

test.each([
  ['nonzero', (winding) => winding !== 0],
  ['evenodd', (winding) => winding % 2 !== 0],
])('fromPolygon, %s', (rule, isInside) => {
  check(
    fc.property(fc.array(anyPoint, { maxLength: 9 }), (points) =>
      expectPixels(
        Region.fromPolygon(points, rule),
        pixelsWhere((x, y) => isInside(windingAround(x + 0.5, y + 0.5, points)), -11, 31),
      ),
    ),
    150,
  );
});

test('polygons that share a side tile without a gap or an overlap', () => {
  const upper = Region.fromPolygon(
    toPoints([
      [0, 0],
      [9, 0],
      [9, 9],
    ]),
  );
  const lower = Region.fromPolygon(
    toPoints([
      [0, 0],
      [9, 9],
      [0, 9],
    ]),
  );
  expect([...upper.xor(lower)]).toEqual([rect(0, 0, 9, 9)]);
});

test('fromEllipse and fromRoundRect', () => {
  check(
    fc.property(offGridRect, offGrid(0, 20, 0.001), (r, radius) => {
      const [rx, ry] = [r.width / 2, r.height / 2];
      const fromMiddle = (test) =>
        pixelsWhere((x, y) => test(Math.abs(x + 0.5 - r.x - rx), Math.abs(y + 0.5 - r.y - ry)));
      expectPixels(
        Region.fromEllipse(r),
        fromMiddle((dx, dy) => Math.hypot(dx / rx, dy / ry) < 1),
      );
      const fit = Math.min(radius, rx, ry);
      expectPixels(
        Region.fromRoundRect(r, radius),
        fromMiddle((dx, dy) => Math.hypot(Math.max(0, dx - rx + fit), Math.max(0, dy - ry + fit)) < fit),
      );
    }),
    150,
  );
});

test('cost follows the result, not the coordinates', () => {
  const tall = rect(0, 0, 10, 9e8);
  expect([
    ...Region.fromPolygon(
      toPoints([
        [0, 0],
        [10, 0],
        [10, 9e8],
        [0, 9e8],
      ]),
    ),
  ]).toEqual([tall]);
  expect(
    Region.fromPolygon(
      toPoints([
        [0, 0],
        [10, 9e8],
        [0, 9e8],
      ]),
    ).rectCount,
  ).toBe(10);
  expect(Region.fromEllipse(tall).rectCount).toBe(9);
  expect(Region.fromEllipse(rect(0, 0, 9e8, 10)).rectCount).toBe(9);
  expect(Region.fromRoundRect(rect(0, 0, 9e8, 9e8), 2).rectCount).toBe(3);
  expect(Region.fromRect(tall).transform({ a: 1, b: 0, c: 1e-8, d: 1, e: 0, f: 0 }).bounds).toEqual(
    rect(0, 0, 19, 9e8),
  );
  expect([...Region.fromRect(rect(0, 0, 9e8, 9e8)).inflate(-4e8)]).toEqual([rect(4e8, 4e8, 1e8, 1e8)]);
});

test('transform gives exactly the pixels that the image of a pixel overlaps', () => {
  const entry = fc.oneof(
    fc.constantFrom(0, 1, -1),
    whole(-12, 12).map((n) => n / 8),
  );
  const anyMatrix = fc
    .record({ a: entry, b: entry, c: entry, d: entry, e: entry, f: entry })
    .filter(({ a, b, c, d }) => a * d !== b * c);
  const square = (x, y) => [
    [x, y],
    [x + 1, y],
    [x + 1, y + 1],
    [x, y + 1],
  ];
  check(
    fc.property(anyShape, anyMatrix, ({ region, pixels }, { a, b, c, d, e, f }) => {
      const expected = new Set();
      for (const [x, y] of pointsOf(pixels)) {
        const image = square(x, y).map(([px, py]) => [a * px + c * py + e, b * px + d * py + f]);
        const [nearX, nearY] = image[0].map(Math.floor);
        for (let py = nearY - 3; py <= nearY + 3; py++) {
          for (let px = nearX - 3; px <= nearX + 3; px++) {
            // Two convex shapes overlap unless the normal of some side separates them.
            const separated = [
              [1, 0],
              [0, 1],
              [-b, a],
              [-d, c],
            ].some(([nx, ny]) => {
              const [one, other] = [image, square(px, py)].map((shape) =>
                shape.map(([u, v]) => u * nx + v * ny),
              );
              return Math.max(...one) <= Math.min(...other) || Math.max(...other) <= Math.min(...one);
            });
            if (!separated) expected.add(key(px, py));
          }
        }
      }
      expectPixels(region.transform({ a, b, c, d, e, f }), expected);
    }),
    80,
  );
});

test('a quarter turn made with cos and sin is exact', () => {
  const [cos, sin] = [Math.cos(Math.PI / 2), Math.sin(Math.PI / 2)];
  const turned = Region.fromRect(rect(1, 2, 30, 40)).transform({
    a: cos,
    b: sin,
    c: -sin,
    d: cos,
    e: 0,
    f: 0,
  });
  expect([...turned]).toEqual([rect(-42, 1, 40, 30)]);
});

test('components are the 4-connected parts', () => {
  check(
    fc.property(anyShape, ({ region, pixels }) => {
      let rest = region;
      for (const component of region.components()) {
        const [{ x, y }] = rest;
        expectPixels(
          component,
          reachable(x, y, (px, py) => pixels.has(key(px, py))),
        );
        rest = rest.subtract(component);
      }
      expect(rest.isEmpty).toBe(true);
    }),
  );
});

test('outline winds once around each pixel inside, turns at every point, and round-trips', () => {
  check(
    fc.property(anyShape, anyShape, (a, b) => {
      const region = a.region.xor(b.region);
      const loops = region.outline();
      const windingAt = (x, y) => loops.reduce((sum, loop) => sum + windingAround(x + 0.5, y + 0.5, loop), 0);
      expectPixels(
        region,
        pixelsWhere((x, y) => windingAt(x, y) === 1, -17, 27),
      );
      for (const loop of loops) {
        const upright = loop.map((p, i) => p.x === loop[(i + 1) % loop.length].x);
        expect(upright).toEqual(loop.map((_, i) => i % 2 === 1));
      }
      expect(
        loops.reduce((sum, loop) => sum.xor(Region.fromPolygon(loop)), Region.empty).equals(region),
      ).toBe(true);
    }),
    80,
  );
});

test('squares that touch at a corner have a loop each', () => {
  expect(
    Region.fromRects([rect(0, 0, 1, 1), rect(1, 1, 1, 1), rect(2, 0, 1, 1)])
      .outline()
      .map((loop) => loop.length),
  ).toEqual([4, 4, 4]);
});
