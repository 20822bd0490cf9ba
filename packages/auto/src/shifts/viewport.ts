// Which pixels to move for a shift, and whether that is worth it.
import type { Scroll } from '@touchup/paint/internal';
import { reusedBox } from '@touchup/paint/internal';
import {
  type Box,
  emptyBox,
  extendBox,
  intersectBoxes,
  isEmptyBox,
  overlap,
  roundOut,
  translateBox,
} from '@touchup/region/internal';
import type { Frame } from '../frames/frame.ts';
import { UNMATCHED } from '../frames/match.ts';
import { windowOf } from '../frames/window.ts';
import type { Shift } from './shift.ts';

/** The viewport is a box around all that the entries which move have inked, and will. The shown frame is measured. */
export function scrollFor(shift: Shift, shown: Frame, frame: Frame, canvas: Box): Scroll | undefined {
  const { matches, hasMoved, x: dx, y: dy } = shift;
  const viewport = emptyBox();
  let movedWeight = 0;
  for (let i = 0; i < matches.length; i++) {
    if (matches[i] === UNMATCHED || !hasMoved[i]) continue;
    const old = shown.entries[matches[i]];
    takeIn(viewport, old.reach, windowOf(old).box, canvas);
    if (takeIn(viewport, translateBox(old.reach, dx, dy), windowOf(frame.entries[i]).box, canvas))
      movedWeight += old.weight;
  }
  const scroll = { viewport, dx, dy };
  if (isEmptyBox(reusedBox(scroll))) return undefined;
  let fixedWeight = 0;
  for (let i = 0; i < matches.length; i++) {
    const old = matches[i] === UNMATCHED || hasMoved[i] ? undefined : shown.entries[matches[i]];
    if (old && overlap(old, viewport)) fixedWeight += old.weight;
  }
  return movedWeight > fixedWeight ? scroll : undefined;
}

/** Returns whether any of the ink shows. */
function takeIn(viewport: Box, reach: Box, window: Box, canvas: Box): boolean {
  const shown = intersectBoxes(intersectBoxes(reach, roundOut(window)), canvas);
  if (!isEmptyBox(shown)) extendBox(viewport, shown);
  return !isEmptyBox(shown);
}
