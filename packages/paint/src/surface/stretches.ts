import { boxArea } from '@touchup/region/internal';
import type { Drawing } from './picture.ts';

/** Saving and restoring this many device pixels costs more than a second go at the damage. */
const LARGE_AREA = 256 * 256;
/** Above other drawings, that go also has to fetch what they have left. */
const HUGE_AREA = 4 * LARGE_AREA;
const MAX_STRETCHES = 5;

/** Drawings that follow each other, and are all painted on the scratch canvas or all in place. */
export interface Stretch {
  isAside: boolean;
  drawings: Drawing[];
}

/** Shares out drawings so that the large ones are spared their spill, unless they need the page. */
export function stretchesOf(drawings: Drawing[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (let start = 0, end = 0; start < drawings.length; start = end) {
    const { isPortable } = drawings[start];
    while (drawings[end]?.isPortable === isPortable) end++;
    const run = drawings.slice(start, end);
    const isAside = isPortable && run.some((each) => boxArea(each) > (start > 0 ? HUGE_AREA : LARGE_AREA));
    const last = stretches.at(-1);
    if (last?.isAside === isAside) for (const each of run) last.drawings.push(each);
    // What weighs nothing bears on how all after it are rasterised.
    else
      stretches.push({
        isAside,
        drawings: [...(last?.drawings.filter(({ weight }) => weight === 0) ?? []), ...run],
      });
  }
  if (stretches.length <= MAX_STRETCHES) return stretches;
  return [{ isAside: false, drawings }];
}
