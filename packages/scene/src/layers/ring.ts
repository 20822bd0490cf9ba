import {
  type Context,
  copyPixels,
  createScratch,
  flushCalls,
  forEachWrapped,
  release,
  type Surface,
} from '@touchup/paint/internal';
import type { Point, Rect } from '@touchup/region';
import { type Box, boxToRect, makeBox, readRect, translateBox } from '@touchup/region/internal';

/**
 * The bitmap of a layer. Its edges wrap around, so it can hold any box up to its size, and a scroll moves none of its
 * pixels. Boxes are in the layer's pixels.
 */
export class Ring {
  /** In software, a bitmap without alpha is shown in half the time. It is set before there is one. */
  isOpaque = false;
  readonly #surface: Surface;
  #bounds: Box = makeBox(0, 0, 0, 0);
  #ctx: Context | undefined;
  /** Where the layer's pixel (0, 0) is kept. */
  #origin: Point = { x: 0, y: 0 };

  constructor(surface: Surface) {
    this.#surface = surface;
  }

  get width(): number {
    return this.#bounds.right;
  }

  get height(): number {
    return this.#bounds.bottom;
  }

  /** Throws if the browser has no room. A context that is restored is blank, so `onLost` is told of any loss. */
  allocate(onLost: () => void): void {
    if (this.#ctx || this.width === 0) return;
    const { ctx, rasteriser } = this.#surface;
    this.#ctx = createScratch(this.width, this.height, ctx, !rasteriser.isOnGpu, { alpha: !this.isOpaque });
    this.#ctx.canvas.addEventListener('contextlost', onLost);
  }

  get isLost(): boolean {
    return !!this.#ctx?.isContextLost?.();
  }

  release(): void {
    if (this.#ctx) release(this.#ctx);
    this.#ctx = undefined;
  }

  /** Gives up what it holds, grows to this size if it has to, and leaves a box as much room on one side as on the other. */
  layOut(width: number, height: number, { left, top, right, bottom }: Box): void {
    if (width > this.width || height > this.height) {
      this.release();
      this.#bounds = makeBox(0, 0, width, height);
    }
    this.#origin = {
      x: Math.floor((this.width - left - right) / 2),
      y: Math.floor((this.height - top - bottom) / 2),
    };
  }

  hasRoomFor({ left, top, right, bottom }: Box): boolean {
    return right - left <= this.width && bottom - top <= this.height;
  }

  /** What it can hold without wrapping around. Only that can be scaled or turned without a seam. */
  get onePiece(): Box {
    return translateBox(this.#bounds, -this.#origin.x, -this.#origin.y);
  }

  /** Copies rects of the scene's canvas, on which the layer lies at an offset. */
  take(rects: readonly Rect[], offset: Point): void {
    const { ctx: source, rasteriser } = this.#surface;
    const target = this.#ctx as Context;
    for (const rect of rects) {
      const box = translateBox(readRect(rect), -offset.x, -offset.y);
      forEachWrapped(box, this.#origin, this.#bounds, (piece, x, y) =>
        copyPixels(source, target, boxToRect(translateBox(piece, x, y)), x - offset.x, y - offset.y),
      );
    }
    if (!rasteriser.isOnGpu) flushCalls(target);
  }

  /** Under the context's transform, and moved by an offset. */
  draw(ctx: Context, box: Box, offset: Point): void {
    const { canvas } = this.#ctx as Context;
    forEachWrapped(box, this.#origin, this.#bounds, (piece, dx, dy) => {
      const { x, y, width, height } = boxToRect(piece);
      ctx.drawImage(canvas, x + dx, y + dy, width, height, x + offset.x, y + offset.y, width, height);
    });
  }
}
