import { checkObject, show } from '@touchup/region/internal';

/** Those of `findChanges`. */
export const CHANGES_OPTIONS =
  'threshold includeAA gap maxMove maxPixels maxPixelRatio allowRedrawn ignore only'.split(' ');

export function checkOptionNames(matcher: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(checkObject('options', options)).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new TypeError(`${matcher} has no option ${show(unknown)}. It takes ${known.join(', ')}.`);
}

export function pick<T extends object>(options: T, names: readonly string[]): Partial<T> {
  return Object.fromEntries(Object.entries(options).filter(([name]) => names.includes(name))) as Partial<T>;
}
