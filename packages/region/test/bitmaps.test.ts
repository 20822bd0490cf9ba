import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Region } from '../src/index.ts';
import {
  anyRect,
  anyShape,
  check,
  expectPixels,
  pixelsOf,
  pixelsWhere,
  reachable,
  rect,
  seededRandom,
  whole,
} from './model.ts';

const channel = fc.constantFrom(0, 100, 103, 255);
const anyImage = fc
  .tuple(
    whole(1, 14),
    whole(1, 8),
    whole(0, 3),
    fc.array(fc.tuple(channel, channel, channel, channel), { minLength: 1, maxLength: 3 }),
    fc.nat(),
  )
  .map(([width, height, byteOffset, palette, seed]) => {
    const random = seededRandom(seed);
    const colors = Array.from(
      { length: width * height },
      () => palette[Math.floor(random() ** 2 * palette.length)],
    );
    const data = Buffer.alloc(colors.length * 4 + byteOffset).subarray(byteOffset);
    data.set(colors.flat());
    const colorAt = (x, y) => (x >= 0 && x < width && y >= 0 ? colors[y * width + x] : undefined);
    return { image: { data, width, height }, colorAt, palette };
  });
const near = (color, other, tolerance) => other.every((value, i) => Math.abs(color[i] - value) <= tolerance);
const looksNear = (a, b, tolerance) =>
  a[3] && b[3] ? near(a, b, tolerance) : near([a[3]], [b[3]], tolerance);

test('fromImageData by alpha and by colour key, at any byte offset', () => {
  check(
    fc.property(anyImage, channel, whole(0, 4), ({ image, colorAt, palette }, minAlpha, tolerance) => {
      const where = (test) => pixelsWhere((x, y) => colorAt(x, y) && test(colorAt(x, y)), 0, 14);
      expectPixels(
        Region.fromImageData(image),
        where((color) => color[3] > 0),
      );
      const colorKey = palette.at(-1).slice(0, 3);
      expectPixels(
        Region.fromImageData(image, { minAlpha, colorKey, tolerance }),
        where((color) => color[3] >= minAlpha && !near(color, colorKey, tolerance)),
      );
    }),
  );
});

test('fromFloodFill', () => {
  check(
    fc.property(
      anyImage,
      fc.nat(),
      fc.nat(),
      fc.constantFrom(0, 2, 3, 110),
      ({ image, colorAt }, anyX, anyY, tolerance) => {
        const [x, y] = [anyX % image.width, anyY % image.height];
        expectPixels(
          Region.fromFloodFill(image, { x: x + 0.5, y }, { tolerance }),
          reachable(
            x,
            y,
            (px, py) => colorAt(px, py) && looksNear(colorAt(px, py), colorAt(x, y), tolerance),
          ),
        );
      },
    ),
  );
});

test('what fully clear pixels hide changes no region', () => {
  check(
    fc.property(anyImage, fc.nat(), channel, ({ image, palette }, anyX, tolerance) => {
      const wiped = { ...image, data: image.data.map((byte, at) => (image.data[at | 3] ? byte : 0)) };
      for (const regionOf of [
        (pixels) => Region.fromFloodFill(pixels, { x: anyX % image.width, y: 0 }, { tolerance }),
        (pixels) => Region.fromImageData(pixels),
        (pixels) => Region.fromImageData(pixels, { colorKey: palette[0].slice(0, 3), tolerance }),
      ])
        expect([...regionOf(image)]).toEqual([...regionOf(wiped)]);
    }),
  );
});

test('a flood fill follows a maze a million pixels long', () => {
  const area = rect(0, 0, 2001, 1000);
  const walls = Region.fromRects(Array.from({ length: 1000 }, (_, i) => rect(2 * i + 1, i % 2, 1, 999)));
  expect(Region.fromFloodFill(walls.toBitmap(area), { x: 0, y: 0 }).equals(walls.xor(area))).toBe(true);
});

test('round trips through a bitmap and a mask, whole and cropped', () => {
  check(
    fc.property(anyShape, anyRect, ({ region, pixels }, area) => {
      const { x, y } = region.bounds;
      const bitmap = region.toBitmap();
      expect(Region.fromImageData(bitmap, { minAlpha: 255 }).area).toBe(bitmap.width * bitmap.height);
      expectPixels(
        Region.fromImageData(bitmap, { colorKey: [0, 0, 0], tolerance: 254 }).translate(x, y),
        pixels,
      );
      expectPixels(Region.fromMask(region.toMask()).translate(x, y), pixels);
      expect([...region.toMask(area).data]).toEqual(
        [...pixelsOf([area])].map((pixel) => (pixels.has(pixel) ? 255 : 0)),
      );
    }),
  );
});

test('a checkerboard the size of an 8K screen is within the limits', () => {
  const [width, height] = [7680, 4320];
  const data = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) for (let x = y % 2; x < width; x += 2) data[y * width + x] = 1;
  expect(Region.fromMask({ data, width, height }).rectCount).toBe((width * height) / 2);
});
