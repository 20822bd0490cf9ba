import { type Box, extendBox, isEmptyBox, overlap } from '@touchup/region/internal';

/** Twice the area, in device pixels, that joining an old and a new place may add to the damage. */
const SMALL_STEP = 200;

/** The damage of a move: one box around both places if that wastes only small corners, and otherwise both. */
export function boxesOfStep(from: Box, to: Box): Box[] {
  const dx = Math.abs(to.left - from.left) + Math.abs(to.right - from.right);
  const dy = Math.abs(to.top - from.top) + Math.abs(to.bottom - from.bottom);
  if (isEmptyBox(from) || isEmptyBox(to) || !overlap(from, to) || dx * dy >= SMALL_STEP) return [from, to];
  const both = { ...to };
  extendBox(both, from);
  return [both];
}
