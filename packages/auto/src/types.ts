import type { FrameStats } from '@touchup/paint';
import type { Canvas, ElementCanvas, VerifyOptions } from '@touchup/paint/internal';
import type { Region } from '@touchup/region';

/** One frame of an accelerated canvas. A frame equal to the last has no rectangles. */
export interface AutoFrameStats<C extends Canvas = Canvas> extends FrameStats {
  /** The canvas that the frame is of. */
  canvas: C;
  /** The painting calls that the app made. */
  calls: number;
  /** How many of them reached the canvas. */
  replayed: number;
  /** Why the frame saved nothing, if so. */
  reason?: string;
}

/** The options of {@link accelerate} and {@link accelerateAll}. */
export interface AccelerateOptions<C extends Canvas = Canvas> {
  /**
   * Repaints everything once when changes have stopped, so that the picture at rest is a full repaint. Without it, a pan
   * reuses no pixels either. Default true.
   */
  settle?: boolean;
  /** Runs after each frame. */
  onFrame?(stats: AutoFrameStats<C>): void;
}

/** Controls one accelerated canvas. An app that only draws has no need of it. */
export interface Handle<C extends Canvas = ElementCanvas> {
  /** The canvas that was given to {@link accelerate}. */
  readonly canvas: C;
  /** Paints what is recorded, now. Returns undefined if nothing was. */
  flush(): AutoFrameStats<C> | undefined;
  /** Makes the next frame a full one: for a change that cannot be seen in the calls. */
  invalidate(): void;
  /** The device pixels that differ from a full replay of the last frame. The canvas is left as it is. */
  verify(options?: VerifyOptions): Region;
  /** The context carries on natively, with its pixels, state, stack and path. */
  dispose(): void;
}
