import { DamageTracker } from '@touchup/region';
import {
  type Box,
  boxToRect,
  emptyBox,
  extendBox,
  isEmptyBox,
  overlap,
  Region,
} from '@touchup/region/internal';

/** Twice the area, in device pixels, that joining an old and a new place may add to the damage. */
const SMALL_STEP = 200;
const FEW_BOXES = 32;

/** The damage of a move: one box around both places if that wastes only small corners, and otherwise both. */
export function boxesOfStep(from: Box, to: Box): Box[] {
  const dx = Math.abs(to.left - from.left) + Math.abs(to.right - from.right);
  const dy = Math.abs(to.top - from.top) + Math.abs(to.bottom - from.bottom);
  const isSmall = !isEmptyBox(from) && !isEmptyBox(to) && overlap(from, to) && dx * dy < SMALL_STEP;
  return isSmall ? [boxAround([from, to])] : [from, to];
}

export function boxAround(boxes: readonly Box[]): Box {
  const around = emptyBox();
  for (const box of boxes) if (!isEmptyBox(box)) extendBox(around, box);
  return around;
}

/** Each is around some neighbours in the list. In painting order, those mostly lie close together. */
export function fewBoxesAround(boxes: readonly Box[]): Box[] {
  const size = Math.ceil(boxes.length / FEW_BOXES);
  const few: Box[] = [];
  for (let start = 0; start < boxes.length; start += size)
    few.push(boxAround(boxes.slice(start, start + size)));
  return few;
}

export const regionOfBox = (box: Box): Region =>
  isEmptyBox(box) ? Region.empty : Region.fromRect(boxToRect(box));

/** Their pixels within `limits`. */
export function regionOfBoxes(boxes: readonly Box[], limits: Box): Region {
  const pixels = new DamageTracker({ bounds: boxToRect(limits) });
  for (const box of boxes) pixels.addBox(box);
  return pixels.take();
}
