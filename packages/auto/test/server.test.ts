import { accelerateAll } from 'touchup/auto';
import { expect, test } from 'vitest';

test('on a server, accelerateAll does nothing, and still checks its options', () => {
  const globals = Object.getOwnPropertyDescriptors(globalThis);
  const all = accelerateAll();
  expect(Object.getOwnPropertyNames(globalThis)).toEqual(Object.keys(globals));
  all.dispose();
  expect(() => accelerateAll({ onFrame: 3 })).toThrow('onFrame must be a function, got 3');
});
