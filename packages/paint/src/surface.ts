import type { Rect } from '@touchup/region';
import {
  type Box,
  boxToRect,
  inflateBox,
  intersectBoxes,
  makeBox,
  Region,
  readRect,
} from '@touchup/region/internal';
import { applyScroll, copyPixels } from './blit.ts';
import { createScratch, parseColor, release } from './canvas.ts';
import { clipToRects } from './path.ts';
import type { Scroll } from './pending.ts';
import type { Area, Drawing, Picture } from './picture.ts';
import { fullPlan, type Plan, planFrame } from './plan.ts';
import { RasteriserWatch } from './rasteriser.ts';
import { spillOf } from './spill.ts';
import type { Context, FrameStats, PaintMode } from './types.ts';

/** Under a clip of more rectangles than this, drawing everything costs up to twice a full repaint. */
const MAX_UNCULLED_RECTS = 64;
/** A GPU lets a shape's anti-aliasing out of a clip, by up to this many pixels. */
const CLIP_LEAK = 4;
/** In software, a scroll moves this many rows at a time, which keeps them in the processor's cache. */
const SCROLL_STRIP = 32;

/** What a frame owes the canvas, in device pixels: first the scrolls in order, then the damage. */
export interface Work {
  damage: Region;
  scrolls?: readonly Scroll[];
  pixelRatio: number;
}

export interface SurfaceObserver {
  painted(stats: FrameStats): void;
  closed?(): void;
}

/** The surface of each scheduler and each handle of the drop-in, and of their canvases. */
export const surfaces: WeakMap<object, Surface> = /* @__PURE__ */ new WeakMap();

/**
 * Plans damage and paints it: the only code that puts pixels on a user's canvas.
 * Every method that paints wants the context in its default state.
 */
export class Surface {
  readonly ctx: Context;
  readonly mode: PaintMode;
  readonly observers = new Set<SurfaceObserver>();
  readonly rasteriser: RasteriserWatch;
  readonly #maxPasses: number;
  #scratch: Context | undefined;

  constructor(ctx: Context, mode: PaintMode, maxPasses: number) {
    this.ctx = ctx;
    this.mode = mode;
    this.#maxPasses = maxPasses;
    this.rasteriser = new RasteriserWatch(ctx);
  }

  /** Whether the browser has changed rasterisers, so that the old pixels are no longer a full repaint's. */
  hasMoved(): boolean {
    if (!this.rasteriser.hasMoved()) return false;
    this.#releaseBitmaps();
    return true;
  }

  /** The damage is on the canvas, and not empty. */
  plan({ isCrowded }: Picture, { damage, pixelRatio }: Work): Plan {
    const { width, height } = this.ctx.canvas;
    if (this.hasMoved()) return fullPlan(width, height);
    const { mode } = this;
    return planFrame(damage, { width, height, pixelRatio, mode, maxPasses: this.#maxPasses, isCrowded });
  }

  /** Returns the plan that was carried out in the end. */
  paint(picture: Picture, plan: Plan, { scrolls = [] }: Work): Plan {
    if (plan.full) this.paintAll(picture);
    else {
      for (const scroll of scrolls) this.#scroll(scroll);
      for (const rects of plan.passes) this.#paintPart(picture, areaOf(rects));
    }
    this.rasteriser.painted();
    return this.hasMoved() ? this.paintAll(picture) : plan;
  }

  paintAll(picture: Picture): Plan {
    const plan = fullPlan(this.ctx.canvas.width, this.ctx.canvas.height);
    const area = areaOf(plan.passes[0]);
    this.#draw(this.ctx, picture, picture.drawingsIn(area), area);
    return plan;
  }

  /** Tells the observers of a frame that began at `start`. */
  report<Extra extends object>(damage: Region, plan: Plan, start: number, extra?: Extra): FrameStats {
    const rects = plan.passes.flat();
    const stats = {
      damage,
      rects,
      paintedPixels: rects.reduce((sum, { width, height }) => sum + width * height, 0),
      passes: plan.passes.length,
      full: plan.full,
      duration: performance.now() - start,
      ...extra,
    };
    for (const observer of this.observers) observer.painted(stats);
    return stats;
  }

  /** A context as wide as the canvas, on the same rasteriser. */
  createScratch(height: number = this.ctx.canvas.height): Context {
    return createScratch(this.ctx.canvas.width, height, this.ctx, !this.rasteriser.isOnGpu);
  }

  /** The canvas has a new bitmap. */
  reset(): void {
    this.#releaseBitmaps();
    this.rasteriser.reset();
  }

  close(): void {
    this.#releaseBitmaps();
    for (const observer of this.observers) observer.closed?.();
    this.observers.clear();
  }

  /** A clip changes how the shapes that cross it are anti-aliased, so the two exact ways draw them whole. */
  #paintPart(picture: Picture, area: Area): void {
    const drawings = picture.drawingsIn(area);
    if (this.mode === 'clip' && (picture.culls || area.rects.length <= MAX_UNCULLED_RECTS))
      this.#paintClipped(picture, drawings, area);
    else if (this.#arePortable(drawings, picture.background)) this.#paintAside(picture, drawings, area);
    else this.#paintInPlace(picture, drawings, area);
  }

  #paintClipped(picture: Picture, drawings: Drawing[], area: Area): void {
    const { ctx } = this;
    const leaks = (this.rasteriser.isOnGpu ? area.rects : []).map((rect) =>
      boxToRect(intersectBoxes(inflateBox(readRect(rect), CLIP_LEAK), this.#bounds)),
    );
    this.#sparing(leaks, area, () => {
      ctx.save();
      try {
        clipToRects(ctx, area.rects);
        this.#draw(ctx, picture, drawings, area);
      } finally {
        ctx.restore();
      }
    });
  }

  /** Draws on the scratch canvas, and takes only the area from it. */
  #paintAside(picture: Picture, drawings: Drawing[], area: Area): void {
    const scratch = this.#scratchOf(this.ctx.canvas.height);
    this.#draw(scratch, picture, drawings, area);
    for (const rect of area.rects) copyPixels(scratch, this.ctx, rect);
  }

  /** Draws on the canvas itself, which alone knows its page. */
  #paintInPlace(picture: Picture, drawings: Drawing[], area: Area): void {
    const spill = spillOf(drawings, area.rects, this.#bounds);
    this.#sparing(spill, area, () => this.#draw(this.ctx, picture, drawings, area));
  }

  /** Draws, and then puts back the old pixels of `spill`, but for those in the area. */
  #sparing(spill: Rect[], area: Area, draw: () => void): void {
    if (spill.length === 0) {
      draw();
      return;
    }
    const { ctx } = this;
    const scratch = this.#scratchOf(ctx.canvas.height);
    for (const rect of spill) copyPixels(ctx, scratch, rect);
    try {
      draw();
      for (const rect of area.rects) copyPixels(ctx, scratch, rect);
    } finally {
      for (const rect of spill) copyPixels(scratch, ctx, rect);
    }
  }

  get #bounds(): Box {
    return makeBox(0, 0, this.ctx.canvas.width, this.ctx.canvas.height);
  }

  #arePortable(drawings: Drawing[], background: string | undefined): boolean {
    if (!drawings.every(({ isPortable }) => isPortable)) return false;
    const scratch = this.#scratchOf(this.ctx.canvas.height);
    return background === undefined || parseColor(background, scratch) === parseColor(background, this.ctx);
  }

  #draw(ctx: Context, picture: Picture, drawings: Drawing[], area: Area): void {
    for (const { x, y, width, height } of area.rects) ctx.clearRect(x, y, width, height);
    if (picture.background !== undefined) {
      ctx.save();
      ctx.fillStyle = picture.background;
      for (const { x, y, width, height } of area.rects) ctx.fillRect(x, y, width, height);
      ctx.restore();
    }
    picture.draw(ctx, drawings, area);
  }

  #scroll(scroll: Scroll): void {
    const strip = this.rasteriser.isOnGpu ? this.ctx.canvas.height : SCROLL_STRIP;
    applyScroll(this.ctx, this.#scratchOf(strip), scroll, strip);
  }

  /** Made on first use. It holds nothing between frames, so a lost one is simply replaced. */
  #scratchOf(height: number): Context {
    const old = this.#scratch;
    if (old && !old.isContextLost?.() && old.canvas.height >= height) return old;
    if (old) release(old);
    this.#scratch = this.createScratch(height);
    return this.#scratch;
  }

  #releaseBitmaps(): void {
    if (this.#scratch) release(this.#scratch);
    this.#scratch = undefined;
  }
}

function areaOf(rects: readonly Rect[]): Area {
  return { rects, region: Region.fromRects(rects) };
}
