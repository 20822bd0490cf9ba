import type { Cleanup } from '../types.ts';

type Method = (...args: unknown[]) => unknown;

/**
 * Calls back around each call of one object's method, if it has that, for what a browser does without an event.
 * The method is looked up at each call, so a later change to its prototype still applies.
 */
export function aroundCall(
  object: object,
  name: string,
  { before, after }: { before?(): void; after?(): void },
): Cleanup {
  const methods = object as Record<string, Method>;
  const own = Object.hasOwn(object, name) ? methods[name] : undefined;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    before?.();
    const result = (own ?? Object.getPrototypeOf(object)[name]).apply(this, args);
    after?.();
    return result;
  }
  if (name in object) methods[name] = wrapper;
  return () => {
    if (methods[name] !== wrapper) return;
    if (own) methods[name] = own;
    else delete methods[name];
  };
}
