import type { Rect, Region } from '@touchup/region';

/** A type of the DOM by its name, so that these types also compile in a worker's project, which has no DOM. */
type FromDom<Name extends string, Otherwise> =
  typeof globalThis extends Record<Name, { prototype: infer T }> ? T : Otherwise;

/** `HTMLCanvasElement`, or without a DOM `OffscreenCanvas`. */
export type ElementCanvas = FromDom<'HTMLCanvasElement', OffscreenCanvas>;
/** `CanvasRenderingContext2D`, or without a DOM that of an `OffscreenCanvas`. */
export type ElementContext = FromDom<'CanvasRenderingContext2D', OffscreenCanvasRenderingContext2D>;

export type Canvas = ElementCanvas | OffscreenCanvas;

/** The 2D context that goes with a kind of canvas. */
export type ContextOf<C extends Canvas> = C extends { convertToBlob: unknown }
  ? OffscreenCanvasRenderingContext2D
  : ElementContext;

export type Context = ContextOf<Canvas>;

export type Cleanup = () => void;

/** The size of a canvas. */
export interface Size {
  /** In CSS pixels. */
  width: number;
  /** In CSS pixels. */
  height: number;
}

/** `'clip'` paints under a clip. `'exact'` draws shapes whole and keeps only the damage, which equals a full repaint. */
export type PaintMode = 'clip' | 'exact';

/** What one call of the painter has to cover. */
export interface PaintPass {
  /** The rectangles to cover. They are disjoint, and in CSS pixels. */
  readonly rects: readonly Rect[];
  /** One rectangle around them all. */
  readonly bounds: Rect;
  /** The same area in device pixels. */
  readonly region: Region;
  /** The frame's time, on the clock of `performance.now()`. */
  readonly time: number;
  /** Whether a shape with these bounds, in CSS pixels, has to be drawn. Allows a device pixel for anti-aliasing. */
  intersects(rect: Rect): boolean;
}

/** One painted frame, in device pixels. */
export interface FrameStats {
  /** What was invalidated. */
  damage: Region;
  /** What was painted: disjoint rectangles that hold the damage. */
  rects: readonly Rect[];
  /** The area of `rects`. */
  paintedPixels: number;
  /**
   * Only where a Scene has put `rects` together from layers: the places for which drawing code has run. They may overlap.
   */
  drawn?: readonly Rect[];
  /** How often the painter ran. */
  passes: number;
  /** Whether the whole canvas was painted. */
  full: boolean;
  /** Milliseconds of script. The browser rasterises later. */
  duration: number;
}

/** The options of a {@link PaintScheduler}. */
export interface SchedulerOptions<C extends Canvas = ElementCanvas> {
  /** Draws at least all that the pass intersects. `ctx` is cleared, in its default state and scaled to CSS pixels. */
  paint(ctx: ContextOf<C>, pass: PaintPass): void;
  /** How a part of the canvas is painted. Default `'clip'`. */
  mode?: PaintMode;
  /** How often `paint` may run in one frame, each time on a disjoint part. Default 1. */
  maxPasses?: number;
  /** A CSS colour. By default damage is cleared to transparent. */
  background?: string;
  /** The size of the canvas, in CSS pixels. By default it follows the element. */
  size?: Size;
  /** Device pixels per CSS pixel. By default it follows the display. */
  pixelRatio?: number;
  /**
   * Repaints everything once when changes have stopped, so that the picture at rest is a full repaint in either mode.
   * With false, no frame comes unasked, and exact mode reuses no pixels to scroll or in a gesture. Default true.
   */
  settle?: boolean;
  /** Runs before the damage is taken, so what it invalidates joins the frame: the place for layout and animation. */
  beforeFrame?(time: number): void;
  /** Runs after each painted frame. */
  onFrame?(stats: FrameStats): void;
}
