import {
  type Canvas,
  type Cleanup,
  type Context,
  type ElementCanvas,
  globalOf,
  isElement,
  readTolerance,
  type SurfaceObserver,
  scratchCanvases,
  shared,
  surfaces,
  tagOf,
} from '@touchup/paint/internal';
import { checkChoice, checkFunction, checkObject, Region, wrongType } from '@touchup/region/internal';
import { Accelerator } from './accelerator.ts';
import { holdHooks } from './hooks/lifetime.ts';
import { accelerators, adopters, awaited } from './hooks/registry.ts';
import { isCanvasTag } from './resources/images.ts';
import { setOwner } from './resources/owner.ts';
import type { AccelerateOptions, AutoFrameStats, Handle } from './types.ts';

/** `accelerateAll` leaves a canvas of at most this many pixels alone, unless it is in the page. */
const SCRATCH_AREA = 256 * 256;

interface Acceleration {
  /** Made when the canvas is first drawn on. Asking for its context before the app does would decide its settings. */
  accelerator?: Accelerator;
  readonly handle: Handle<Canvas>;
  readonly observers: Set<SurfaceObserver>;
  /** Who wants it: each `accelerateAll`, and `accelerate` with each of its listeners or with none. */
  readonly claims: Set<unknown>;
  settles: boolean;
  /** Makes the accelerator, unless there is one. */
  attach(ctx: Context): Accelerator;
}

const accelerations = new WeakMap<Canvas, Acceleration>();
/** Their handles were disposed of by hand, so `accelerateAll` does not take them again. */
const dismissed = new WeakSet<Canvas>();
/** Lets go of the hooks for a canvas that was thrown away without `dispose`. */
const hookFinalizer = /* @__PURE__ */ new FinalizationRegistry(runAll);

/** Two recorders on one context would replay into each other, so the first copy of the library to be used serves all. */
const dropIn = (): { one: typeof accelerateOne; all: typeof accelerateEach } =>
  shared('drop-in', () => ({ one: accelerateOne, all: accelerateEach }));

/** Makes a canvas repaint only what differs from its last frame. The code that draws on it stays as it is. */
export function accelerate<C extends Canvas = ElementCanvas>(
  canvas: C,
  options: AccelerateOptions<NoInfer<C>> = {},
): Handle<C> {
  return dropIn().one(canvas, options);
}

/**
 * Watches every 2D canvas of this window or worker that is drawn on from now, but for small scratch ones, and
 * accelerates those that are redrawn at a cost worth saving. Where there are no canvases, it does nothing.
 */
export function accelerateAll(options: AccelerateOptions = {}): {
  /** Stops watching, and hands back each canvas that no other call has asked for. */
  dispose(): void;
} {
  return dropIn().all(options);
}

function accelerateOne<C extends Canvas>(canvas: C, options: AccelerateOptions<NoInfer<C>>): Handle<C> {
  const { observer, settle } = readOptions(options);
  if (!isCanvasTag(tagOf(canvas))) throw wrongType('canvas', 'a canvas or an OffscreenCanvas', canvas);
  const acceleration = accelerations.get(canvas) ?? start(canvas);
  const { accelerator, handle, observers, claims } = acceleration;
  if (observer && !claims.has(options.onFrame)) observers.add(observer);
  claims.add(options.onFrame);
  setSettling(acceleration, settle);
  if (accelerator) accelerator.start();
  else awaited.canvases.set(canvas, (ctx) => acceleration.attach(ctx).start());
  return handle as Handle<C>;
}

function setSettling(acceleration: Acceleration, settle: boolean = acceleration.settles): void {
  acceleration.settles = settle;
  acceleration.accelerator?.setSettling(settle);
}

function accelerateEach(options: AccelerateOptions): { dispose(): void } {
  const { observer, settle } = readOptions(options);
  if (!globalThis.CanvasRenderingContext2D && !globalThis.OffscreenCanvasRenderingContext2D)
    return { dispose() {} };
  const taken = new Set<WeakRef<Acceleration>>();
  const finalizer = new FinalizationRegistry<WeakRef<Acceleration>>((ref) => taken.delete(ref));

  function adopt(ctx: Context): void {
    const { canvas } = ctx;
    const acceleration = accelerations.get(canvas) ?? (isWorthAdopting(canvas) ? start(canvas) : undefined);
    if (!acceleration || acceleration.claims.has(adopt)) return;
    acceleration.claims.add(adopt);
    if (observer) acceleration.observers.add(observer);
    setSettling(acceleration, settle);
    acceleration.attach(ctx);
    const ref = new WeakRef(acceleration);
    taken.add(ref);
    finalizer.register(acceleration, ref);
  }

  const releaseHooks = holdHooks([globalThis]);
  adopters.add(adopt);
  return {
    dispose(): void {
      adopters.delete(adopt);
      for (const ref of taken) {
        const acceleration = ref.deref();
        if (observer) acceleration?.observers.delete(observer);
        if (!acceleration?.claims.delete(adopt) || acceleration.claims.size > 0) continue;
        acceleration.handle.dispose();
        dismissed.delete(acceleration.handle.canvas);
      }
      taken.clear();
      releaseHooks();
    },
  };
}

function isWorthAdopting(canvas: Canvas): boolean {
  if (scratchCanvases().has(canvas) || surfaces().has(canvas) || dismissed.has(canvas)) return false;
  return canvas.width * canvas.height > SCRATCH_AREA || (isElement(canvas) && canvas.isConnected);
}

function start(canvas: Canvas): Acceleration {
  const views = [globalThis, globalOf(canvas)];
  const cleanups = [holdHooks(views), countAsAwaited()];
  const observers = new Set<SurfaceObserver>();
  function attach(ctx: Context): Accelerator {
    if (acceleration.accelerator) return acceleration.accelerator;
    awaited.canvases.delete(canvas);
    const waiting = cleanups.splice(0, cleanups.length, holdHooks(views, ctx));
    runAll(waiting);
    const accelerator = new Accelerator(ctx, observers);
    cleanups.push(register(new WeakRef(accelerator)));
    accelerator.setSettling(acceleration.settles);
    setOwner(ctx, accelerator);
    acceleration.accelerator = accelerator;
    return accelerator;
  }
  const handle: Handle<Canvas> & Record<symbol, unknown> = {
    // Keeps reactive proxies off it.
    [Symbol.toStringTag]: 'Handle',
    // For `toEqualFullRepaint`, which must not pass for want of anything to check.
    [Symbol.for('touchup.isVerifiable')]: () => !!acceleration.accelerator?.isVerifiable,
    canvas,
    flush: () => acceleration.accelerator?.flush(),
    invalidate: () => acceleration.accelerator?.invalidate(),
    verify(options = {}) {
      const tolerance = readTolerance(options);
      if (accelerations.get(canvas) !== acceleration) throw new Error('verify cannot run after dispose');
      return acceleration.accelerator?.verify(tolerance) ?? Region.empty;
    },
    dispose(): void {
      if (accelerations.get(canvas) !== acceleration) return;
      const { accelerator, claims } = acceleration;
      accelerations.delete(canvas);
      awaited.canvases.delete(canvas);
      dismissed.add(canvas);
      claims.clear();
      accelerator?.dispose();
      if (accelerator) setOwner(accelerator.surface.ctx, undefined);
      else for (const observer of observers) observer.closed?.();
      hookFinalizer.unregister(handle);
      runAll(cleanups);
    },
  };
  const acceleration: Acceleration = { handle, observers, claims: new Set(), settles: true, attach };
  accelerations.set(canvas, acceleration);
  surfaces().set(handle, { observers });
  hookFinalizer.register(canvas, cleanups, handle);
  return acceleration;
}

// The clean-ups are made by functions of their own, so that none keeps the canvas alive.

function register(accelerator: WeakRef<Accelerator>): Cleanup {
  accelerators.add(accelerator);
  return () => accelerators.delete(accelerator);
}

function countAsAwaited(): Cleanup {
  awaited.count++;
  return () => awaited.count--;
}

function runAll(cleanups: Cleanup[]): void {
  for (const cleanup of cleanups) cleanup();
}

function readOptions<C extends Canvas>(
  options: AccelerateOptions<C>,
): { observer?: SurfaceObserver; settle?: boolean } {
  const { onFrame, settle } = checkObject('options', options);
  if (settle !== undefined) checkChoice('settle', settle, [true, false]);
  return {
    settle,
    observer: onFrame === undefined ? undefined : observerOf(checkFunction('onFrame', onFrame)),
  };
}

/** A frame may end inside a call of the app's, which must not get the listener's errors. */
function observerOf<C extends Canvas>(onFrame: (stats: AutoFrameStats<C>) => void): SurfaceObserver {
  return {
    painted(stats): void {
      try {
        onFrame(stats as AutoFrameStats<C>);
      } catch (error) {
        reportError(error);
      }
    },
  };
}
