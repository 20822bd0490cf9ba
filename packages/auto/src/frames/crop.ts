// Most drawings have to be painted whole, as a clip would change their pixels. A block can be cut anywhere.
import { blockOf, type Clip, createClip, type Entry, isWholeBox, RECT, Tape } from '@touchup/ink/internal';
import type { Rect } from '@touchup/region';
import { type Box, boxArea, intersectBoxes, overlap, readRect } from '@touchup/region/internal';
import { rectangleOf } from './rectangle.ts';

/** One more piece costs about as much as covering this many device pixels. */
const PIECE_COST = 8000;

/** What to draw of a measured entry for some disjoint rectangles: a piece for each, or else all of it. */
export function crop(entry: Entry, rects: readonly Rect[]): Entry[] {
  const area = boxArea(entry);
  if (area < 2 * PIECE_COST || !mayBeCut(entry)) return [entry];
  const parts = rects
    .map((rect) => readRect(rect))
    .filter((box) => overlap(box, entry))
    .map((box) => intersectBoxes(box, entry));
  const cost = parts.reduce((sum, part) => sum + boxArea(part) + PIECE_COST, 0);
  return cost < area ? parts.map((part) => pieceOf(entry, part)) : [entry];
}

function mayBeCut(entry: Entry): boolean {
  // A gradient is stepped along each row from where that begins, and so is a pattern.
  if (typeof entry.paint?.value === 'object' || !blockOf(entry)) return false;
  for (let { clip } = entry; clip; clip = clip.outer) {
    const box = clip.pathId === undefined && rectangleOf(clip);
    if (!box || !isWholeBox(box)) return false;
  }
  return true;
}

function pieceOf(entry: Entry, part: Box): Entry {
  const { isPortable, weight, multisamples, serial } = entry;
  const clip = clipTo(part, entry.clip);
  return Object.assign(entry.twin(), part, { isPortable, weight, multisamples, serial, clip });
}

function clipTo({ left, top, right, bottom }: Box, outer: Clip | undefined): Clip {
  const tape = new Tape(8);
  tape.write(RECT, left, top, right - left, bottom - top);
  return createClip(tape, outer);
}
