import type { Pixels, Region } from '@touchup/region';
import { checkObject, show } from '@touchup/region/internal';
import { describeSize } from '../describe.ts';
import { rectOf } from '../diff.ts';

export function checkOptionNames(matcher: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(checkObject('options', options)).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new TypeError(`${matcher} has no option ${show(unknown)}. It takes ${known.join(', ')}.`);
}

/** An `only` that misses both pictures would pass whatever they show. */
export function checkOnly(only: Region[], before: Pixels, after: Pixels): void {
  if (!only.some((area) => area.intersects(rectOf(before)) || area.intersects(rectOf(after))))
    throw new RangeError(`only covers no part of the picture, which is ${describeSize(after)}`);
}
