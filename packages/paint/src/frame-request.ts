/** For a worker without animation frames. */
const FALLBACK_FRAME_MS = 16;

/** At most one outstanding animation frame. */
export class FrameRequest {
  readonly #view: typeof globalThis;
  readonly #onFrame: (time: number) => void;
  #cancel: (() => void) | undefined;

  constructor(view: typeof globalThis, onFrame: (time: number) => void) {
    this.#view = view;
    this.#onFrame = onFrame;
  }

  request(): void {
    this.#cancel ??= this.#schedule();
  }

  cancel(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }

  #schedule(): () => void {
    const view = this.#view;
    const fire = (time: number = view.performance.now()): void => {
      this.#cancel = undefined;
      this.#onFrame(time);
    };
    if (view.requestAnimationFrame) {
      const frame = view.requestAnimationFrame(fire);
      return () => view.cancelAnimationFrame(frame);
    }
    const timer = view.setTimeout(fire, FALLBACK_FRAME_MS);
    return () => view.clearTimeout(timer);
  }
}
