import { Region } from '@touchup/region';
import fc from 'fast-check';
import pixelmatch from 'pixelmatch';
import { expect, test } from 'vitest';
import {
  check,
  expectPixels,
  pixelsOf,
  pixelsWhere,
  pointsOf,
  rect,
  seededRandom,
  whole,
} from '../../region/test/model.ts';
import { diffImages } from '../src/index.ts';
import { filled, painted } from './images.ts';

const white = filled(60, 40);

/** Blocks of a few greys, which pixelmatch often takes for anti-aliasing, and then some more of them. */
function randomPair(seed, width, height, isTranslucent) {
  const random = seededRandom(seed);
  const upTo = (limit) => Math.floor(random() * limit);
  function scribble(image, count) {
    for (let i = 0; i < count; i++) {
      const grey = upTo(5) * 60;
      const block = [upTo(width), upTo(height), 1 + upTo(6), 1 + upTo(upTo(10) ? 5 : 300)];
      image = painted(image, [block], [grey, grey, grey + upTo(2) * 15, isTranslucent ? upTo(256) : 255]);
    }
    return image;
  }
  const expected = scribble(filled(width, height), 80);
  return [expected, scribble(expected, upTo(20))];
}

test('the changed pixels are the ones that pixelmatch marks', () => {
  const options = fc.record({ threshold: fc.constantFrom(0, 0.1, 0.4), includeAA: fc.boolean() });
  check(
    fc.property(fc.nat(), whole(1, 24), whole(1, 300), fc.boolean(), options, (seed, w, h, alpha, chosen) => {
      const [expected, actual] = randomPair(seed, w, h, alpha);
      const marks = new Uint8Array(w * h * 4);
      const count = pixelmatch(expected.data, actual.data, marks, w, h, { ...chosen, diffMask: true });
      const diff = diffImages(expected, actual, chosen);
      expect(diff.pixels).toBe(count);
      expect(diff.region.equals(Region.fromImageData({ data: marks, width: w, height: h }))).toBe(true);
    }),
  );
});

test('pixels with fewer than gap others between them form one cluster', () => {
  const dots = fc.array(fc.tuple(whole(0, 59), whole(0, 39), whole(1, 3), whole(1, 3)), { maxLength: 25 });
  check(
    fc.property(dots, whole(1, 12), (rects, gap) => {
      const { region, clusters } = diffImages(white, painted(white, rects), { gap, includeAA: true });
      let groups = [];
      for (const [x, y] of pointsOf(pixelsOf(region))) {
        const isNear = (group) => group.some(([u, v]) => Math.max(Math.abs(u - x), Math.abs(v - y)) <= gap);
        groups = [...groups.filter((group) => !isNear(group)), [[x, y], ...groups.filter(isNear).flat()]];
      }
      const modelled = groups.map((group) => ({
        bounds: Region.fromRects(group.map(([x, y]) => rect(x, y, 1, 1))).bounds,
        pixels: group.length,
      }));
      expect(clusters.map((cluster) => cluster.pixels)).toEqual(
        groups.map((g) => g.length).sort((a, b) => b - a),
      );
      expect(clusters).toEqual(expect.arrayContaining(modelled));
    }),
  );
});

test('ignore and only take a region, a rect or a list of both', () => {
  const actual = painted(white, [[0, 0, 40, 30]]);
  const ring = Region.fromRect(rect(5, 5, 20, 20)).subtract(rect(10, 10, 10, 10));
  const inRing = pixelsOf(ring);
  const { region } = diffImages(white, actual, {
    ignore: [ring, rect(0, 0, 2, 40)],
    only: rect(0, 3, 50, 50),
  });
  expectPixels(
    region,
    pixelsWhere((x, y) => x >= 2 && x < 40 && y >= 3 && y < 30 && !inRing.has(`${x},${y}`)),
  );
  expect(diffImages(white, actual, { only: ring }).pixels).toBe(300);
  expect(diffImages(white, actual, { only: [] }).pixels).toBe(0);
});

test('where sizes differ, the shared area is compared and the rest is changed', () => {
  const diff = diffImages(white, painted(filled(50, 45), [[3, 3, 4, 4]]));
  expectPixels(diff.region, pixelsOf([rect(3, 3, 4, 4), rect(50, 0, 10, 40), rect(0, 40, 50, 5)]));
  expect([diff.sizeChanged, diffImages(white, white).sizeChanged]).toEqual([true, false]);
  expect(diffImages(filled(0, 0), white).pixels).toBe(2400);
});

test('pixels may begin at any byte offset', () => {
  const actual = painted(white, [[3, 3, 4, 4]]);
  const shifted = Buffer.concat([Buffer.alloc(1), actual.data]).subarray(1);
  expect(diffImages(white, { ...actual, data: shifted }).clusters).toEqual([
    { bounds: rect(3, 3, 4, 4), pixels: 16 },
  ]);
});

test('noise makes as many clusters as it has islands', () => {
  const dots = Array.from({ length: 90_000 }, (_, i) => [(i % 300) * 3, Math.floor(i / 300) * 3, 1, 1]);
  const page = filled(900, 900);
  const count = (gap) => diffImages(page, painted(page, dots), { gap }).clusters.length;
  expect([count(2), count(3)]).toEqual([90_000, 1]);
});

test.each([
  [{ threshold: 2 }, /threshold must be from 0 to 1, got 2/],
  [{ gap: -1 }, /gap .* got -1/],
  [{ includeAA: 'yes' }, /includeAA .* got "yes"/],
  [{ ignore: [{ x: 1, y: 2 }] }, /ignore\[0].width must be a number, got undefined/],
])('%o is refused', (options, message) => {
  expect(() => diffImages(white, white, options)).toThrow(message);
});
