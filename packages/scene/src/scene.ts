import { PaintScheduler, type SchedulerOptions } from '@touchup/paint';
import {
  type Area,
  bottomToTop,
  type Canvas,
  Checkpoint,
  CROWD,
  type ElementCanvas,
  FrameLoop,
  type PictureHost,
  type Rank,
  type ScheduledPicture,
  startMultisampling,
} from '@touchup/paint/internal';
import type { Point } from '@touchup/region';
import { checkFinite, checkObject, denoise } from '@touchup/region/internal';
import { Changes } from './damage/changes.ts';
import { drawAll } from './draw/draw.ts';
import type { SceneDrawing } from './draw/drawing.ts';
import { MultisamplerSearch } from './draw/multisampler.ts';
import { exposedDrawings } from './draw/occlusion.ts';
import { findDrawings } from './draw/search.ts';
import { nodesAt } from './hit/items-at.ts';
import { Item, itemOf } from './item.ts';
import type { SceneNode } from './placement/placed.ts';
import { Placement } from './placement/placement.ts';
import { readPoint } from './tree/checks.ts';
import { TreeNode } from './tree/node.ts';
import type { ItemOptions, SceneItem, View } from './types.ts';

/** The scheduler's options without `paint`. `mode` defaults to `'exact'`. */
export type SceneOptions = Omit<SchedulerOptions, 'paint'>;

/** A pass over more than this share of the canvas is quicker to filter from the sorted list than to look up. */
const SCAN_SHARE = 0.8;
/** The damage of fewer changes than this is always worked out. */
const MANY_CHANGES = 1500;

/** A tree of drawings that works out its own damage. */
export class Scene<C extends Canvas = ElementCanvas> {
  /** What paints the scene. Use it to `flush`, `resize` or `verify`. */
  readonly scheduler: PaintScheduler<C>;
  #host!: PictureHost;
  readonly #placement: Placement;
  readonly #multisampler: MultisamplerSearch;
  readonly #changes: Changes;
  readonly #root: SceneNode;
  /** How many drawings the last full repaint found. */
  #inSight = 0;
  #isCatchingUp = false;

  /** Takes over the size and the 2D context of a canvas. The scene starts with no items. */
  constructor(canvas: C, options: SceneOptions = {}) {
    const { mode = 'exact' } = checkObject('options', options);
    const createPicture = (host: PictureHost): ScheduledPicture<SceneDrawing> => this.#pictureFor(host);
    // A scheduler in all but its painter, whose place the tree takes.
    this.scheduler = Reflect.construct(
      FrameLoop,
      [canvas, { ...options, mode }, createPicture],
      PaintScheduler,
    );
    const host = this.#host;
    host.surface.checkpoint = new Checkpoint();
    this.#placement = new Placement(host);
    this.#multisampler = new MultisamplerSearch(this.#placement, host.surface);
    this.#changes = new Changes(host, this.#placement, this.#multisampler);
    this.#root = TreeNode.createRoot(this.#changes, host.surface.ctx);
  }

  // One frame, as the loop asks for it.

  #pictureFor(host: PictureHost): ScheduledPicture<SceneDrawing> {
    const scene = this;
    this.#host = host;
    return {
      catchUp: () => this.#catchUp(),
      drawingsIn: (area, below) => this.#drawingsIn(area, below),
      draw: drawAll,

      background: host.background,
      culls: true,
      get isBehind(): boolean {
        return !scene.#changes.isEmpty;
      },
      get isCrowded(): boolean {
        return scene.#inSight > CROWD;
      },
      isMultisampled: () => this.#multisampler.find(this.#root) !== undefined,
      startMultisampling,
      resized: () => this.#multisampler.doubt(),
      forget: () => this.#forget(),
    };
  }

  /** First, the changes of the tree become damage. */
  #catchUp(): void {
    if (this.#isCatchingUp) return;
    // Shadows and filters are sized in device pixels.
    if (this.#placement.begin()) this.#forget();
    this.#isCatchingUp = true;
    try {
      // Once much of what is in sight has changed, all is repainted, and the rest need only be filed.
      this.#changes.apply(Math.max(MANY_CHANGES, this.#inSight / 3));
    } finally {
      this.#isCatchingUp = false;
    }
  }

  /** Then, for each area that the loop has planned, the drawings that show in it are found. */
  #drawingsIn(area: Area, below?: Rank): SceneDrawing[] {
    const { region } = area;
    const { width, height } = this.#host.surface.canvas;
    const isLarge = region.area >= width * height * SCAN_SHARE;
    const isMost = isLarge && this.#inSight * 2 > (this.#root.children?.nodes.size ?? 0);
    let drawings = findDrawings(this.#placement, this.#root, area, isMost);
    if (isLarge) this.#inSight = drawings.length;
    if (below) drawings = drawings.filter((drawing) => bottomToTop(drawing, below) < 0);
    const kept = isLarge ? this.#multisampler.found : undefined;
    return exposedDrawings(drawings, this.#placement, { region, time: this.#host.time(), kept });
  }

  /** Nothing that was measured holds. */
  #forget(): void {
    this.#placement.measuring.forget();
    for (const node of this.#root.subtree) node.invalidate();
  }

  // What users call.

  /** Keeps reactive proxies off it. */
  get [Symbol.toStringTag](): string {
    return 'Scene';
  }

  /** Adds an item at the top of the tree. */
  add(options: ItemOptions<C>): SceneItem<C>;
  /** The same, with drawing code that is typed for another kind of canvas. */
  add(options: ItemOptions<Canvas>): SceneItem<C>;
  add(options: ItemOptions<Canvas>): SceneItem<C> {
    return new Item(this.#root.add(options), this.#host);
  }

  /** The visible items whose bounds or background hold a point within their clips, topmost first. In the canvas's CSS pixels. */
  itemsAt(x: number, y: number): SceneItem<C>[] {
    const toDevice = (css: number): number => denoise(css * this.#host.pixelRatio());
    const point = { x: toDevice(checkFinite('x', x)), y: toDevice(checkFinite('y', y)) };
    this.#catchUp();
    return nodesAt(this.#placement, this.#root, point).map(itemOf);
  }

  /** The current pan and zoom. */
  get view(): View {
    this.#placement.measuring.hasShownView = true;
    return this.#root.options.view as View;
  }

  /** Pans and zooms. What is left out stays as it is. */
  setView(changes: Partial<View>): void {
    const before = this.view;
    const { x = before.x, y = before.y, scale = before.scale } = checkObject('view', changes);
    if (x === before.x && y === before.y && scale === before.scale) return;
    this.#root.setView(Object.freeze({ x, y, scale }));
    for (const { node } of this.#placement.measuring.transformBound) node.invalidate();
  }

  /** The point of the scene that shows at a point in the canvas's CSS pixels. */
  toScene(point: Point): Point {
    const { x, y } = readPoint(point);
    const { view } = this;
    return { x: x / view.scale + view.x, y: y / view.scale + view.y };
  }

  /** The same as `scheduler.dispose()`. */
  dispose(): void {
    this.scheduler.dispose();
  }
}
