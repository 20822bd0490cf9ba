import type { Rect } from '@touchup/region';
import {
  type Box,
  boxArea,
  boxToRect,
  inflateBox,
  intersectBoxes,
  makeBox,
  Region,
  readRect,
} from '@touchup/region/internal';
import { createScratch, NoScratchError, parseColor, release } from '../page/canvas.ts';
import { shared } from '../page/shared.ts';
import type { Canvas, Context, FrameStats, PaintMode } from '../types.ts';
import { copyPixels, flushCalls } from './blit.ts';
import type { DrawingCache } from './drawing-cache.ts';
import { inkOverflowOf } from './ink-overflow.ts';
import { draw, drawClipped, type PaintJob } from './paint-job.ts';
import { type Area, areaOf, type Picture, pixelsIn } from './picture.ts';
import { fullPlan, type Plan, planFrame } from './plan.ts';
import { CLIP_LEAK, RasteriserDetector } from './rasteriser.ts';
import { type Scroll, Scroller } from './scroll.ts';
import { Settler } from './settler.ts';

/** Under a clip of more rectangles than this, drawing everything costs up to twice a full repaint. */
const MAX_UNCULLED_RECTS = 64;

/** Layers put the box around damage together sooner than its parts, once it fills this share of that. */
const DENSE_DAMAGE = 0.4;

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
export const surfaces = (): WeakMap<object, Pick<Surface, 'observers'>> =>
  shared('surfaces', () => new WeakMap());

/**
 * Plans damage and paints it, for a painter, a Scene and the drop-in alike.
 * Every method that paints wants the context in its default state.
 */
export class Surface {
  readonly ctx: Context;
  readonly canvas: Canvas;
  readonly mode: PaintMode;
  observers = new Set<SurfaceObserver>();
  readonly rasteriser: RasteriserDetector;
  readonly settler: Settler;
  /** For a picture of several drawings. Whoever changes those puts it here, and tells it so. */
  cache: DrawingCache | undefined;
  /** Whether pixels have been moved, or put together from layers, since the last full repaint. */
  isShifted = false;
  /** Whether a part has to be multisampled, as the whole picture is. */
  isMultisampled = false;
  /** Counts the pixels that are saved and put back around drawings, for whoever weighs that. */
  preservedPixels = 0;
  readonly #maxPasses: number;
  // Each is made on first use.
  #madeScratch: Context | undefined;
  #scroller: Scroller | undefined;

  /** `onRest` is called when it is time to `repaint`, if the settler has been switched on. */
  constructor(ctx: Context, mode: PaintMode, maxPasses: number, onRest: () => void) {
    this.ctx = ctx;
    this.canvas = ctx.canvas;
    this.mode = mode;
    this.#maxPasses = maxPasses;
    this.rasteriser = new RasteriserDetector(ctx);
    this.settler = new Settler(onRest);
  }

  /** Follows a switch of rasterisers. Returns whether there was one, so that the old pixels are no longer a full repaint's. */
  updateRasteriser(): boolean {
    if (!this.rasteriser.hasSwitched()) return false;
    this.releaseBitmaps();
    return true;
  }

  /** The damage is on the canvas, and not empty. */
  plan(picture: Picture, { damage, pixelRatio }: Work): Plan {
    const { width, height } = this.canvas;
    if (this.updateRasterisation(picture) || this.rasteriser.maySwitchInPainting)
      return fullPlan(width, height);
    const { cache } = this;
    const around = { full: false, passes: [[damage.bounds]] };
    if (cache?.isApproximate && damage.area >= DENSE_DAMAGE * boxArea(readRect(damage.bounds))) return around;
    const plan = this.planFor(damage, pixelRatio, picture.isCrowded);
    return plan.full && cache?.isComposing ? around : plan;
  }

  /** By the damage alone. */
  planFor(damage: Region, pixelRatio: number, isCrowded?: boolean): Plan {
    const { width, height } = this.canvas;
    return planFrame(damage, {
      width,
      height,
      pixelRatio,
      mode: this.mode,
      maxPasses: this.#maxPasses,
      isCrowded,
    });
  }

  /** The plan becomes a full one if that turns out to be needed, so that it holds all that is touched, also after an error. */
  paint(picture: Picture, plan: Plan, { scrolls = [] }: Work): void {
    const repaint = (): void => {
      Object.assign(plan, fullPlan(this.canvas.width, this.canvas.height));
      this.repaint(picture);
    };
    const isShift = scrolls.length > 0 || !!this.cache?.isApproximate;
    this.isShifted ||= isShift;
    if (!plan.full) plan.failure = this.#paintParts(picture, plan, scrolls);
    if (plan.full || plan.failure) repaint();
    else {
      this.rasteriser.painted();
      this.settler.paintedInPart(isShift);
    }
    if (this.updateRasterisation(picture)) repaint();
  }

  /** Paints everything, plainly and on the canvas itself. The pixels of `preserved` are left as they are. */
  repaint(picture: Picture, preserved: readonly Rect[] = []): void {
    this.settler.clear();
    this.isShifted = false;
    this.#scroller?.forget();
    this.#preserving(preserved, [], () => this.drawAll(picture));
    this.cache?.repainted();
    this.rasteriser.painted();
  }

  /** A GPU rasterises calls together, and they bear on each other. This keeps those so far apart from the next. */
  endBatch(): void {
    if (this.rasteriser.isOnGpu) copyPixels(this.ctx, this.#scratch, { x: 0, y: 0, width: 1, height: 1 });
  }

  /** The pixels of a repaint, for one who takes them back. */
  drawAll(picture: Picture, clip?: readonly Rect[]): void {
    const area = { ...areaOf([boxToRect(this.bounds)]), isFullRepaint: true };
    const job = { picture, area, drawings: picture.drawingsIn(area) };
    if (clip) drawClipped(this.ctx, job, clip);
    else draw(this.ctx, job);
  }

  /** Tells the observers of a frame that began at `start`. */
  report(damage: Region, plan: Plan, start: number, extra?: object): FrameStats {
    const rects = plan.passes.flat();
    const stats = {
      damage,
      rects,
      paintedPixels: pixelsIn(rects),
      passes: plan.passes.length,
      full: plan.full,
      duration: performance.now() - start,
      ...extra,
    };
    for (const observer of this.observers) observer.painted(stats);
    return stats;
  }

  /** A context as large as the canvas, on the same rasteriser. */
  createScratch(): Context {
    return createScratch(this.canvas.width, this.canvas.height, this.ctx, !this.rasteriser.isOnGpu);
  }

  /** The canvas has a new bitmap. */
  reset(): void {
    this.releaseBitmaps();
    this.rasteriser.reset();
    this.settler.clear();
  }

  close(): void {
    this.reset();
    for (const observer of this.observers) observer.closed?.();
    this.observers.clear();
  }

  /** Follows the rasteriser and multisampling. Returns whether either has changed edges all over the canvas since the last call. */
  updateRasterisation(picture: Picture): boolean {
    const hasSwitched = this.updateRasteriser();
    if (this.cache?.isApproximate) return hasSwitched;
    const wasMultisampled = this.isMultisampled;
    this.isMultisampled =
      this.mode === 'exact' && this.rasteriser.mayMultisample && !!picture.isMultisampled?.();
    if (this.isMultisampled === wasMultisampled) return hasSwitched;
    this.cache?.drop();
    return true;
  }

  /** Returns the error if that takes a scratch canvas, and there is none to be had. */
  #paintParts(picture: Picture, { passes }: Plan, scrolls: readonly Scroll[]): Error | undefined {
    try {
      if (scrolls.length > 0) this.#scroll(scrolls);
      this.#scroller?.willPaint(passes.flat());
      for (const rects of passes) this.paintPart(this.#jobFor(picture, areaOf(rects)));
      return undefined;
    } catch (error) {
      if (error instanceof NoScratchError) return error;
      throw error;
    }
  }

  /** A clip changes how the shapes that cross it are anti-aliased, so the exact ways draw them whole. */
  paintPart(job: PaintJob): void {
    const { picture, area } = job;
    job.isMultisampled ??= this.isMultisampled;
    if (job.isContained) draw(this.ctx, job);
    else if (
      job.mayClip ||
      (this.mode === 'clip' && (picture.culls || area.rects.length <= MAX_UNCULLED_RECTS))
    )
      this.#paintClipped(job);
    else if (this.#isPortable(job)) this.#paintOffscreen(job);
    else this.#paintInPlace(job);
  }

  #jobFor(picture: Picture, area: Area): PaintJob {
    return this.cache?.jobFor(picture, area) ?? { picture, area, drawings: picture.drawingsIn(area) };
  }

  #paintClipped(job: PaintJob): void {
    const { area } = job;
    const reach = intersectBoxes(inflateBox(readRect(area.region.bounds), CLIP_LEAK), this.bounds);
    this.#preserving(this.rasteriser.isOnGpu ? [boxToRect(reach)] : [], area.rects, () =>
      drawClipped(this.ctx, job, area.rects),
    );
  }

  /** Draws on the scratch canvas, and takes only the area from it. */
  #paintOffscreen(job: PaintJob): void {
    const scratch = this.#scratch;
    const { rects } = job.area;
    draw(scratch, job);
    for (const rect of rects) copyPixels(scratch, this.ctx, rect);
  }

  /** Draws on the canvas itself, which alone knows its page. */
  #paintInPlace(job: PaintJob): void {
    const { rects } = job.area;
    this.#preserving(inkOverflowOf(job.drawings, rects, this.bounds), rects, () => draw(this.ctx, job));
  }

  /** Draws the whole canvas on another of its size, and leaves this one as it is. */
  drawOn(target: Context, job: PaintJob): void {
    job.isMultisampled ??= this.isMultisampled;
    if (this.#isPortable(job)) draw(target, job);
    else this.drawAside(job, () => this.#save(job.area.rects, target));
  }

  /** Draws on the canvas for `take` to copy from, and then puts back all its pixels that are not `expendable`. */
  drawAside(job: PaintJob, take: () => void, expendable = Region.empty): void {
    const { rects, region } = job.area;
    const inked = region.union(Region.fromRects(inkOverflowOf(job.drawings, rects, this.bounds)));
    job.isMultisampled ??= this.isMultisampled;
    this.#preserving([...inked.subtract(expendable)], [], () => {
      draw(this.ctx, job);
      take();
    });
  }

  /** Draws, and then puts back the old pixels of `overflow`, but for those in `kept`. */
  #preserving(overflow: readonly Rect[], kept: readonly Rect[], paint: () => void): void {
    if (overflow.length === 0) {
      paint();
      return;
    }
    // Around one rectangle there is just a rim. A GPU may put that back before it draws what leaks out of a clip.
    if (kept.length === 1 && !this.rasteriser.isOnGpu) {
      this.#preserving([...Region.fromRects(overflow).subtract(kept[0])], [], paint);
      return;
    }
    const { ctx } = this;
    const scratch = this.#scratch;
    this.preservedPixels += pixelsIn(overflow);
    this.#save(overflow, scratch);
    try {
      paint();
      for (const rect of kept) copyPixels(ctx, scratch, rect);
    } finally {
      for (const rect of overflow) copyPixels(scratch, ctx, rect);
    }
  }

  #save(rects: readonly Rect[], target: Context): void {
    for (const rect of rects) copyPixels(this.ctx, target, rect);
    if (!this.rasteriser.isOnGpu) flushCalls(target);
  }

  get bounds(): Box {
    return makeBox(0, 0, this.canvas.width, this.canvas.height);
  }

  #isPortable({ drawings, picture: { background } }: PaintJob): boolean {
    if (!drawings.every(({ isPortable }) => isPortable)) return false;
    const scratch = this.#scratch;
    return background === undefined || parseColor(background, scratch) === parseColor(background, this.ctx);
  }

  #scroll(scrolls: readonly Scroll[]): void {
    if (!this.#scroller || this.#scroller.ring.isContextLost?.()) {
      const ring = this.createScratch();
      ring.canvas.addEventListener('contextlost', () => this.releaseBitmaps());
      this.#scroller = new Scroller(this.ctx, ring);
    }
    this.#scroller.scroll(scrolls);
  }

  /** It holds nothing between frames, so a lost one is simply replaced. */
  get #scratch(): Context {
    if (!this.#madeScratch || this.#madeScratch.isContextLost?.()) this.#madeScratch = this.createScratch();
    return this.#madeScratch;
  }

  /** They are made again when they are needed. */
  releaseScratches(): void {
    for (const bitmap of [this.#madeScratch, this.#scroller?.ring]) if (bitmap) release(bitmap);
    this.#madeScratch = this.#scroller = undefined;
  }

  releaseBitmaps(): void {
    this.releaseScratches();
    this.cache?.drop();
  }
}
