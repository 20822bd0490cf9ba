import type { Cleanup } from '../types.ts';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Wraps a method on one object, if it has that. `wrap` gets a function that calls what was there: the object's own
 * method, or else its prototype's at the time of the call. The clean-up puts back what was there. If the page has
 * replaced the wrapper in turn, its function stays, and the wrapper only hands calls on.
 */
export function wrapMethod(object: object, name: string, wrap: (original: Method) => Method): Cleanup {
  const methods = object as Record<string, Method>;
  if (typeof methods[name] !== 'function') return () => {};
  const descriptor = Object.getOwnPropertyDescriptor(object, name);
  const own = descriptor && methods[name];
  function original(this: unknown, ...args: unknown[]): unknown {
    return (own ?? Object.getPrototypeOf(object)[name]).apply(this, args);
  }
  let current = wrap(original);
  function value(this: unknown, ...args: unknown[]): unknown {
    return current.apply(this, args);
  }
  Reflect.defineProperty(object, name, { value, configurable: true, enumerable: true, writable: true });
  return () => {
    current = original;
    if (methods[name] !== value) return;
    if (descriptor) Object.defineProperty(object, name, descriptor);
    else delete methods[name];
  };
}

/** Calls back around each call of one object's method, for what a browser does without an event. */
export function aroundCall(
  object: object,
  name: string,
  { before, after }: { before?(): void; after?(): void },
): Cleanup {
  return wrapMethod(
    object,
    name,
    (original) =>
      function (...args) {
        before?.();
        const result = original.apply(this, args);
        after?.();
        return result;
      },
  );
}
