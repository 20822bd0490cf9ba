import { Region as CoreRegion } from '@touchup/region';
import { expect, test } from 'vitest';
import { rect } from '../../region/test/model.ts';
import { OutRegion, Region, RegionIterator } from '../src/index.ts';

const row = (...pixels) => ({ data: Uint8Array.from(pixels.flat()), width: pixels.length, height: 1 });

test('a copy shares its pixels until one side changes', () => {
  const core = CoreRegion.fromRect(rect(0, 0, 4, 4));
  const original = new Region(core);
  const copy = new Region(original);
  expect(copy.toCore()).toBe(core);
  copy.Offset(1, 1);
  expect([original.Box, copy.Box, copy.IsEqual(original)]).toEqual([
    rect(0, 0, 4, 4),
    rect(1, 1, 4, 4),
    false,
  ]);
});

test('the null region is not the empty one', () => {
  const [none, empty] = [new Region(), new Region(0, 0, 0, 0)];
  expect([none.IsEqual(new Region()), none.IsEqual(empty), empty.IsEqual(none), empty.IsOk()]).toEqual([
    true,
    false,
    false,
    true,
  ]);
  expect(() => none.Offset(1, 1)).toThrow(/null region/);
  expect(() => none.ConvertToBitmap()).toThrow(/null region/);
});

test('an empty rectangle is outside', () => {
  expect(new Region(0, 0, 9, 9).Contains(2, 2, 0, 3)).toBe(OutRegion);
});

test('colour tolerance is one-sided, and without a colour alpha is the mask', () => {
  const bitmap = row([9, 20, 30, 255], [10, 20, 30, 255], [12, 22, 32, 255], [12, 22, 33, 0]);
  expect([...new Region(bitmap, [10, 20, 30], 2)]).toEqual([rect(0, 0, 1, 1), rect(3, 0, 1, 1)]);
  const region = new Region();
  region.Union(bitmap);
  expect([...region]).toEqual([rect(0, 0, 3, 1)]);
});

test('ConvertToBitmap starts at the origin', () => {
  const { data, width, height } = new Region(1, -3, 1, 4).ConvertToBitmap();
  expect([width, height, ...data]).toEqual([2, 1, 0, 0, 0, 255, 255, 255, 255, 255]);
  expect(new Region(-5, -5, 2, 2).ConvertToBitmap().data.length).toBe(0);
});

test('the iterator walks a snapshot', () => {
  const region = new Region(1, 2, 3, 4);
  region.Union(10, 20, 30, 40);
  const iterator = new RegionIterator(region);
  region.Clear();
  const seen = [];
  for (; iterator.HaveRects(); iterator.Next()) {
    seen.push(['X', 'Y', 'W', 'H', 'Width', 'Height'].map((name) => iterator[`Get${name}`]()));
  }
  expect(seen).toEqual([
    [1, 2, 3, 4, 3, 4],
    [10, 20, 30, 40, 30, 40],
  ]);
  expect(() => iterator.GetX()).toThrow(/HaveRects/);
  iterator.Reset();
  expect(iterator.GetRect()).toEqual(rect(1, 2, 3, 4));
  iterator.Reset(region);
  expect([iterator.HaveRects(), new RegionIterator().HaveRects()]).toEqual([false, false]);
});

test('bad input is named, and changes nothing', () => {
  const region = new Region(0, 0, 5, 5);
  expect(() => region.Union(1, 2, 3)).toThrow(/height .*undefined/);
  expect(() => region.Assign('other')).toThrow(/"other"/);
  expect(() => new Region([], 3)).toThrow(/fillStyle must be 1 or 2, got 3/);
  expect([...region]).toEqual([rect(0, 0, 5, 5)]);
});
