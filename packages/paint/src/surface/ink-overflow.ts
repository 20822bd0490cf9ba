import type { Rect } from '@touchup/region';
import {
  type Box,
  boxArea,
  boxToRect,
  emptyBox,
  extendBox,
  intersectBoxes,
  isEmptyBox,
  overlap,
  readRect,
} from '@touchup/region/internal';
import { costOfSoftwareCopy } from '../cost.ts';

/** Rectangles are looked up by rows of this many pixels. */
const ROW = 64;

/** One box around two lines of a grid would be the whole grid. */
function isThin({ left, top, right, bottom }: Box): boolean {
  const sides = [right - left, bottom - top];
  return Math.max(...sides) > ROW * 4 && Math.min(...sides) < ROW;
}

/**
 * Rectangles of the canvas that hold all the ink that `drawings` put outside `rects`. They may overlap.
 * There is one for each of `rects`, around the drawings that stick out of it, and one for each long, thin drawing.
 */
export function inkOverflowOf(drawings: readonly Box[], rects: readonly Rect[], canvas: Box): Rect[] {
  const rows: { box: Box; overflow: Box }[][] = [];
  const overflows = rects.map((rect) => {
    const place = { box: readRect(rect), overflow: emptyBox() };
    for (let row = Math.floor(rect.y / ROW); row * ROW < place.box.bottom; row++) {
      rows[row] ??= [];
      rows[row].push(place);
    }
    return place.overflow;
  });
  const all = emptyBox();
  for (const drawing of drawings) {
    const ink = intersectBoxes(drawing, canvas);
    let home: { box: Box; overflow: Box } | undefined;
    for (let row = Math.floor(ink.top / ROW); !home && row * ROW < ink.bottom; row++)
      home = rows[row]?.find(({ box }) => overlap(box, ink));
    if (isEmptyBox(ink) || (home && boxArea(intersectBoxes(ink, home.box)) === boxArea(ink))) continue;
    if (isThin(ink)) overflows.push(ink);
    else extendBox(home?.overflow ?? overflows[0], ink);
    extendBox(all, ink);
  }
  const parts = overflows.filter((overflow) => !isEmptyBox(overflow));
  const costOf = (box: Box): number => costOfSoftwareCopy(boxArea(box));
  const cost = parts.reduce((sum, part) => sum + costOf(part), 0);
  return (parts.length > 1 && cost > costOf(all) ? [all] : parts).map(boxToRect);
}
