import type { Rect } from '@touchup/region';
import {
  type Box,
  bandsOf,
  checkChoice,
  checkFinite,
  checkFunction,
  checkInteger,
  denoise,
  EVERYWHERE,
  isEmptyBox,
  isRegion,
  makeBox,
  type Region,
  readUnboundedRect,
  stripsOf,
} from '@touchup/region/internal';
import { findStalePixels, readTolerance, type VerifyOptions } from '../debug/verify.ts';
import { checkCssColor, contextOf, globalOf } from '../page/canvas.ts';
import { listen, WindowWatchers, watchExports, watchPixelRatio, weakly } from '../page/events.ts';
import { FontWatcher } from '../page/fonts.ts';
import { FrameRequest } from '../page/frame-request.ts';
import { watchPointers } from '../page/pointers.ts';
import { aroundCall } from '../page/wrap-method.ts';
import { Surface, surfaces } from '../surface/surface.ts';
import type { Canvas, Cleanup, FrameStats, SchedulerOptions, Size } from '../types.ts';
import { CanvasSizer } from './layout.ts';
import { PendingWork } from './pending.ts';
import type { PictureHost, ScheduledPicture } from './picture-host.ts';
import { inkedPixels } from './space.ts';
import { StateGuard } from './state-guard.ts';

/**
 * Between frames, the context has this `lineDashOffset`, which nobody can see. Whatever wipes the bitmap resets that
 * too, and nothing else tells that a canvas has been given the size that it already had.
 */
const BITMAP_MARK = 2 ** -20;

export type LoopOptions = Omit<SchedulerOptions, 'paint'>;

/** Collects the damage to a picture, and repaints only that, once per animation frame. */
export class FrameLoop<C extends Canvas> {
  /** The canvas that it paints. */
  readonly canvas: C;
  readonly #surface: Surface;
  readonly #picture: ScheduledPicture;
  readonly #beforeFrame: ((time: number) => void) | undefined;
  readonly #sizer: CanvasSizer;
  readonly #nextFrame: FrameRequest;
  readonly #watchers: WindowWatchers;
  #pending: PendingWork;
  #time = 0;
  #activity: 'idle' | 'preparing' | 'painting' = 'idle';
  #isDisposed = false;

  /** The picture is asked nothing until this has returned. */
  constructor(canvas: C, options: LoopOptions, createPicture: (host: PictureHost) => ScheduledPicture) {
    const {
      mode = 'clip',
      maxPasses = 1,
      background,
      size,
      pixelRatio,
      settle = true,
      beforeFrame,
      onFrame,
    } = options;
    this.canvas = canvas;
    checkChoice('mode', mode, ['clip', 'exact']);
    checkInteger('maxPasses', maxPasses, 1);
    checkChoice('settle', settle, [true, false]);
    if (beforeFrame !== undefined) this.#beforeFrame = checkFunction('beforeFrame', beforeFrame);
    if (onFrame !== undefined) checkFunction('onFrame', onFrame);
    const ctx = contextOf(canvas);
    if (background !== undefined) checkCssColor('background', background, ctx);

    this.#sizer = new CanvasSizer(canvas, size, pixelRatio);
    this.#pending = new PendingWork(canvas.width, canvas.height);
    this.#nextFrame = new FrameRequest(canvas, (time) => this.#runFrame(time));
    this.#surface = new Surface(ctx, mode, maxPasses, () => this.#settle());
    this.#surface.settler.isOn = settle;
    this.#surface.rasteriser.suspect();
    if (onFrame) this.#surface.observers.add({ painted: (stats) => onFrame(stats) });
    surfaces().set(this, this.#surface).set(canvas, this.#surface);
    this.#picture = createPicture({
      surface: this.#surface,
      background,
      pixelRatio: () => this.pixelRatio,
      time: () => this.#time,
      isPainting: () => this.#activity === 'painting',
      damage: (box) => this.#damage(box),
      pendingDamage: () => this.#pending.peek(),
      expectDamage: () => this.#expectDamage(),
    });
    this.#watchers = new WindowWatchers(
      canvas,
      () => this.#watchPage(),
      () => {
        this.#nextFrame.cancel();
        this.#surface.reset();
        this.invalidate();
      },
    );
    this.requestFrame();
  }

  /** Keeps reactive proxies off it. */
  get [Symbol.toStringTag](): string {
    return 'PaintScheduler';
  }

  /** The canvas's size, in CSS pixels. */
  get size(): Size {
    return { ...this.#sizer.layout.size };
  }

  /** Device pixels per CSS pixel. */
  get pixelRatio(): number {
    return this.#sizer.layout.pixelRatio;
  }

  /** Marks an area, in CSS pixels, for repainting. With no argument it marks everything. */
  invalidate(area?: Rect | Region): void {
    this.#surface.cache?.drop();
    if (area === undefined) {
      this.#picture.forget?.();
      this.#damage(EVERYWHERE);
    } else if (isRegion(area)) {
      stripsOf(bandsOf(area)).visit((strip) => this.#invalidateBox(strip));
    } else {
      this.#invalidateBox(readUnboundedRect(area));
    }
  }

  /** Says that everything drawn in `viewport` has moved by (dx, dy), all in CSS pixels. */
  scroll(viewport: Rect, dx: number, dy: number): void {
    const toDevice = (css: number): number => denoise(css * this.pixelRatio);
    const box = readUnboundedRect(viewport, 'viewport');
    const moveX = toDevice(checkFinite('dx', dx));
    const moveY = toDevice(checkFinite('dy', dy));
    if (moveX === 0 && moveY === 0) return;
    this.#surface.cache?.drop();
    if (this.#mayShift && Number.isInteger(moveX) && Number.isInteger(moveY)) {
      const { left, top, right, bottom } = box;
      this.#pending.scroll(
        makeBox(toDevice(left), toDevice(top), toDevice(right), toDevice(bottom)),
        moveX,
        moveY,
      );
      if (!this.#pending.isEmpty) this.#expectDamage();
    } else {
      this.#invalidateBox(box);
    }
  }

  /**
   * Fixes the size, in CSS pixels, and the pixel ratio if one is given. With no argument, it goes back to what the options
   * say, which by default is to follow the element. Repaints before the browser next does.
   */
  resize(size?: Size, pixelRatio?: number): void {
    if (this.#isDisposed) return;
    if (size === undefined && pixelRatio === undefined) this.#sizer.reset();
    else this.#sizer.fix(size as Size, pixelRatio);
    if (this.#activity !== 'idle') this.requestFrame();
    else if (this.#applyLayout()) queueMicrotask(() => this.flush());
  }

  /** Asks for a frame without damage, so that `beforeFrame` runs. */
  requestFrame(): void {
    if (this.#isDisposed) return;
    this.#watchers.follow();
    this.#nextFrame.request();
  }

  /** Paints now. Returns undefined if nothing was due. */
  flush(): FrameStats | undefined {
    return this.#runFrame(globalOf(this.canvas).performance.now());
  }

  /** The device pixels that differ from a full repaint, pending damage aside. The canvas is left as it is. */
  verify(options: VerifyOptions = {}): Region {
    const tolerance = readTolerance(options);
    if (this.#isDisposed || this.#activity !== 'idle')
      throw new Error('verify cannot run during a frame or after dispose');
    this.#noticeChanges();
    this.#during('preparing', () => this.#picture.catchUp?.());
    return this.#during('painting', () => {
      const [ignored, { scrolls }] = [this.#pending.peek(), this.#pending];
      return findStalePixels(this.#surface, this.#picture, { tolerance, ignored, scrolls });
    });
  }

  /** Lets go of everything. The canvas keeps its pixels and its size on the page, and later calls paint nothing. */
  dispose(): void {
    try {
      this.#settleShifts();
    } finally {
      this.#close();
    }
  }

  /** Moved pixels are not byte-exact for curves that crossed the canvas's edge, until they are settled. */
  get #mayShift(): boolean {
    return (this.#surface.mode === 'clip' || this.#surface.settler.isOn) && this.#activity !== 'painting';
  }

  /** One frame: take the damage, plan it, paint it, report it. */
  #runFrame(time: number): FrameStats | undefined {
    if (this.#isDisposed || this.#activity !== 'idle') return undefined;
    const start = performance.now();
    this.#prepare(time);
    if (this.#isDisposed || this.#pending.isEmpty) return undefined;
    return this.#paintPending(start);
  }

  #paintPending(start: number): FrameStats {
    const work = { ...this.#pending.take(), pixelRatio: this.pixelRatio };
    const plan = this.#surface.plan(this.#picture, work);
    try {
      this.#during('painting', () => this.#surface.paint(this.#picture, plan, work));
    } catch (error) {
      // The damage waits for the next paint. Asking for one would fail again on every frame.
      for (const rect of plan.passes.flat()) this.#pending.tracker.add(rect);
      this.#nextFrame.cancel();
      throw error;
    }
    return this.#surface.report(work.damage, plan, start, this.#picture.takeStats?.());
  }

  /** Paints the last frame once more, in full. If another is on its way, that is brought forward instead. */
  #settle(): void {
    if (this.#isDisposed || this.#activity !== 'idle') return;
    this.#surface.rasteriser.suspect();
    this.#surface.cache?.drop();
    this.#pending.damage(EVERYWHERE);
    if (this.#nextFrame.isPending) this.flush();
    else this.#paintPending(performance.now());
  }

  #settleShifts(): void {
    if (this.#surface.settler.shifts > 0) this.#settle();
  }

  /** Brings the damage up to date. What is invalidated here needs no frame of its own. */
  #prepare(time: number): void {
    this.#nextFrame.cancel();
    this.#during('preparing', () => {
      this.#watchers.follow();
      this.#applyLayout();
      this.#noticeChanges();
      this.#beforeFrame?.(time);
      this.#picture.catchUp?.();
      if (this.#isDisposed || this.#pending.isEmpty) return;
      this.#time = time;
      this.#picture.willPaint?.();
    });
    if (this.#picture.isBehind) this.requestFrame();
  }

  /** Looks for what changes without an event. */
  #noticeChanges(): void {
    FontWatcher.of(this.canvas).poll();
    if (this.#surface.ctx.lineDashOffset === 0) this.#loseBitmap();
    if (this.#surface.updateRasteriser()) this.#damage(EVERYWHERE);
  }

  #watchPage(): Cleanup[] {
    const { canvas } = this;
    const { ctx, rasteriser, settler } = this.#surface;
    // A new size wipes the bitmap, so it is repainted at once, before the browser shows it.
    const followLayout = (): void => {
      if (this.#applyLayout()) this.flush();
    };
    const view = globalOf(canvas);
    return [
      this.#sizer.observe(followLayout),
      weakly(followLayout, (listener) => watchPixelRatio(view, listener)),
      weakly(
        () => this.invalidate(),
        (listener) => FontWatcher.of(canvas).listen(listener),
      ),
      // A restored context is blank, and a background tab may drop a bitmap without saying so.
      listen(canvas, 'contextrestored', () => this.#loseBitmap()),
      weakly(
        () => this.#loseBitmap(),
        (listener) => listen(view.document, 'visibilitychange', listener),
      ),
      aroundCall(ctx, 'getImageData', {
        before: () => this.#settleShifts(),
        after: () => {
          rasteriser.read();
          if (rasteriser.isOnGpu && rasteriser.canSwitch) this.#expectDamage();
        },
      }),
      ...watchExports(canvas, () => settler.isDue && this.#settle()),
      weakly(
        () => {},
        () => watchPointers(view),
      ),
    ];
  }

  #loseBitmap(): void {
    this.#surface.reset();
    this.#damage(EVERYWHERE);
  }

  #applyLayout(): boolean {
    if (!this.#sizer.apply()) return false;
    this.#surface.reset();
    this.#surface.rasteriser.suspect();
    this.#picture.resized?.();
    this.#pending = new PendingWork(this.canvas.width, this.canvas.height);
    return true;
  }

  #invalidateBox(cssBox: Box): void {
    if (!isEmptyBox(cssBox)) this.#damage(inkedPixels(cssBox, this.pixelRatio));
  }

  #damage(deviceBox: Box): void {
    this.#pending.damage(deviceBox);
    if (!this.#pending.isEmpty) this.#expectDamage();
  }

  #expectDamage(): void {
    if (this.#activity !== 'preparing') this.requestFrame();
  }

  /** Runs users' code, which may call back into the scheduler, even to dispose of it. */
  #during<T>(activity: 'preparing' | 'painting', work: () => T): T {
    const { ctx } = this.#surface;
    const isPainting = activity === 'painting';
    this.#activity = activity;
    if (isPainting) ctx.lineDashOffset = 0;
    try {
      return work();
    } finally {
      if (isPainting) ctx.lineDashOffset = BITMAP_MARK;
      this.#activity = 'idle';
      if (this.#isDisposed) this.#close();
    }
  }

  #close(): void {
    this.#isDisposed = true;
    this.#nextFrame.cancel();
    if (this.#activity !== 'idle') return;
    this.#watchers.leave();
    this.#surface.close();
    if (surfaces().get(this.canvas) !== this.#surface) return;
    surfaces().delete(this.canvas);
    this.#sizer.release();
    this.#surface.ctx.lineDashOffset = 0;
    StateGuard.around(this.#surface.ctx).remove();
  }
}
