import type { Rect } from '@touchup/region';
import {
  type Box,
  bandsOf,
  checkChoice,
  checkFinite,
  checkFunction,
  checkInteger,
  checkNumber,
  checkObject,
  denoise,
  isEmptyBox,
  makeBox,
  Region,
  readUnboundedRect,
  stripsOf,
} from '@touchup/region/internal';
import { globalOf } from './canvas.ts';
import { FrameRequest } from './frame-request.ts';
import { Sizer } from './layout.ts';
import { type Cleanup, FontWatcher, watchBitmapLoss, watchPixelRatio } from './page-events.ts';
import { PendingWork } from './pending.ts';
import { planFrame } from './plan.ts';
import { type Painter, Renderer } from './renderer.ts';
import { inkedPixels } from './space.ts';
import type { Canvas, Context, FrameStats, PaintMode, SchedulerOptions, Size } from './types.ts';
import { CLIP_TOLERANCE, findStalePixels } from './verify.ts';

/** Collects damage to a canvas, and repaints only that, once per animation frame. */
export class PaintScheduler<C extends Canvas = HTMLCanvasElement> {
  readonly canvas: C;
  /** @internal */
  readonly frameListeners = new Set<(stats: FrameStats) => void>();
  /** @internal Run by `dispose`. */
  readonly cleanups: Set<Cleanup>;
  /** @internal */
  readonly fonts: FontWatcher;
  /** @internal For the planner. */
  isCrowded = false;

  readonly #mode: PaintMode;
  readonly #maxPasses: number;
  readonly #beforeFrame: ((time: number) => void) | undefined;
  readonly #renderer: Renderer;
  readonly #sizer: Sizer;
  readonly #nextFrame: FrameRequest;
  #pending: PendingWork;
  #lastFrameTime = 0;
  #activity: 'idle' | 'preparing' | 'painting' = 'idle';
  #isDisposed = false;

  constructor(canvas: C, options: SchedulerOptions<C>) {
    const {
      paint,
      mode = 'clip',
      maxPasses = 1,
      background,
      size,
      pixelRatio,
      beforeFrame,
      onFrame,
    } = checkObject('options', options);
    this.canvas = canvas;
    this.#mode = checkChoice('mode', mode, ['clip', 'exact']);
    this.#maxPasses = checkInteger('maxPasses', maxPasses, 1);
    if (beforeFrame !== undefined) this.#beforeFrame = checkFunction('beforeFrame', beforeFrame);
    if (onFrame !== undefined) this.frameListeners.add(checkFunction('onFrame', onFrame));
    this.#renderer = new Renderer(canvas, checkFunction('paint', paint) as Painter, mode, background);
    this.#sizer = new Sizer(canvas, size, pixelRatio);
    this.#pending = new PendingWork(canvas.width, canvas.height);
    this.#nextFrame = new FrameRequest(globalOf(canvas), (time) => this.#runFrame(time));

    // A new size wipes the bitmap, so it is repainted at once, before the browser shows it.
    const followLayout = (): void => {
      if (this.#applyLayout()) this.flush();
    };
    this.#sizer.observe(followLayout);
    this.fonts = new FontWatcher(canvas, () => this.invalidate());
    this.cleanups = new Set([
      watchPixelRatio(canvas, followLayout),
      ...watchBitmapLoss(canvas, () => this.invalidate()),
      this.fonts.stop,
      () => this.#sizer.stop(),
      () => this.#renderer.dispose(),
    ]);
    this.requestFrame();
  }

  /** In CSS pixels. */
  get size(): Size {
    return { ...this.#sizer.layout.size };
  }

  /** @internal Firefox refuses a second `getContext` on a canvas that was transferred to a worker. */
  get ctx(): Context {
    return this.#renderer.ctx;
  }

  get pixelRatio(): number {
    return this.#sizer.layout.pixelRatio;
  }

  /** Marks an area, in CSS pixels, for repainting. With no argument it marks everything. */
  invalidate(area?: Rect | Region): void {
    if (area === undefined) {
      this.#pending.damageAll();
      this.#requestIfDue();
    } else if (area instanceof Region) {
      stripsOf(bandsOf(area)).visit((strip) => this.#invalidateBox(strip));
    } else {
      this.#invalidateBox(readUnboundedRect(area));
    }
  }

  /** @internal */
  invalidatePixels(deviceBox: Box): void {
    this.#pending.damage(deviceBox);
    this.#requestIfDue();
  }

  /** Says that everything drawn in `viewport` has moved by (dx, dy), all in CSS pixels. */
  scroll(viewport: Rect, dx: number, dy: number): void {
    const toDevice = (css: number): number => denoise(css * this.pixelRatio);
    const box = readUnboundedRect(viewport);
    const moveX = toDevice(checkFinite('dx', dx));
    const moveY = toDevice(checkFinite('dy', dy));
    if (moveX === 0 && moveY === 0) return;
    // Moved pixels are not byte-exact for curves that crossed the canvas's edge.
    if (
      this.#mode === 'clip' &&
      this.#activity !== 'painting' &&
      Number.isInteger(moveX) &&
      Number.isInteger(moveY)
    ) {
      const { left, top, right, bottom } = box;
      this.#pending.scroll(
        makeBox(toDevice(left), toDevice(top), toDevice(right), toDevice(bottom)),
        moveX,
        moveY,
      );
      this.#requestIfDue();
    } else {
      this.#invalidateBox(box);
    }
  }

  /** Fixes the size, in CSS pixels, and the pixel ratio if one is given. Repaints before the browser next does. */
  resize(size: Size, pixelRatio?: number): void {
    if (this.#isDisposed) return;
    this.#sizer.fix(size, pixelRatio);
    if (this.#activity !== 'idle') this.requestFrame();
    else if (this.#applyLayout()) queueMicrotask(() => this.flush());
  }

  /** Asks for a frame without damage, so that `beforeFrame` runs. */
  requestFrame(): void {
    if (!this.#isDisposed) this.#nextFrame.request();
  }

  /** @internal Asks for a frame, unless one is being prepared that will take the damage. */
  expectDamage(): void {
    if (this.#activity !== 'preparing') this.requestFrame();
  }

  /** Paints now. Returns undefined if nothing was due. */
  flush(): FrameStats | undefined {
    return this.#runFrame(globalOf(this.canvas).performance.now());
  }

  /** The device pixels that differ from a full repaint, pending damage aside. The canvas is left as it is. */
  verify(options: { tolerance?: number } = {}): Region {
    const { tolerance = this.#mode === 'clip' ? CLIP_TOLERANCE : 0 } = checkObject('options', options);
    checkNumber('tolerance', tolerance, 0, 255);
    if (this.#isDisposed || this.#activity !== 'idle')
      throw new Error('verify cannot run during a frame or after dispose');
    this.fonts.poll();
    const stale = this.#during('painting', () =>
      findStalePixels(
        this.#renderer,
        this.#sizer.layout,
        this.#pending.scrolls,
        this.#lastFrameTime,
        tolerance,
      ),
    );
    return stale.subtract(this.#pending.peekDamage());
  }

  /** Lets go of everything. The canvas keeps its pixels, and later calls paint nothing. */
  dispose(): void {
    this.#isDisposed = true;
    this.#nextFrame.cancel();
    if (this.#activity !== 'idle') return;
    for (const cleanup of this.cleanups) cleanup();
    this.cleanups.clear();
    this.frameListeners.clear();
  }

  /** One frame: take the damage, plan it, paint it, report it. */
  #runFrame(time: number): FrameStats | undefined {
    if (this.#isDisposed || this.#activity !== 'idle') return undefined;
    const start = performance.now();
    this.#prepare(time);
    if (this.#isDisposed || this.#pending.isEmpty) return undefined;

    const { damage, scrolls } = this.#pending.take();
    const { layout } = this.#sizer;
    const { isCrowded } = this;
    const plan = planFrame(damage, { ...layout, mode: this.#mode, maxPasses: this.#maxPasses, isCrowded });
    const rects = plan.passes.flat();
    try {
      this.#during('painting', () => this.#renderer.render(plan, scrolls, layout.pixelRatio, time));
    } catch (error) {
      // The damage waits for the next paint. Asking for one would fail again on every frame.
      this.#pending.restore(rects);
      this.#nextFrame.cancel();
      throw error;
    }
    this.#lastFrameTime = time;

    const stats = {
      damage,
      rects,
      paintedPixels: rects.reduce((sum, { width, height }) => sum + width * height, 0),
      passes: plan.passes.length,
      full: plan.full,
      duration: performance.now() - start,
    };
    for (const listener of this.frameListeners) listener(stats);
    return stats;
  }

  /** Brings the damage up to date. What is invalidated here needs no frame of its own. */
  #prepare(time: number): void {
    this.#nextFrame.cancel();
    this.#during('preparing', () => {
      this.#applyLayout();
      this.fonts.poll();
      this.#beforeFrame?.(time);
    });
  }

  #applyLayout(): boolean {
    if (!this.#sizer.apply()) return false;
    this.#renderer.releaseBuffer();
    this.#pending = new PendingWork(this.canvas.width, this.canvas.height);
    return true;
  }

  #invalidateBox(cssBox: Box): void {
    if (!isEmptyBox(cssBox)) this.invalidatePixels(inkedPixels(cssBox, this.pixelRatio));
  }

  #requestIfDue(): void {
    if (!this.#pending.isEmpty) this.expectDamage();
  }

  /** Runs users' code, which may call back into the scheduler, even to dispose of it. */
  #during<T>(activity: 'preparing' | 'painting', work: () => T): T {
    this.#activity = activity;
    try {
      return work();
    } finally {
      this.#activity = 'idle';
      if (this.#isDisposed) this.dispose();
    }
  }
}
