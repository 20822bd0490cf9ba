// Which pixels to move for a pan, and whether that is worth it.
import { costOfCopy, pricesOf, reusedBox, type Scroll, type Surface } from '@touchup/paint/internal';
import type { Point } from '@touchup/region';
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
import type { DisplayList } from '../display-list/display-list.ts';
import { UNMATCHED } from '../display-list/match.ts';
import { clipRectOf } from './clip-rect.ts';

/** A vector of whole device pixels, and the items that have moved by it. */
export interface Pan extends Point {
  /** For each new item, the index of an old one that has moved there or has stayed, or `UNMATCHED`. They ascend. */
  readonly matches: Int32Array;
  /** For each new item, 1 if it has a match, and that has moved. */
  readonly hasMoved: Uint8Array;
}

/** The shown list is measured. Undefined if moving the pixels would cost more than it saves. */
export function scrollFor(
  pan: Pan,
  shown: DisplayList,
  list: DisplayList,
  surface: Surface,
): Scroll | undefined {
  const scroll = { viewport: viewportOf(pan, shown, list, surface.bounds), dx: pan.x, dy: pan.y };
  const reused = reusedBox(scroll);
  if (isEmptyBox(reused)) return undefined;
  return savingOf(pan, shown, reused) > costOfCopy(pricesOf(surface.rasteriser), boxArea(reused))
    ? scroll
    : undefined;
}

/** A box around all that the items which move have inked, and will. */
function viewportOf(
  { matches, hasMoved, x, y }: Pan,
  shown: DisplayList,
  list: DisplayList,
  canvas: Box,
): Box {
  const viewport = emptyBox();
  // This runs twice for each item, so it makes no box.
  function takeIn(ink: Box, dx: number, dy: number, clip: Box): void {
    const left = Math.max(ink.left + dx, clip.left, canvas.left);
    const top = Math.max(ink.top + dy, clip.top, canvas.top);
    const right = Math.min(ink.right + dx, clip.right, canvas.right);
    const bottom = Math.min(ink.bottom + dy, clip.bottom, canvas.bottom);
    const isInside =
      left >= viewport.left && top >= viewport.top && right <= viewport.right && bottom <= viewport.bottom;
    if (!isInside && left < right && top < bottom) extendBox(viewport, makeBox(left, top, right, bottom));
  }
  for (let i = 0; i < matches.length; i++) {
    if (!hasMoved[i]) continue;
    const old = shown.items[matches[i]];
    takeIn(old.unclipped, 0, 0, clipRectOf(old).box);
    takeIn(old.unclipped, x, y, clipRectOf(list.items[i]).box);
  }
  return roundOut(viewport);
}

/** What moves is not drawn, and what stays among it has to be, though it would not without a shift. */
function savingOf({ matches, hasMoved }: Pan, shown: DisplayList, reused: Box): number {
  let saving = 0;
  for (let i = 0; i < matches.length; i++) {
    const old = matches[i] === UNMATCHED ? undefined : shown.items[matches[i]];
    if (old && overlap(old, reused)) saving += hasMoved[i] ? old.cost : -old.cost;
  }
  return saving;
}
