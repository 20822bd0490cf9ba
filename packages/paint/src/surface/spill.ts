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

/** Rectangles are looked up by rows of this many pixels. */
const ROW = 64;
/** Copying one more rectangle costs about as much as copying this many pixels. */
const COPY_COST = 4000;

/** One box around two lines of a grid would be the whole grid. */
function isThin({ left, top, right, bottom }: Box): boolean {
  const sides = [right - left, bottom - top];
  return Math.max(...sides) > ROW * 4 && Math.min(...sides) < ROW;
}

/**
 * Rectangles of the canvas that hold all the ink that `drawings` put outside `rects`. They may overlap.
 * There is one for each of `rects`, around the drawings that stick out of it, and one for each long, thin drawing.
 */
export function spillOf(drawings: readonly Box[], rects: readonly Rect[], canvas: Box): Rect[] {
  const rows: { box: Box; spill: Box }[][] = [];
  const spills = rects.map((rect) => {
    const place = { box: readRect(rect), spill: emptyBox() };
    for (let row = Math.floor(rect.y / ROW); row * ROW < place.box.bottom; row++) {
      rows[row] ??= [];
      rows[row].push(place);
    }
    return place.spill;
  });
  const all = emptyBox();
  for (const drawing of drawings) {
    const ink = intersectBoxes(drawing, canvas);
    let home: { box: Box; spill: Box } | undefined;
    for (let row = Math.floor(ink.top / ROW); !home && row * ROW < ink.bottom; row++)
      home = rows[row]?.find(({ box }) => overlap(box, ink));
    if (isEmptyBox(ink) || (home && boxArea(intersectBoxes(ink, home.box)) === boxArea(ink))) continue;
    if (isThin(ink)) spills.push(ink);
    else extendBox(home?.spill ?? spills[0], ink);
    extendBox(all, ink);
  }
  const parts = spills.filter((spill) => !isEmptyBox(spill));
  const cost = parts.reduce((sum, spill) => sum + boxArea(spill) + COPY_COST, 0);
  return (parts.length > 1 && cost > boxArea(all) ? [all] : parts).map(boxToRect);
}
