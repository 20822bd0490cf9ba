import { unionOfBoxes } from '../algebra/bulk.ts';
import { emptyBox, extendBox, intersectBoxes, roundOut, scaleBox } from '../geometry.ts';
import type { Bands } from '../storage/bands.ts';
import type { BoxList } from '../storage/box-list.ts';
import { TooManyRects } from '../storage/builder.ts';

/** The first grid to try has about this many cells along the longer side. */
const FINEST_GRID = 2048;

/**
 * A union of at most `limit` rectangles that holds every box. Where the exact one needs more, the boxes are
 * grown in place to ever coarser grids, though never past their common bounds.
 */
export function coarseUnion(boxes: BoxList, limit: number): Bands {
  for (let cell = 1; ; ) {
    try {
      return unionOfBoxes(boxes, limit);
    } catch (error) {
      if (!(error instanceof TooManyRects)) throw error;
    }
    const bounds = emptyBox();
    boxes.visit((box) => extendBox(bounds, box));
    const side = Math.max(bounds.right - bounds.left, bounds.bottom - bounds.top);
    do cell *= 2;
    while (cell * FINEST_GRID < side);
    boxes.update((box) => intersectBoxes(scaleBox(roundOut(scaleBox(box, 1 / cell)), cell), bounds));
  }
}
