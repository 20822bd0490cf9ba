// A GPU and software anti-alias differently, and Chromium moves a canvas between them without a word:
// off the GPU once it has been read twice or filled with a pattern that is not there, and back when a canvas that is
// on the GPU is drawn on it.

import { createScratch, release, settingsOf } from '../page/canvas.ts';
import type { Context } from '../types.ts';
import { copyPixels } from './blit.ts';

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

/** Draws in a corner, sees whether software gives the same, and puts the corner back. False if it cannot be read. */
function paintsInSoftware(ctx: Context): boolean {
  const [width, height] = [ctx.canvas.width, ctx.canvas.height].map((side) => Math.min(side, SIDE));
  if (width * height === 0) return false;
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
    return a === b;
  } catch {
    return false;
  } finally {
    scratches.forEach(release);
  }
}

/** Only a browser that puts even the smallest canvas on the GPU is known to move them. */
let movesCanvases: boolean | undefined;

function findWhetherCanvasesMove(): boolean {
  const ctx = createScratch(SIDE, SIDE);
  const isOnGpu = !paintsInSoftware(ctx);
  release(ctx);
  return isOnGpu;
}

/** Follows where a canvas is rasterised, and looks only when that may have changed. */
export class RasteriserWatch {
  /** As of the last `hasMoved`. */
  isOnGpu = false;
  readonly #ctx: Context;
  /** `lost`: it may have moved before the first look, so what it was painted on can no longer be told. */
  #certainty: 'unknown' | 'lost' | 'doubtful' | 'sure' = 'unknown';
  /** Whether the next painting may have a pattern that moves the canvas. */
  #isSuspect = false;
  #hasHadPattern = false;

  constructor(ctx: Context) {
    this.#ctx = ctx;
  }

  get canMove(): boolean {
    movesCanvases ??= findWhetherCanvasesMove();
    return movesCanvases && !settingsOf(this.#ctx).willReadFrequently;
  }

  /** Whether what is drawn decides if the whole canvas is multisampled. */
  get mayMultisample(): boolean {
    return this.isOnGpu && this.canMove;
  }

  /** The canvas has a new bitmap. */
  reset(): void {
    this.#certainty = 'unknown';
    this.#hasHadPattern &&= this.#isSuspect;
  }

  /** A copy from the GPU would bring the canvas back, and hide that. So such a painting has to be a full one. */
  get mayMoveInPainting(): boolean {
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
  hasMoved(): boolean {
    if (this.#certainty === 'sure') return false;
    const [certainty, wasOnGpu] = [this.#certainty, this.isOnGpu];
    this.isOnGpu = !paintsInSoftware(this.#ctx);
    this.#certainty = 'sure';
    if (certainty === 'doubtful') return this.isOnGpu !== wasOnGpu;
    return certainty === 'lost' && !this.isOnGpu && this.canMove;
  }

  #doubt(): void {
    if (this.#certainty === 'sure' && this.canMove) this.#certainty = 'doubtful';
  }
}
