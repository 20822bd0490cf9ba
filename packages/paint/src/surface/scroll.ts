import { DamageTracker, type Rect } from '@touchup/region';
import {
  type Box,
  boxToRect,
  intersectBoxes,
  isEmptyBox,
  makeBox,
  Region,
  readRect,
  translateBox,
} from '@touchup/region/internal';
import type { Context } from '../types.ts';
import { copyPixels } from './blit.ts';

/** What has been painted is fetched in at most this many rectangles. */
const MAX_FETCHES = 64;

/** The pixels of `viewport` are to move by whole device pixels. */
export interface Scroll {
  viewport: Box;
  dx: number;
  dy: number;
}

/** The part of the viewport that a scroll fills with old pixels. */
export function reusedBox({ viewport, dx, dy }: Scroll): Box {
  return intersectBoxes(viewport, translateBox(viewport, dx, dy));
}

/**
 * Moves a canvas's pixels with one copy of each. Drawing a canvas on itself makes the browser allocate a copy of all of
 * it, and a scratch canvas takes two. So the picture is kept on a second bitmap whose edges wrap around. There a scroll
 * only moves the origin, and just what has been painted since the last one has to be fetched.
 */
export class Scroller {
  readonly ring: Context;
  readonly #ctx: Context;
  readonly #bounds: Box;
  /** The pixels of the canvas that the ring does not hold. */
  readonly #missing = new DamageTracker();
  // Where the canvas's top left corner lies on the ring.
  #x = 0;
  #y = 0;

  /** The ring is as large as the canvas. */
  constructor(ctx: Context, ring: Context) {
    this.ring = ring;
    this.#ctx = ctx;
    this.#bounds = makeBox(0, 0, ctx.canvas.width, ctx.canvas.height);
    this.#missing.addBox(this.#bounds);
  }

  willPaint(rects: readonly Rect[]): void {
    for (const rect of rects) this.#missing.add(rect);
  }

  scroll(scroll: Scroll): void {
    const { dx, dy } = scroll;
    const { right: width, bottom: height } = this.#bounds;
    const reused = reusedBox(scroll);
    if (isEmptyBox(reused)) return;
    const needed = this.#missing.take().intersect(boxToRect(translateBox(reused, -dx, -dy)));
    for (const rect of needed.cover(MAX_FETCHES))
      this.#inPieces(readRect(rect), (piece, x, y) =>
        copyPixels(this.#ctx, this.ring, boxToRect(translateBox(piece, x, y)), x, y),
      );
    this.#x = (this.#x - dx + width) % width;
    this.#y = (this.#y - dy + height) % height;
    this.#inPieces(reused, (piece, x, y) => copyPixels(this.ring, this.#ctx, boxToRect(piece), -x, -y));
    this.#missing.add(Region.fromRect(boxToRect(this.#bounds)).subtract(boxToRect(reused)));
  }

  /** Cuts a box of the canvas where the ring wraps. Each piece lies (x, y) further on the ring. */
  #inPieces(box: Box, copy: (piece: Box, x: number, y: number) => void): void {
    for (const x of [this.#x, this.#x - this.#bounds.right]) {
      for (const y of [this.#y, this.#y - this.#bounds.bottom]) {
        const piece = intersectBoxes(box, translateBox(this.#bounds, -x, -y));
        if (!isEmptyBox(piece)) copy(piece, x, y);
      }
    }
  }
}
