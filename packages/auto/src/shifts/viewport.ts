// Which pixels to move for a shift, and whether that is worth it.
import { type Entry, mappingOf } from '@touchup/ink/internal';
import { reusedBox, type Scroll } from '@touchup/paint/internal';
import {
  type Box,
  boxArea,
  emptyBox,
  extendBox,
  isEmptyBox,
  makeBox,
  overlap,
  roundOut,
} from '@touchup/region/internal';
import type { Frame } from '../frames/frame.ts';
import { UNMATCHED } from '../frames/match.ts';
import { windowOf } from '../frames/window.ts';
import { costOfMoving, savingOf } from './costs.ts';
import type { Shift } from './shift.ts';

/** The shown frame is measured. Undefined if moving the pixels would cost more than it saves. */
export function scrollFor(shift: Shift, shown: Frame, frame: Frame, canvas: Box): Scroll | undefined {
  const scroll = { viewport: viewportOf(shift, shown, frame, canvas), dx: shift.x, dy: shift.y };
  const reused = reusedBox(scroll);
  return !isEmptyBox(reused) && pays(shift, shown, reused) ? scroll : undefined;
}

/** A box around all that the entries which move have inked, and will. */
function viewportOf({ matches, hasMoved, x, y }: Shift, shown: Frame, frame: Frame, canvas: Box): Box {
  const viewport = emptyBox();
  // This runs twice for each entry, so it makes no box.
  function takeIn(reach: Box, dx: number, dy: number, window: Box): void {
    const left = Math.max(reach.left + dx, window.left, canvas.left);
    const top = Math.max(reach.top + dy, window.top, canvas.top);
    const right = Math.min(reach.right + dx, window.right, canvas.right);
    const bottom = Math.min(reach.bottom + dy, window.bottom, canvas.bottom);
    const isInside =
      left >= viewport.left && top >= viewport.top && right <= viewport.right && bottom <= viewport.bottom;
    if (!isInside && left < right && top < bottom) extendBox(viewport, makeBox(left, top, right, bottom));
  }
  for (let i = 0; i < matches.length; i++) {
    if (!hasMoved[i]) continue;
    const old = shown.entries[matches[i]];
    takeIn(old.reach, 0, 0, windowOf(old).box);
    takeIn(old.reach, x, y, windowOf(frame.entries[i]).box);
  }
  return roundOut(viewport);
}

/** What moves is not drawn, and what stays among it has to be, though it would not without a shift. */
function pays({ matches, hasMoved }: Shift, shown: Frame, reused: Box): boolean {
  let balance = -costOfMoving(boxArea(reused));
  for (let i = 0; i < matches.length; i++) {
    const old = matches[i] === UNMATCHED ? undefined : shown.entries[matches[i]];
    if (old && !hasMoved[i] && overlap(old, reused)) balance -= old.weight;
  }
  for (let i = 0; i < matches.length && balance <= 0; i++)
    if (hasMoved[i]) balance += savingOn(shown.entries[matches[i]]);
  return balance > 0;
}

function savingOn(entry: Entry): number {
  if (isEmptyBox(entry)) return 0;
  // A browser also draws the blank part of an image.
  const image = entry.call === 'drawImage' ? mappingOf(entry)?.to : undefined;
  const pixels = Math.max(boxArea(entry), image ? Math.abs(image.width * image.height) : 0);
  return savingOf(entry.call, entry.weight, pixels);
}
