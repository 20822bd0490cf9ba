/**
 * Fades several drawings as one picture. They are drawn on the canvas itself, as no other knows its page's fonts, colours
 * and filters:
 *
 *     set aside what is there  →  clear, and draw  →  take that off  →  put back what was there  →  blend
 */
import {
  type Context,
  copyPixels,
  createScratch,
  flushCalls,
  release,
  settingsOf,
} from '@touchup/paint/internal';
import type { Rect } from '@touchup/region';

export class Compositor {
  readonly #target: Context;
  readonly #rasteriser: { readonly isOnGpu: boolean } | undefined;
  /** Each only as large as it has had to be. First the faded picture, then what lies under each level of fading. */
  #patches: Context[] = [];
  /** Stands in for a canvas that cannot be cleared. */
  #stage: Context | undefined;
  #depth = 0;

  /** Without a rasteriser, the target is someone else's. It may have a clip, so its pixels cannot be put back. */
  constructor(target: Context, rasteriser?: { readonly isOnGpu: boolean }) {
    this.#target = target;
    this.#rasteriser = rasteriser;
  }

  /** The context is in its default state. `draw` inks no more than `rect`, as far as that is needed. */
  fade(ctx: Context, rect: Rect, opacity: number, draw: (stage: Context) => void): void {
    const { x, y, width, height } = rect;
    const rasteriser = this.#rasteriser;
    const isInPlace = this.#depth > 0 || (rasteriser && settingsOf(ctx).alpha !== false);
    const stage = isInPlace ? ctx : this.#stageFor(ctx);
    const under = isInPlace ? this.#take(ctx, rect, this.#depth + 1) : undefined;
    if (under && rasteriser?.isOnGpu === false) flushCalls(under);
    let faded: Context;
    this.#depth++;
    try {
      stage.clearRect(x, y, width, height);
      draw(stage);
      faded = this.#take(stage, rect, 0);
    } finally {
      this.#depth--;
      if (under) copyPixels(under, ctx, rect, x, y);
    }
    ctx.globalAlpha = opacity;
    ctx.drawImage(faded.canvas, 0, 0, width, height, x, y, width, height);
    ctx.globalAlpha = 1;
  }

  /** Lets go of its bitmaps, unless a fade is under way. */
  release(): void {
    if (this.#depth > 0) return;
    for (const bitmap of [...this.#patches, this.#stage]) if (bitmap) release(bitmap);
    this.#patches = [];
    this.#stage = undefined;
  }

  /** Copies a rect to the top left of a patch. */
  #take(source: Context, { x, y, width, height }: Rect, index: number): Context {
    const old = this.#patches[index];
    if (!old || old.canvas.width < width || old.canvas.height < height) {
      this.#patches[index] = this.#create(
        Math.max(width, old?.canvas.width ?? 0),
        Math.max(height, old?.canvas.height ?? 0),
      );
      if (old) release(old);
    }
    copyPixels(source, this.#patches[index], { x: 0, y: 0, width, height }, -x, -y);
    return this.#patches[index];
  }

  #stageFor({ canvas }: Context): Context {
    this.#stage ??= this.#create(canvas.width, canvas.height);
    return this.#stage;
  }

  /** On the target's rasteriser. */
  #create(width: number, height: number): Context {
    const inSoftware = this.#rasteriser && !this.#rasteriser.isOnGpu;
    return createScratch(width, height, this.#target, inSoftware, { alpha: true });
  }
}
