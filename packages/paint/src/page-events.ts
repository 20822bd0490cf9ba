// What happens to a canvas from outside. Each watcher returns its clean-ups.
import { globalOf, isElement } from './canvas.ts';
import type { Canvas } from './types.ts';

export type Cleanup = () => void;

function listen(target: EventTarget | undefined, type: string, listener: () => void): Cleanup {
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

/** A media query matches one ratio only, so each change sets up the next. */
export function watchPixelRatio(canvas: Canvas, onChange: () => void): Cleanup {
  const view = globalOf(canvas);
  let stop: Cleanup | undefined;
  function watch(): void {
    stop?.();
    stop = listen(view.matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`), 'change', () => {
      watch();
      onChange();
    });
  }
  if (isElement(canvas)) watch();
  return () => stop?.();
}

/** Notices web fonts, which change every text drawn with their fallback. */
export class FontWatcher {
  /** Goes up with each change. */
  epoch = 0;
  readonly stop: Cleanup;
  readonly #fonts: FontFaceSet | undefined;
  readonly #onChange: () => void;
  #count: number | undefined;

  constructor(canvas: Canvas, onChange: () => void) {
    const view = globalOf(canvas) as { document?: Document; fonts?: FontFaceSet };
    this.#fonts = (view.document ?? view).fonts;
    this.#count = this.#fonts?.size;
    this.#onChange = onChange;
    this.stop = listen(this.#fonts, 'loadingdone', () => this.#changed());
  }

  /** A font that was loaded first and added afterwards fires no event. */
  poll(): void {
    if (this.#fonts?.size !== this.#count) this.#changed();
  }

  #changed(): void {
    this.#count = this.#fonts?.size;
    this.epoch++;
    this.#onChange();
  }
}
