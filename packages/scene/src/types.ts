import type { PaintPass } from '@touchup/paint';
import type { Canvas, ContextOf, ElementCanvas } from '@touchup/paint/internal';
import type { Point, Rect, Region } from '@touchup/region';

/** As methods, so that one for either kind of context fits `ItemOptions<Canvas>`. @inline */
interface Drawers<C extends Canvas> {
  draw(ctx: ContextOf<C>): void;
  paint(ctx: ContextOf<C>, pass: PaintPass): void;
}

/** The part of a scene that the canvas shows. */
export interface View {
  /** The scene's x at the canvas's left edge. */
  readonly x: number;
  /** The scene's y at the canvas's top edge. */
  readonly y: number;
  /** CSS pixels for one unit of the scene. It is finite, and above 0. */
  readonly scale: number;
}

/** What an item draws, and where. */
export interface ItemOptions<C extends Canvas = ElementCanvas> {
  /** Runs in the item's coordinates. It may run at any time, and draws the same until the item is invalidated. */
  draw?: Drawers<C>['draw'] | undefined;
  /**
   * Instead of `draw`, for an item that culls its own content. It needs `bounds`, and is never measured. The pass is in
   * local coordinates, and cut to what can be seen.
   */
  paint?: Drawers<C>['paint'] | undefined;
  /** In the parent's coordinates. Default 0. */
  x?: number;
  /** In the parent's coordinates. Default 0. */
  y?: number;
  /** Turns the item, its clip and its subtree about its origin, in radians and clockwise. Default 0. */
  rotation?: number;
  /** Enlarges them about its origin. It is finite, and above 0. Default 1. */
  scale?: number;
  /** From 0 to 1, of the subtree as one picture: its parts do not show through each other. Default 1. */
  opacity?: number;
  /** Among siblings, higher is on top, and among equals the item added later. Default 0. */
  z?: number;
  /** False hides the item and its subtree. Default true. */
  visible?: boolean;
  /** Holds all of the item's own ink, with strokes and shadows, in local coordinates. Without it the item is measured. */
  bounds?: Rect | undefined;
  /** A local rect that the item fully hides. What is behind it is not drawn. */
  opaque?: Rect | undefined;
  /** A local area that holds the item and its subtree. If it is upright, its edges go to the nearest device pixel. */
  clip?: Rect | Region | undefined;
  /** Rounds the corners of `clip`, which has to be a rect. Default 0. */
  cornerRadius?: number;
  /** A CSS colour under all of the item's `clip`, which it needs. If it is opaque, it hides what is behind. */
  background?: string | undefined;
  /** Moves the children left, to the nearest device pixel. Default 0. */
  scrollX?: number;
  /** Moves the children up, to the nearest device pixel. Default 0. */
  scrollY?: number;
  /**
   * False makes the item and its subtree no target of `itemsAt` and `itemsIn`. A function gets a local point within the
   * item's box, and says whether that is a hit. Default true.
   */
  hit?: boolean | ((point: Point) => boolean) | undefined;
  /** Your own value. The scene does nothing with it. */
  data?: unknown;
}

/** One node of a scene. Every change damages what it alters on the canvas, and an assignment is an `update`. */
export interface SceneItem<C extends Canvas = ElementCanvas> {
  /** Draws it, in its own coordinates. */
  draw: Drawers<C>['draw'] | undefined;
  /** Instead of `draw`, for an item that culls its own content. */
  paint: Drawers<C>['paint'] | undefined;
  /** In the parent's coordinates. */
  x: number;
  /** In the parent's coordinates. */
  y: number;
  /** About its origin, in radians and clockwise. */
  rotation: number;
  /** About its origin. */
  scale: number;
  /** Of the subtree as one picture. */
  opacity: number;
  /** Among siblings, higher is on top. */
  z: number;
  /** False hides the item and its subtree. */
  visible: boolean;
  /** The local rect that was given for all of its own ink. For what it has, see `getBounds`. */
  bounds: Rect | undefined;
  /** A local rect that it fully hides. */
  opaque: Rect | undefined;
  /** The local area that holds the item and its subtree. */
  clip: Rect | Region | undefined;
  /** Of the corners of `clip`. */
  cornerRadius: number;
  /** A CSS colour under all of `clip`. */
  background: string | undefined;
  /** How far the children are moved left. It reads back as it was set. */
  scrollX: number;
  /** How far the children are moved up. It reads back as it was set. */
  scrollY: number;
  /** Whether it and its subtree are targets, or where it is hit. */
  hit: boolean | ((point: Point) => boolean);
  /** Your own value. */
  data: unknown;
  /** Undefined for an item that was added to the scene itself, or has been removed. */
  readonly parent: SceneItem<C> | undefined;
  /** In drawing order. */
  readonly children: readonly SceneItem<C>[];
  /** Adds a child, which is placed in this item's coordinates and drawn after it. An item of this scene is moved here. */
  add(child: ItemOptions<C> | SceneItem<C>): SceneItem<C>;
  /** The same, with drawing code that is typed for another kind of canvas. */
  add(options: ItemOptions<Canvas>): SceneItem<C>;
  /** Changes the given properties. An explicit `undefined` takes `draw`, `paint`, `bounds`, `opaque`, `clip`, `background` or `hit` away. */
  update(changes: ItemOptions<C>): void;
  /** The same, with drawing code that is typed for another kind of canvas. */
  update(changes: ItemOptions<Canvas>): void;
  /** Says that what `draw` or `paint` reads has changed, and repaints all of the item. For a part, use `invalidateArea`. */
  invalidate(): void;
  /** The same, where the change shows only within a local area. */
  invalidateArea(area: Rect | Region): void;
  /** From the canvas's CSS pixels to the item's coordinates, which its own scrolling does not move. */
  toLocal(point: Point): Point;
  /** From the item's coordinates to the canvas's CSS pixels. */
  toCanvas(point: Point): Point;
  /** Around the ink of the item and its subtree, within their own clips, in the canvas's CSS pixels. No ink gives zeros. */
  getBounds(): Rect;
  /** Draws the item and its subtree in its own coordinates, under the context's transform and clip. */
  drawTo(ctx: ContextOf<Canvas>): void;
  /** Takes the item and its subtree out for good. After that `add` throws, and other calls paint nothing. */
  remove(): void;
}
