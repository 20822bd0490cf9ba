// The oracle is a dense row of points along each segment, from the formulas of the HTML standard.
import { EVERYWHERE } from '@touchup/region/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, whole } from '../../region/test/model.ts';
import { isVoid } from '../src/bounds/item-measurer.ts';
import { PathBounds } from '../src/bounds/path-bounds.ts';
import * as op from '../src/recording/op-buffer.ts';
import { DEFAULT_PEN } from '../src/recording/state.ts';

const TURN = 2 * Math.PI;
const STEPS = Array.from({ length: 401 }, (_, i) => i / 400);

function follow(calls, pen = undefined) {
  const buffer = new op.OpBuffer();
  buffer.append(calls.flat());
  return new PathBounds().follow({ buffer, start: 0, end: buffer.length }, pen);
}

const edgesOf = ({ left, top, right, bottom }) => [left, top, right, bottom];
const rounded = (box) => edgesOf(box).map((edge) => Math.round(edge) + 0);

function bezier(points, t) {
  if (points.length === 1) return points[0];
  const mix = (from, to) => from.map((value, axis) => value + (to[axis] - value) * t);
  return bezier(
    points.slice(1).map((point, i) => mix(points[i], point)),
    t,
  );
}

function onEllipse([x, y, radiusX, radiusY, rotation, start, end, anticlockwise], t) {
  const ahead = anticlockwise ? start - end : end - start;
  const angle =
    start + t * (anticlockwise ? -1 : 1) * (ahead >= TURN ? TURN : ((ahead % TURN) + TURN) % TURN);
  const [u, v] = [radiusX * Math.cos(angle), radiusY * Math.sin(angle)];
  return [
    x + u * Math.cos(rotation) - v * Math.sin(rotation),
    y + u * Math.sin(rotation) + v * Math.cos(rotation),
  ];
}

function pointsAlong(start, segments) {
  const points = [start];
  for (const [operation, ...args] of segments) {
    const controls = [points.at(-1), ...args.flatMap((x, i) => (i % 2 ? [] : [[x, args[i + 1]]]))];
    if (operation === op.ARC) args.splice(2, 1, args[2], args[2], 0);
    const isArc = operation === op.ARC || operation === op.ELLIPSE;
    points.push(...STEPS.map((t) => (isArc ? onEllipse(args, t) : bezier(controls, t))));
  }
  return points;
}

/** Checks that a box holds the points under a matrix, and has at most `spare` to spare. */
function expectAround(box, points, [a, b, c, d, e, f], spare) {
  const xs = points.map(([x, y]) => a * x + c * y + e);
  const ys = points.map(([x, y]) => b * x + d * y + f);
  const gaps = [
    Math.min(...xs) - box.left,
    Math.min(...ys) - box.top,
    box.right - Math.max(...xs),
    box.bottom - Math.max(...ys),
  ];
  expect(Math.min(...gaps)).toBeGreaterThan(-1e-9);
  expect(Math.max(...gaps)).toBeLessThan(spare);
}

const tenths = (min, max) => whole(min * 10, max * 10).map((value) => value / 10);
const [place, radius, angle] = [tenths(-99, 99), tenths(0, 50), tenths(-9, 9)];
const call = (operation, ...args) => fc.tuple(fc.constant(operation), ...args);
const segments = fc.array(
  fc.oneof(
    call(op.LINE, place, place),
    call(op.QUADRATIC, ...Array(4).fill(place)),
    call(op.CUBIC, ...Array(6).fill(place)),
    call(op.ARC, place, place, radius, angle, angle, whole(0, 1)),
    call(op.ELLIPSE, place, place, radius, radius, angle, angle, angle, whole(0, 1)),
  ),
  { minLength: 1, maxLength: 3 },
);
const matrices = fc
  .tuple(...Array(4).fill(tenths(-2, 2)), place, place)
  .filter(([a, b, c, d]) => Math.abs(a * d - b * c) > 0.1);
const paths = [matrices, fc.tuple(place, place), segments];
const callsOf = (matrix, start, segments) => [[op.TRANSFORM, ...matrix], [op.MOVE, ...start], ...segments];

test("a fill's bounds hold every point of the path, and little more", () => {
  check(
    fc.property(...paths, (matrix, start, segments) => {
      expectAround(
        follow(callsOf(matrix, start, segments)).fillBounds(),
        pointsAlong(start, segments),
        matrix,
        0.25,
      );
    }),
  );
});

test("a round pen's bounds hold its rim at every point of the path, and little more", () => {
  const pen = { ...DEFAULT_PEN, lineCap: 'round', lineJoin: 'round' };
  check(
    fc.property(...paths, tenths(0.1, 9), (matrix, start, segments, width) => {
      const rim = Array.from({ length: 24 }, (_, i) => [
        Math.cos((i * TURN) / 24),
        Math.sin((i * TURN) / 24),
      ]);
      const ink = pointsAlong(start, segments).flatMap(([x, y]) =>
        rim.map(([dx, dy]) => [x + (dx * width) / 2, y + (dy * width) / 2]),
      );
      expectAround(follow(callsOf(matrix, start, segments), pen).strokeBounds(width, pen), ink, matrix, 0.4);
    }),
    100,
  );
});

test('a miter reaches to its tip, unless the limit bevels it', () => {
  check(
    fc.property(whole(3, 80), whole(1, 12), (degrees, miterLimit) => {
      const half = (degrees * Math.PI) / 180;
      const [x, y] = [-99 * Math.cos(half), 99 * Math.sin(half)];
      const ratio = 1 / Math.sin(half);
      fc.pre(Math.abs(ratio / miterLimit - 1) > 0.02);
      const pen = { ...DEFAULT_PEN, miterLimit };
      const { right } = follow(
        [
          [op.MOVE, x, y],
          [op.LINE, 0, 0],
          [op.LINE, x, -y],
        ],
        pen,
      ).strokeBounds(10, pen);
      expect(right).toBeCloseTo(ratio < miterLimit ? 5 * ratio : 5);
    }),
  );
});

test('points are transformed when they are added, and the pen when it strokes', () => {
  const path = follow([
    [op.MOVE, 0, 0],
    [op.SCALE, 2, 2],
    [op.LINE, 10, 10],
    [op.SCALE, 3, 1],
  ]);
  expect(edgesOf(path.fillBounds())).toEqual([0, 0, 20, 20]);
  expect(edgesOf(path.strokeBounds(2, DEFAULT_PEN))).toEqual([-6, -2, 26, 22]);
});

test('arcTo ends where its circle touches the second line', () => {
  expect(
    rounded(
      follow([
        [op.MOVE, 0, 0],
        [op.ARC_TO, 50, 0, 50, 90, 20],
      ]).fillBounds(),
    ),
  ).toEqual([0, 0, 50, 20]);
});

test('a lone move has no bounds, and a segment with a number that is not finite is left out', () => {
  expect(isVoid(follow([[op.MOVE, 5, 5]]).fillBounds())).toBe(true);
  expect(
    edgesOf(
      follow([
        [op.RECT, 1, 2, 3, 4],
        [op.LINE, NaN, 99],
        [op.LINE, 99, Infinity],
      ]).fillBounds(),
    ),
  ).toEqual([1, 2, 4, 6]);
});

test('far from the origin, the bounds hold what single precision makes of a point', () => {
  const { left, right } = follow([
    [op.TRANSLATE, -1.7e9, 0],
    [op.RECT, 1.7e9 + 70, 0, 1, 1],
  ]).fillBounds();
  const shown = Math.fround(1.7e9 + 70) - Math.fround(1.7e9);
  expect([shown === 70, left <= shown, right >= shown]).toEqual([false, true, true]);
});

test.each([
  ['arcTo on an empty path', [[op.ARC_TO, 9, 0, 9, 9, 3]]],
  [
    'arcTo around a hairpin',
    [
      [op.MOVE, 0, 0],
      [op.ARC_TO, 99, 0, 0, 0.1, 3],
    ],
  ],
  [
    'a transform that flattens the path',
    [
      [op.RECT, 0, 0, 9, 9],
      [op.SCALE, 0, 1],
    ],
  ],
])('where browsers disagree, it may be anywhere: %s', (_, calls) => {
  expect(follow(calls).fillBounds()).toBe(EVERYWHERE);
});
