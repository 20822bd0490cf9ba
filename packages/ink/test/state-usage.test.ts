import { expect, test } from 'vitest';
import { StateUsage } from '../src/recording/state-usage.ts';

/** Each step is the name of a method, or a property and its value. */
function after(...steps) {
  const usage = new StateUsage();
  for (const step of steps) {
    if (typeof step === 'string') usage.called(step);
    else usage.assigned(...step, true);
  }
  return usage;
}

test('code that sets the same properties and then paints has the same key', () => {
  const keys = [
    after(['fillStyle', 'red'], 'beginPath', 'arc', 'fill'),
    after(['fillStyle', 'blue'], 'fillRect', ['fillStyle', 'red'], 'fillText'),
    after(['fillStyle', 'red'], ['lineWidth', 2], 'stroke'),
  ].map(({ styleKey }) => styleKey);
  expect([keys[0] > 0, keys[1] === keys[0], keys[2] > keys[0]]).toEqual([true, true, true]);
});

test.each('fill stroke fillRect strokeRect clearRect fillText strokeText drawImage measureText'.split(' '))(
  'a property that is first set after %s would be inherited too early',
  (method) => expect([after(method).styleKey, after(method, ['lineWidth', 2]).styleKey]).toEqual([0, -1]),
);

test.for([
  ...'save restore clip translate scale rotate transform setLineDash isPointInPath isPointInStroke'.split(
    ' ',
  ),
  ['miterLimit', 4],
  ['filter', 'none'],
  ['fillStyle', {}],
])('code that uses %s needs a save of its own', (step) => expect(after(step).styleKey).toBe(-1));

test.each([
  ['setTransform', true, false],
  ['resetTransform', true, false],
  ['getTransform', false, true],
  ['transform', false, false],
])('%s replaces the transform: %s, and reads it: %s', (method, replacesTransform, readsTransform) => {
  expect(after(method)).toMatchObject({ replacesTransform, readsTransform, styleKey: -1 });
});
