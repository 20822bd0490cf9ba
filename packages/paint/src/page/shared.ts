/** A value that all copies of the library in a window or a worker have in common. It is made when first asked for. */
export function shared<T>(name: string, create: () => T): T {
  const key = Symbol.for(`touchup.${name}`);
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: create() });
  return Reflect.get(globalThis, key);
}
