/**
 * Which of a layer's pixels its bitmap has.
 *
 *     ┌─ held ───────────────────────────────┐
 *     │   ┌─ needed ───────────┐    drawn    │
 *     │   │        ▒ missing   │    ahead    │
 *     │   └────────────────────┘             │
 *     └──────────────────────────────────────┘
 */
import { DamageTracker } from '@touchup/region';
import { type Box, bandsOf, coverOf, intersectBoxes, makeBox, Region } from '@touchup/region/internal';
import { fewBoxesAround, regionOfBox, regionOfBoxes } from '../geometry/boxes.ts';
import type { Showing } from './showing.ts';

/** Of the room to spare, this share is drawn ahead of a move. The rest keeps what is behind it, for a turn back. */
const AHEAD = 0.75;
/** And no more than this many times the way so far, as a short move would not use it. */
const AHEAD_OF_TRAVEL = 2;
/** Ink is kept as up to so many rectangles. One more has to spare this many blank pixels. */
const INK_RECTS = 8;
const INK_RECT_PIXELS = 20_000;
const FILL_RECTS = 64;
const FILL_RECT_PIXELS = 4000;

/** Each rectangle of a fill is copied several times, so there are few, and a small gap is filled too. */
export const coverForFill = (region: Region): Region =>
  region.rectCount <= 1 ? region : Region.fromRects(coverOf(bandsOf(region), FILL_RECTS, FILL_RECT_PIXELS));

export class Coverage {
  held: Box = makeBox(0, 0, 0, 0);
  /** Within what is held, no other pixel has any. */
  ink = Region.empty;
  /** Pixels that are known to be opaque. */
  solid = Region.empty;
  readonly #missing = new DamageTracker();

  spoil(box: Box): void {
    this.#missing.addBox(intersectBoxes(box, this.held));
  }

  /** What was held before is kept, as far as it is in the box. What is `given` needs no drawing. */
  hold(box: Box, given: Region): void {
    this.#missing.add(regionOfBox(box).subtract(regionOfBox(this.held)).subtract(given));
    this.ink = this.ink.intersect(regionOfBox(box));
    this.solid = this.solid.intersect(regionOfBox(box));
    this.held = box;
  }

  /** What to hold next, if that has to take in what a showing needs, and may be this large. */
  advancedTo({ needed, matrix }: Showing, width: number, height: number): Box {
    const { held } = this;
    const [left, right] = advanced([held.left, held.right], [needed.left, needed.right], width, matrix.e);
    const [top, bottom] = advanced([held.top, held.bottom], [needed.top, needed.bottom], height, matrix.f);
    return makeBox(left, top, right, bottom);
  }

  /** Each missing patch of which any is needed. They then count as drawn. */
  takeMissing(needed: Box): Region {
    if (this.#missing.isEmpty) return Region.empty;
    const missing = this.#missing.take().intersect(regionOfBox(this.held));
    const wanted = regionOfBox(needed);
    const due = new DamageTracker();
    for (const patch of missing.components()) (patch.intersects(wanted) ? due : this.#missing).add(patch);
    return coverForFill(due.take());
  }

  /** A region has been drawn anew, by drawings with these boxes, which have made a part of it opaque. */
  drawn(region: Region, boxes: Box[], solid: Region): void {
    this.solid = this.solid.subtract(region).union(solid.intersect(region));
    const ink = this.ink.subtract(region).union(regionOfBoxes(fewBoxesAround(boxes), this.held));
    this.ink = Region.fromRects(coverOf(bandsOf(ink), INK_RECTS, INK_RECT_PIXELS));
  }
}

type Range = [from: number, to: number];

function advanced(held: Range, [from, to]: Range, room: number, travelled: number): Range {
  if (from >= held[0] && to <= held[1]) return held;
  const spare = room - (to - from);
  const ahead = Math.floor(Math.min(spare * AHEAD, Math.abs(travelled) * AHEAD_OF_TRAVEL));
  if (from < held[0]) return [from - ahead, Math.max(to, Math.min(held[1], to + spare - ahead))];
  return [Math.max(held[0], from - spare + ahead), to + ahead];
}
