// What happens to a canvas from outside. Each watcher returns its clean-ups.

import type { Canvas, Cleanup } from '../types.ts';
import { globalOf, isElement } from './canvas.ts';
import { aroundCall } from './wrap-method.ts';

export function listen(target: EventTarget | null | undefined, type: string, listener: () => void): Cleanup {
  target?.addEventListener(type, listener);
  return () => target?.removeEventListener(type, listener);
}

/** A restored context is blank, and a background tab may drop a bitmap without saying so. */
export function watchBitmapLoss(canvas: Canvas, onLoss: () => void): Cleanup[] {
  return [
    listen(canvas, 'contextrestored', onLoss),
    listen(globalOf(canvas).document, 'visibilitychange', onLoss),
  ];
}

/** Calls back before a canvas's own methods give its pixels away. */
export function watchReads(canvas: Canvas, before: () => void): Cleanup[] {
  const names = ['toDataURL', 'toBlob', 'convertToBlob', 'transferToImageBitmap'];
  return names.map((name) => aroundCall(canvas, name, { before }));
}

/** A media query matches one ratio only, so each change sets up the next. */
export function watchPixelRatio(canvas: Canvas, onChange: () => void): Cleanup {
  const view = globalOf(canvas);
  let stop: Cleanup | undefined;
  function watch(): void {
    stop?.();
    stop = listen(view.matchMedia?.(`(resolution: ${view.devicePixelRatio}dppx)`), 'change', () => {
      watch();
      onChange();
    });
  }
  if (isElement(canvas)) watch();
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
    this.#cleanups = [listen(this.#view, 'pagehide', () => this.follow()), ...this.#watch()];
  }
}
