// Pages replace the methods of contexts: with polyfills, with loggers, and with code that changes the arguments.
import { type Method, shared } from '@touchup/paint/internal';

/**
 * - `standard`: native, or a wrapper that hands its arguments on and adds nothing.
 * - `polyfill`: draws by way of the context's other members, so following those is enough.
 * - `opaque`: anything else.
 */
export type MethodKind = 'standard' | 'polyfill' | 'opaque';

const kinds = new WeakMap<Method, MethodKind>();

/** The library's own hooks, and the methods that they wrap. */
export const wrapped = (): WeakMap<object, Method> => shared('hooks', () => new WeakMap());

export function isNative(method: Method): boolean {
  return /\{\s*\[native code]\s*}\s*$/.test(
    Function.prototype.toString.call(wrapped().get(method) ?? method),
  );
}

/** `names` are the context's methods, and `spare` is a real context that may be drawn on. */
export function kindOfMethod(hookOrMethod: Method, names: readonly string[], spare: object): MethodKind {
  const method = wrapped().get(hookOrMethod) ?? hookOrMethod;
  if (!kinds.has(method)) kinds.set(method, isNative(method) ? 'standard' : tryOut(method, names, spare));
  return kinds.get(method) as MethodKind;
}

/** Calls the method on something that is no context, which a native method refuses before it reads an argument. */
function tryOut(method: Method, names: readonly string[], spare: object): MethodKind {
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
