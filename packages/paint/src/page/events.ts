// What happens to a canvas from outside. Each watcher returns its clean-ups.

import type { Canvas, Cleanup } from '../types.ts';
import { globalOf } from './canvas.ts';
import { aroundCall } from './wrap-method.ts';

export function listen(target: EventTarget | null | undefined, type: string, listener: () => void): Cleanup {
  target?.addEventListener(type, listener);
  return () => target?.removeEventListener(type, listener);
}

const finalizer = /* @__PURE__ */ new FinalizationRegistry<Cleanup>((cleanup) => cleanup());

/**
 * Subscribes to what outlives a canvas, such as its window. Only the clean-up that is returned keeps the listener alive,
 * and the subscription ends with it. The clean-up of `subscribe` must not close over the canvas.
 */
export function weakly(listener: () => void, subscribe: (listener: () => void) => Cleanup): Cleanup {
  const cleanup = subscribe(callerOf(new WeakRef(listener)));
  finalizer.register(listener, cleanup, listener);
  return () => {
    if (finalizer.unregister(listener)) cleanup();
  };
}

/** A function of its own, so that what it returns closes over nothing else. */
function callerOf(listener: WeakRef<() => void>): () => void {
  return () => listener.deref()?.();
}

/** Calls back before a canvas's own methods give its pixels away. */
export function watchExports(canvas: Canvas, before: () => void): Cleanup[] {
  const names = ['toDataURL', 'toBlob', 'convertToBlob', 'transferToImageBitmap'];
  return names.map((name) => aroundCall(canvas, name, { before }));
}

/** A media query matches one ratio only, so each change sets up the next. */
export function watchPixelRatio(view: typeof globalThis, onChange: () => void): Cleanup {
  let stop: Cleanup | undefined;
  function watch(): void {
    stop?.();
    stop = listen(view.matchMedia?.(`(resolution: ${view.devicePixelRatio}dppx)`), 'change', () => {
      watch();
      onChange();
    });
  }
  watch();
  return () => stop?.();
}

/** Keeps watchers in whichever window the canvas is: those of an iframe die with it. */
export class WindowWatchers {
  readonly #canvas: Canvas;
  readonly #watch: () => Cleanup[];
  readonly #onMove: () => void;
  #view: typeof globalThis | undefined;
  #cleanups: Cleanup[] = [];

  constructor(canvas: Canvas, watch: () => Cleanup[], onMove: () => void) {
    this.#canvas = canvas;
    this.#watch = watch;
    this.#onMove = onMove;
    this.#start();
  }

  follow(): void {
    if (!this.#view || this.#view === globalOf(this.#canvas)) return;
    this.leave();
    this.#start();
    this.#onMove();
  }

  leave(): void {
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
    this.#view = undefined;
  }

  #start(): void {
    this.#view = globalOf(this.#canvas);
    const onHide = weakly(
      () => this.follow(),
      (listener) => listen(this.#view, 'pagehide', listener),
    );
    this.#cleanups = [onHide, ...this.#watch()];
  }
}
