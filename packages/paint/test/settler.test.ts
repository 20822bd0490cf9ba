import { expect, test, vi } from 'vitest';
import { Settler } from '../src/surface/settler.ts';

vi.mock('../src/page/timer.ts', () => ({ later: (task, delay) => setTimeout(task, delay) }));
const pointer = vi.hoisted(() => ({ upAt: 0 }));
vi.mock('../src/page/pointers.ts', () => ({ isPointerDown: () => Date.now() < pointer.upAt }));
vi.useFakeTimers();

/** Paints partial frames at these times, and returns those at which the picture is settled. */
function settlings(times, { hasShifted = false, isOn = true, heldFor = 0 } = {}) {
  const start = Date.now();
  pointer.upAt = start + heldFor;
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

test('a pause in a drag is no rest until the pointer is up, or 3 s have passed', () => {
  expect(settlings(every(400, 5), { hasShifted: true, heldFor: 2000 })).toEqual([1600 + 3 * 150]);
  expect(settlings(every(400, 5), { hasShifted: true, heldFor: 9000 })).toEqual([1600 + 3000]);
  expect(settlings([0], { heldFor: 9000 })).toEqual([3000]);
});

test('a clock that ticks once a second is settled for one tick in ten', () => {
  expect(settlings(every(1000, 30))).toEqual([9150, 19_150, 29_150]);
});

test('a settling that is postponed comes 3 s later, and only if it was due', () => {
  const start = Date.now();
  const seen = [];
  const [due, idle] = [0, 1].map(() =>
    Object.assign(new Settler(() => seen.push(Date.now() - start)), { isOn: true }),
  );
  due.paintedInPart(true);
  setTimeout(() => [due.postpone(), idle.postpone()], 100);
  vi.runAllTimers();
  expect(seen).toEqual([3100]);
});

test('a run of frames sets one timer for each rest that it outlasts', () => {
  const timers = vi.spyOn(globalThis, 'setTimeout');
  expect(settlings(every(1, 1000), { hasShifted: true })).toEqual([999 + 150]);
  expect(timers.mock.calls.length - 1000).toBeLessThan(10);
  timers.mockRestore();
});

test('a clock that stands still, or is set back, only delays the settling', () => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(1e9);
  expect(settlings([0, 100], { hasShifted: true })).toEqual([300]);
  setTimeout(() => now.mockReturnValue(0), 120);
  expect(settlings([0, 100], { hasShifted: true })).toEqual([150 + 3000]);
  now.mockRestore();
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
