import type { Canvas } from '../types.ts';
import { globalOf } from './canvas.ts';

/** For a worker without animation frames. */
const FALLBACK_FRAME_MS = 16;

/** At most one outstanding animation frame, of the window that the canvas is in. */
export class FrameRequest {
  readonly #canvas: Canvas;
  readonly #onFrame: (time: number) => void;
  #cancel: (() => void) | undefined;

  constructor(canvas: Canvas, onFrame: (time: number) => void) {
    this.#canvas = canvas;
    this.#onFrame = onFrame;
  }

  get isPending(): boolean {
    return this.#cancel !== undefined;
  }

  request(): void {
    this.#cancel ??= this.#schedule();
  }

  cancel(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }

  #schedule(): () => void {
    const view = globalOf(this.#canvas);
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
