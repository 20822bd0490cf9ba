import { Region } from '@touchup/region';
import { readRect } from '@touchup/region/internal';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { check, pixelsOf, rect, whole } from '../../region/test/model.ts';
import { exposedDrawings } from '../src/draw/occlusion.ts';
import { Space } from '../src/geometry/space.ts';
import { IDENTITY } from '../src/geometry/transform.ts';

const AREA = rect(0, 0, 8, 8);
const placement = { project: (item) => item };
const itemAt = (place, isOpaque) => ({
  ...readRect(place),
  place,
  space: new Space(IDENTITY, 1),
  node: {},
  placeX: 0,
  placeY: 0,
  opaque: isOpaque ? readRect(place) : undefined,
});
const shown = (items, kept = undefined) =>
  exposedDrawings(items, placement, { region: Region.fromRect(AREA), time: 0, kept: kept?.node });

test('the items are those that have a pixel past the opaque ones above them, and the one that is kept', () => {
  const item = fc
    .tuple(whole(-4, 3), whole(-4, 3), whole(5, 14), whole(5, 14), fc.boolean())
    .map(([x, y, width, height, isOpaque]) => itemAt(rect(x, y, width, height), isOpaque));
  check(
    fc.property(fc.array(item), whole(0, 12), (items, keptIndex) => {
      const area = pixelsOf([AREA]);
      const expected = items.filter(({ place }, i) => {
        const covered = pixelsOf(
          items
            .slice(i + 1)
            .filter(({ opaque }) => opaque)
            .map((above) => above.place),
        );
        return (
          i === keptIndex || [...pixelsOf([place])].some((pixel) => area.has(pixel) && !covered.has(pixel))
        );
      });
      expect(shown(items, items[keptIndex] ?? itemAt(AREA))).toEqual(expected);
    }),
  );
});

test('once all is covered, the items below are not gone through a second time', () => {
  const items = [...Array(1000).fill(itemAt(AREA)), itemAt(AREA, true)];
  const look = vi.fn(() => items[0]);
  Object.defineProperty(items, 5, { get: look });
  expect(shown(items).length).toBe(1);
  expect(look).toHaveBeenCalledOnce();
});
