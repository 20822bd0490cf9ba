import { expect, test } from 'vitest';
import { OverflowPredictor } from '../src/surface/overflow-predictor.ts';

const box = (left, top, right, bottom) => ({ left, top, right, bottom });
const damage = box(500, 500, 510, 510);

test('there is no guess before the first frame', () => {
  expect(new OverflowPredictor().around(damage)).toEqual(box(-Infinity, -Infinity, Infinity, Infinity));
});

test('a shape that stuck out to one side gets room on either, in whole pixels', () => {
  const overflowPredictor = new OverflowPredictor();
  overflowPredictor.note(box(0, 0, 10, 10), box(0, 0, 111, 10));
  expect(overflowPredictor.around(damage)).toEqual(box(332, 484, 678, 526));
});

test('a large shape is forgotten after 30 frames without it', () => {
  const overflowPredictor = new OverflowPredictor();
  overflowPredictor.note(damage, box(500, 100, 510, 510));
  for (let frame = 0; frame < 29; frame++) overflowPredictor.note(damage, damage);
  expect(overflowPredictor.around(damage).top).toBeLessThan(100);
  overflowPredictor.note(damage, damage);
  expect(overflowPredictor.around(damage)).toEqual(box(484, 484, 526, 526));
});
