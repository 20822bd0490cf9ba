import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Region } from '../src/index.ts';
import { anyShape, check, expectPixels, pixelsOf, rect, whole } from './model.ts';

test('the stored sample of version 1 opens', () => {
  const stored = JSON.parse(readFileSync(new URL('samples/region-v1.json', import.meta.url), 'utf8'));
  expect([...Region.fromJSON(stored)]).toEqual([rect(0, -2, 2, 2), rect(4, -2, 2, 2), rect(1, 0, 4, 1)]);
});

test('round trip', () => {
  check(
    fc.property(anyShape, ({ region, pixels }) =>
      expectPixels(Region.fromJSON(JSON.parse(JSON.stringify(region))), pixels),
    ),
  );
});

test.each([
  ['{}', /must be an object, got "{}"/],
  [{ version: 2, bands: [] }, /version must be 1, got 2/],
  [{ version: 1 }, /bands must be an array/],
  [{ version: 1, bands: [[0, 1, 2]] }, /bands\[0]\.length .* got 3/],
  [{ version: 1, bands: [[0, 1, 5, 4]] }, /bands\[0]\[3] must be from 6 .* got 4/],
  [
    {
      version: 1,
      bands: [
        [0, 5, 0, 1],
        [4, 6, 0, 1],
      ],
    },
    /bands\[1]\[0] must be from 5 .* got 4/,
  ],
  [{ version: 1, bands: [[0, 1.5, 0, 1]] }, /whole number, got 1\.5/],
])('%j is refused', (value, message) => {
  expect(() => Region.fromJSON(value)).toThrow(message);
});

test('fuzzed input gives a canonical region or a clear error', () => {
  const mutated = fc
    .tuple(anyShape, fc.nat(), fc.nat(), fc.oneof(whole(-12, 28), fc.jsonValue()))
    .map(([shape, i, j, value]) => {
      const json = shape.region.toJSON();
      const band = json.bands[i % json.bands.length];
      if (band) band[j % band.length] = value;
      return json;
    });
  check(
    fc.property(
      fc.oneof(fc.anything(), fc.record({ version: fc.constant(1), bands: fc.anything() }), mutated),
      (value) => {
        let region = Region.empty;
        try {
          region = Region.fromJSON(value);
        } catch (error) {
          expect(error.message).toMatch(/^Region JSON.* must be .*, got /);
          return;
        }
        const spans = value.bands.flatMap(([top, bottom, ...xs]) =>
          xs.flatMap((x, i) => (i % 2 ? [] : [rect(x, top, xs[i + 1] - x, bottom - top)])),
        );
        if (region.area < 1e4) expectPixels(region, pixelsOf(spans));
      },
    ),
    2000,
  );
});
