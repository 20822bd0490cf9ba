// Fades several drawings as one picture.
import {
  type Context,
  copyPixels,
  createScratch,
  flushCalls,
  release,
  settingsOf,
} from '@touchup/paint/internal';
import type { Rect } from '@touchup/region';

/** WebKit keeps smaller canvases off the GPU, and then rounds a blend otherwise. */
const MIN_PATCH_SIDE = 160;

export interface Compositor {
  /** The context is in its default state. Of what `draw` paints, only `rect` is needed. */
  fade(ctx: Context, rect: Rect, opacity: number, draw: (stage: Context) => void): void;
  /** Lets go of its bitmaps. */
  release(): void;
}

/** Draws each level of fading on a canvas of its own. That suits any target, whatever its clip. */
export class StageCompositor implements Compositor {
  readonly #target: Context;
  readonly #stages: Context[] = [];
  #depth = 0;

  constructor(target: Context) {
    this.#target = target;
  }

  fade(ctx: Context, rect: Rect, opacity: number, draw: (stage: Context) => void): void {
    const { width, height } = this.#target.canvas;
    this.#stages[this.#depth] ??= createScratch(width, height, this.#target, undefined, { alpha: true });
    const stage = this.#stages[this.#depth++];
    try {
      stage.clearRect(rect.x, rect.y, rect.width, rect.height);
      draw(stage);
    } finally {
      this.#depth--;
    }
    blend(stage, ctx, rect, opacity);
  }

  release(): void {
    for (const stage of this.#stages.splice(0)) release(stage);
  }
}

/**
 * Draws on the scene's canvas itself, as no other knows its page's fonts, colours and filters:
 *
 *     set aside what is there  →  clear, and draw  →  blend that into what was set aside  →  put that back
 *
 * The blend is made off the canvas, where a clip of several rectangles would change how it is rounded.
 */
export class InPlaceCompositor implements Compositor {
  readonly #target: Context;
  readonly #rasteriser: { readonly isOnGpu: boolean };
  /** Each grows as it has to. First the faded picture, then what lies under each level of fading. */
  readonly #patches: Context[] = [];
  /** Stands in for a canvas without alpha, which cannot be cleared. */
  #stage: Context | undefined;
  #depth = 0;

  constructor(target: Context, rasteriser: { readonly isOnGpu: boolean }) {
    this.#target = target;
    this.#rasteriser = rasteriser;
  }

  fade(ctx: Context, rect: Rect, opacity: number, draw: (stage: Context) => void): void {
    const { x, y, width, height } = rect;
    const backdrop = this.#take(ctx, rect, this.#depth + 1);
    if (!this.#rasteriser.isOnGpu) flushCalls(backdrop);
    const stage = settingsOf(ctx).alpha === false ? this.#stageFor(ctx) : ctx;
    this.#depth++;
    try {
      stage.clearRect(x, y, width, height);
      draw(stage);
      blend(this.#take(stage, rect, 0), backdrop, { x: 0, y: 0, width, height }, opacity);
    } finally {
      this.#depth--;
      copyPixels(backdrop, ctx, rect, x, y);
    }
  }

  /** Not while a fade is under way, as when its drawing code calls `verify`. */
  release(): void {
    if (this.#depth > 0) return;
    for (const bitmap of [...this.#patches.splice(0), this.#stage]) if (bitmap) release(bitmap);
    this.#stage = undefined;
  }

  /** Copies a rect to the top left of a patch. */
  #take(source: Context, { x, y, width, height }: Rect, index: number): Context {
    const old = this.#patches[index];
    if (!old || old.canvas.width < width || old.canvas.height < height) {
      this.#patches[index] = this.#create(
        Math.max(width, old?.canvas.width ?? MIN_PATCH_SIDE),
        Math.max(height, old?.canvas.height ?? MIN_PATCH_SIDE),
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

  #create(width: number, height: number): Context {
    return createScratch(width, height, this.#target, !this.#rasteriser.isOnGpu, { alpha: true });
  }
}

/** Chromium is slower with a part of a bitmap, and rounds it otherwise, so all of it is drawn under a clip. */
function blend(source: Context, target: Context, { x, y, width, height }: Rect, opacity: number): void {
  target.save();
  target.rect(x, y, width, height);
  target.clip();
  target.beginPath();
  target.globalAlpha = opacity;
  target.drawImage(source.canvas, 0, 0);
  target.restore();
}
