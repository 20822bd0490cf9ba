import type { Rect } from '@touchup/region';
import {
  type Box,
  boxArea,
  boxToRect,
  inflateBox,
  intersectBoxes,
  isEmptyBox,
  makeBox,
  Region,
  roundOut,
} from '@touchup/region/internal';
import type { Context } from '../types.ts';
import { copyPixels, drain } from './blit.ts';

/** Each saving has the canvas carry out its calls so far, so it takes more pixels than it must. Long rows are cheap. */
const MARGIN_ACROSS = 112;
const MARGIN_DOWN = 48;
/** For the same reason, it costs as much as copying this many pixels. */
const SAVING_COST = 20_000;

/** The old pixels of parts of a canvas, kept on a scratch canvas while drawings spill over them. */
export class Keep {
  readonly #ctx: Context;
  readonly #scratch: Context;
  readonly #isOnGpu: boolean;
  readonly #rects: Rect[] = [];
  #region = Region.empty;
  #savings = 0;

  constructor(ctx: Context, scratch: Context, isOnGpu: boolean) {
    this.#ctx = ctx;
    this.#scratch = scratch;
    this.#isOnGpu = isOnGpu;
  }

  /** The canvas still has its old pixels in these rectangles. */
  save(rects: readonly Rect[]): void {
    for (const rect of rects) {
      copyPixels(this.#ctx, this.#scratch, rect);
      this.#rects.push(rect);
    }
    if (!this.#isOnGpu) drain(this.#scratch);
  }

  /** Saves what is not saved yet of boxes that are about to be drawn on. Returns whether that is all of the canvas now. */
  widen(boxes: readonly Box[]): boolean {
    const canvas = makeBox(0, 0, this.#ctx.canvas.width, this.#ctx.canvas.height);
    const onCanvas = (box: Box): Rect => boxToRect(roundOut(intersectBoxes(box, canvas)));
    const missing = boxes.filter(
      (box) => !isEmptyBox(intersectBoxes(box, canvas)) && !this.#region.contains(onCanvas(box)),
    );
    if (missing.length > 0) {
      const isWasteful = ++this.#savings * SAVING_COST > boxArea(canvas) / 2;
      const wanted = isWasteful
        ? [canvas]
        : missing.map((box) => inflateBox(box, MARGIN_ACROSS, MARGIN_DOWN));
      const fresh = Region.fromRects(wanted.map(onCanvas)).subtract(this.#region);
      this.save([...fresh]);
      this.#region = this.#region.union(fresh);
    }
    return this.#region.contains(boxToRect(canvas));
  }

  /** Draws, and then puts back all that has been saved. If that succeeds, the pixels in `kept` stay as drawn. */
  around(kept: readonly Rect[], paint: () => void): void {
    try {
      paint();
      for (const rect of kept) copyPixels(this.#ctx, this.#scratch, rect);
    } finally {
      for (const rect of this.#rects) copyPixels(this.#scratch, this.#ctx, rect);
    }
  }
}
