import { DamageTracker, type Point, type Rect } from '@touchup/region';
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
import { copyPixels, forEachWrapped } from './blit.ts';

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

function targetOf(scroll: Scroll): Region {
  const box = reusedBox(scroll);
  return isEmptyBox(box) ? Region.empty : Region.fromRect(boxToRect(box));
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
  /** Where the canvas's top left corner lies on the ring. */
  #origin: Point = { x: 0, y: 0 };

  /** The ring is as large as the canvas. */
  constructor(ctx: Context, ring: Context) {
    this.ring = ring;
    this.#ctx = ctx;
    this.#bounds = makeBox(0, 0, ctx.canvas.width, ctx.canvas.height);
    this.forget();
  }

  willPaint(rects: readonly Rect[]): void {
    for (const rect of rects) this.#missing.add(rect);
  }

  forget(): void {
    this.#missing.addBox(this.#bounds);
  }

  /** The ring follows the large moves. A smaller one beside them, as of a frozen column, only passes through it. */
  scroll(scrolls: readonly Scroll[]): void {
    const targets = scrolls.map(targetOf);
    const largest = Math.max(...targets.map(({ area }) => area));
    for (const [i, target] of targets.entries())
      if (!target.isEmpty) this.#move(target, scrolls[i], 2 * target.area >= largest);
  }

  #move(target: Region, { dx, dy }: Scroll, isFollowed: boolean): void {
    const { right: width, bottom: height } = this.#bounds;
    const missing = this.#missing.take();
    for (const rect of missing.intersect(target.translate(-dx, -dy)).cover(MAX_FETCHES))
      forEachWrapped(readRect(rect), this.#origin, this.#bounds, (piece, x, y) =>
        copyPixels(this.#ctx, this.ring, boxToRect(translateBox(piece, x, y)), x, y),
      );
    const origin = { x: (this.#origin.x - dx + width) % width, y: (this.#origin.y - dy + height) % height };
    for (const rect of target)
      forEachWrapped(readRect(rect), origin, this.#bounds, (piece, x, y) =>
        copyPixels(this.ring, this.#ctx, boxToRect(piece), -x, -y),
      );
    if (isFollowed) this.#origin = origin;
    this.#missing.add(isFollowed ? target.xor(boxToRect(this.#bounds)) : missing.union(target));
  }
}
