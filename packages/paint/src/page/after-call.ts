import type { Cleanup } from '../types.ts';

type Method = (...args: unknown[]) => unknown;

/**
 * Calls back after each call of one object's method, for what a browser does without an event.
 * The method is looked up at each call, so a later change to its prototype still applies.
 */
export function afterCall(object: object, name: string, listener: () => void): Cleanup {
  const methods = object as Record<string, Method>;
  const own = Object.hasOwn(object, name) ? methods[name] : undefined;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const result = (own ?? Object.getPrototypeOf(object)[name]).apply(this, args);
    listener();
    return result;
  }
  methods[name] = wrapper;
  return () => {
    if (methods[name] !== wrapper) return;
    if (own) methods[name] = own;
    else delete methods[name];
  };
}
