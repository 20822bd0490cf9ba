// A GPU and software anti-alias differently, and Chromium moves a canvas between them without a word:
// off the GPU once it has been read twice or filled with a pattern that is not there, and back when a canvas that is
// on the GPU is drawn on it.

import { createScratch, release, settingsOf } from '../page/canvas.ts';
import { readsAreTrue } from '../page/reading.ts';
import type { Context } from '../types.ts';
import { copyPixels } from './blit.ts';

/** A GPU lets a shape's anti-aliasing out of a clip: between its rectangles, and this many pixels around them. */
export const CLIP_LEAK = 4;

const SIDE = 8;

function drawTestCard(ctx: Context): void {
  const disc = new Path2D();
  disc.arc(3.3, 3.6, 2.9, 0, 7);
  ctx.save();
  ctx.fillRect(0, 0, SIDE, SIDE);
  ctx.fillStyle = '#fff';
  ctx.fill(disc);
  ctx.restore();
}

/** Draws in a corner, sees whether software gives the same, and puts the corner back. Undefined if it cannot be read. */
function paintsOnGpu(ctx: Context): boolean | undefined {
  const [width, height] = [ctx.canvas.width, ctx.canvas.height].map((side) => Math.min(side, SIDE));
  if (width * height === 0 || !readsAreTrue()) return undefined;
  const corner = { x: 0, y: 0, width, height };
  const scratches: Context[] = [];
  try {
    for (const inSoftware of [undefined, true, true, true])
      scratches.push(createScratch(SIDE, SIDE, ctx, inSoftware));
    const [relay, saved, actual, expected] = scratches;
    drawTestCard(expected);
    // Straight from the canvas: what has come by way of the GPU would take the canvas there when it is put back.
    copyPixels(ctx, saved, corner);
    drawTestCard(ctx);
    // By way of a small canvas, or the whole bitmap would be fetched from the GPU.
    copyPixels(ctx, relay, corner);
    copyPixels(relay, actual, corner);
    copyPixels(saved, ctx, corner);
    const [a, b] = [actual, expected].map((card) => card.getImageData(0, 0, width, height).data.join());
    return a !== b;
  } catch {
    return undefined;
  } finally {
    scratches.forEach(release);
  }
}

/** Where the browser puts a new canvas. If that cannot be told, it may be a GPU, whose precautions suit software too. */
function putsOnGpu(width: number, height: number, like?: Context): boolean {
  if (settingsOf(like).willReadFrequently) return false;
  try {
    const ctx = createScratch(width, height, like);
    const isOnGpu = paintsOnGpu(ctx);
    release(ctx);
    return isOnGpu ?? true;
  } catch {
    return true;
  }
}

/** Only a browser that puts even the smallest canvas on the GPU is known to move them. */
let switchesCanvases: boolean | undefined;

/** Follows where a canvas is rasterised, and looks only when that may have changed. */
export class RasteriserDetector {
  /** As of the last `hasSwitched`. */
  isOnGpu = false;
  readonly #ctx: Context;
  /** `lost`: it may have moved before the first look, so what it was painted on can no longer be told. */
  #certainty: 'unknown' | 'lost' | 'doubtful' | 'sure' = 'unknown';
  /** Whether the next painting may have a pattern that moves the canvas. */
  #isSuspect = false;
  #hasHadPattern = false;
  #canSwitch: boolean | undefined;

  constructor(ctx: Context) {
    this.#ctx = ctx;
  }

  get canSwitch(): boolean {
    switchesCanvases ??= putsOnGpu(SIDE, SIDE);
    this.#canSwitch ??= switchesCanvases && !settingsOf(this.#ctx).willReadFrequently;
    return this.#canSwitch;
  }

  /** Needs no look at the canvas itself, which until the first is taken to be where the browser puts new ones. */
  get isLikelyOnGpu(): boolean {
    return this.#certainty === 'sure' || this.#certainty === 'doubtful' ? this.isOnGpu : this.canSwitch;
  }

  /** Whether what is drawn decides if the whole canvas is multisampled. */
  get mayMultisample(): boolean {
    return this.isOnGpu && this.canSwitch;
  }

  /** The canvas has a new bitmap. */
  reset(): void {
    this.#certainty = 'unknown';
    this.#hasHadPattern &&= this.#isSuspect;
  }

  /** A copy from the GPU would bring the canvas back, and hide that. So such a painting has to be a full one. */
  get maySwitchInPainting(): boolean {
    return this.#isSuspect && this.mayMultisample;
  }

  /** For a full painting of which nothing is known. */
  suspect(): void {
    this.#isSuspect = true;
  }

  /** Only the first is followed by a look, as each look stalls a GPU. */
  willPaintPattern(): void {
    this.#isSuspect ||= !this.#hasHadPattern;
    this.#hasHadPattern = true;
  }

  read(): void {
    if (this.#certainty === 'unknown') this.#certainty = 'lost';
    else if (this.isOnGpu) this.#doubt();
  }

  painted(): void {
    if (this.#isSuspect) this.read();
    this.#isSuspect = false;
    // What was drawn may have come from the GPU.
    if (!this.isOnGpu) this.#doubt();
  }

  /** Whether the canvas has moved since the last call. The context is in its default state. */
  hasSwitched(): boolean {
    if (this.#certainty === 'sure') return false;
    const [certainty, wasOnGpu] = [this.#certainty, this.isOnGpu];
    const ctx = this.#ctx;
    // A tainted canvas is taken to be where it last was, or where its like would be.
    this.isOnGpu =
      paintsOnGpu(ctx) ??
      (certainty === 'doubtful' ? wasOnGpu : putsOnGpu(ctx.canvas.width, ctx.canvas.height, ctx));
    this.#certainty = 'sure';
    if (certainty === 'doubtful') return this.isOnGpu !== wasOnGpu;
    return certainty === 'lost' && !this.isOnGpu && this.canSwitch;
  }

  #doubt(): void {
    if (this.#certainty === 'sure' && this.canSwitch) this.#certainty = 'doubtful';
  }
}
