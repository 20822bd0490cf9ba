// Pages replace the methods of contexts: with polyfills, with loggers, and with code that changes the arguments.
import { shared } from '@touchup/paint/internal';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/**
 * - `standard`: native, or a wrapper that hands its arguments on and adds nothing.
 * - `polyfill`: draws by way of the context's other members, so following those is enough.
 * - `opaque`: anything else.
 */
export type Standing = 'standard' | 'polyfill' | 'opaque';

const standings = new WeakMap<Method, Standing>();

/** The library's own hooks, and the methods that they wrap. */
export const wrapped = (): WeakMap<object, Method> => shared('hooks', () => new WeakMap());

export function isNative(method: Method): boolean {
  return /\{\s*\[native code]\s*}\s*$/.test(
    Function.prototype.toString.call(wrapped().get(method) ?? method),
  );
}

/** `names` are the context's methods, and `spare` is a real context that may be drawn on. */
export function standingOf(hookOrMethod: Method, names: readonly string[], spare: object): Standing {
  const method = wrapped().get(hookOrMethod) ?? hookOrMethod;
  if (!standings.has(method))
    standings.set(method, isNative(method) ? 'standard' : tryOut(method, names, spare));
  return standings.get(method) as Standing;
}

/** Calls the method on something that is no context, which a native method refuses before it reads an argument. */
function tryOut(method: Method, names: readonly string[], spare: object): Standing {
  let usesMembers = false;
  let readsArguments = false;
  const member = (): void => {
    usesMembers = true;
  };
  const tripwire = {
    [Symbol.toPrimitive](): number {
      readsArguments = true;
      return 1;
    },
  };
  const dummy = {
    canvas: Reflect.get(spare, 'canvas'),
    ...Object.fromEntries(names.map((name) => [name, member])),
  };
  try {
    method.apply(dummy, Array(8).fill(tripwire));
    return usesMembers ? 'polyfill' : 'opaque';
  } catch {
    return usesMembers || readsArguments || returnsItsContext(method, spare) ? 'opaque' : 'standard';
  }
}

function returnsItsContext(method: Method, spare: object): boolean {
  return [0, 8].some((count) => {
    try {
      return method.apply(spare, Array(count).fill(0)) === spare;
    } catch {
      return false;
    }
  });
}
