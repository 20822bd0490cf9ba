import { expect, test, vi } from 'vitest';
import { Settler } from '../src/surface/settler.ts';

vi.mock('../src/page/timer.ts', () => ({ later: (task, delay) => setTimeout(task, delay) }));
vi.useFakeTimers();

/** Paints partial frames at these times, and returns those at which the picture is settled. */
function settlings(times, { hasShifted = false, isOn = true } = {}) {
  const start = Date.now();
  const seen = [];
  const settler = new Settler(() => {
    seen.push(Date.now() - start);
    settler.clear();
  });
  settler.isOn = isOn;
  for (const time of times) setTimeout(() => settler.paintedInPart(hasShifted), time);
  vi.runAllTimers();
  return seen;
}

const every = (step, count) => Array.from({ length: count }, (_, i) => i * step);

test('a few partial frames are settled after 3 s, and ten or a shift after 150 ms', () => {
  expect(settlings(every(10, 9))).toEqual([80 + 3000]);
  expect(settlings(every(10, 10))).toEqual([90 + 150]);
  expect(settlings([0], { hasShifted: true })).toEqual([150]);
});

test('nothing is settled while frames keep coming', () => {
  expect(settlings(every(140, 100))).toEqual([99 * 140 + 150]);
});

test('a clock that ticks once a second is settled for one tick in ten', () => {
  expect(settlings(every(1000, 30))).toEqual([9150, 19_150, 29_150]);
});

test('a full frame leaves nothing to settle', () => {
  const onRest = vi.fn();
  const settler = Object.assign(new Settler(onRest), { isOn: true });
  settler.paintedInPart(true);
  settler.clear();
  vi.runAllTimers();
  expect(onRest).not.toHaveBeenCalled();
});

test('it does nothing until it is switched on', () => {
  expect(settlings(every(10, 20), { isOn: false })).toEqual([]);
});
