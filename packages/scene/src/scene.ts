import { PaintScheduler, type SchedulerOptions } from '@touchup/paint';
import {
  type Area,
  type Canvas,
  type Context,
  type ContextOf,
  CROWD,
  type ElementCanvas,
  FrameLoop,
  type PictureHost,
  type ScheduledPicture,
  startMultisampling,
} from '@touchup/paint/internal';
import type { Point, Rect, Region } from '@touchup/region';
import {
  checkFinite,
  checkObject,
  denoise,
  EVERYWHERE,
  readUnboundedRect,
  scaleBox,
} from '@touchup/region/internal';
import { Changes } from './damage/changes.ts';
import { InPlaceCompositor } from './draw/compositor.ts';
import { drawAll } from './draw/draw.ts';
import type { SceneDrawing } from './draw/drawing.ts';
import { Exporter } from './draw/export.ts';
import { joinFaded } from './draw/fading.ts';
import { MultisamplerSearch } from './draw/multisampler.ts';
import { exposedDrawings, pixelsOf } from './draw/occlusion.ts';
import { findDrawings } from './draw/search.ts';
import { boundsOf } from './hit/bounds.ts';
import { Picker } from './hit/picker.ts';
import { addTo, type ItemOwner, itemOf } from './item.ts';
import { Layers } from './layers/layers.ts';
import type { SceneNode } from './placement/placed.ts';
import { Placement } from './placement/placement.ts';
import { checkLength, readPoint } from './tree/checks.ts';
import { HOME, TreeNode } from './tree/node.ts';
import { type Background, readBackground } from './tree/options.ts';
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
  readonly #root: SceneNode;
  readonly #placement: Placement;
  readonly #multisampler: MultisamplerSearch;
  readonly #layers: Layers;
  readonly #changes: Changes;
  readonly #compositor: InPlaceCompositor;
  readonly #exporter: Exporter;
  readonly #picker: Picker;
  readonly #owner: ItemOwner;
  #background: Background | undefined;
  /** How many drawings the last full repaint found. */
  #inSight = 0;
  #isCatchingUp = false;

  /** Takes over the size and the 2D context of a canvas. The scene starts with no items. */
  constructor(canvas: C, options: SceneOptions = {}) {
    const { mode = 'exact', background } = checkObject('options', options);
    const createPicture = (host: PictureHost): ScheduledPicture<SceneDrawing> => this.#pictureFor(host);
    // A scheduler in all but its painter, whose place the tree takes.
    this.scheduler = Reflect.construct(
      FrameLoop,
      [canvas, { ...options, mode }, createPicture],
      PaintScheduler,
    );
    const { surface, pixelRatio, time } = this.#host;
    this.#background = readBackground(background, undefined, surface.ctx);
    this.#placement = new Placement(this.#host);
    this.#multisampler = new MultisamplerSearch(this.#placement, surface);
    this.#layers = new Layers({
      frames: this.#host,
      placement: this.#placement,
      root: () => this.#root,
      background: () => this.#background,
      joinFaded: (drawings, region) => this.#joinFaded(drawings, region),
    });
    surface.cache = this.#layers;
    this.#changes = new Changes(this.#host, this.#placement, this.#multisampler, this.#layers);
    this.#root = TreeNode.createRoot(this.#changes, surface.ctx);
    this.#compositor = new InPlaceCompositor(surface.ctx, surface.rasteriser);
    this.#exporter = new Exporter(this.#placement, time);
    this.#picker = new Picker(this.#placement, surface.ctx);
    this.#owner = {
      pixelRatio,
      boundsOf: (node) => {
        this.#catchUp();
        return boundsOf(this.#placement, node, pixelRatio());
      },
      drawTo: (ctx, node) => this.#exporter.draw(ctx, node),
    };
  }

  // One frame, in the three steps that the loop asks for.

  /** The changes of the tree become damage. */
  #catchUp(): void {
    if (this.#isCatchingUp || this.#placement.measuring.isBusy) return;
    // Shadows and filters are sized in device pixels.
    if (this.#placement.begin()) this.#forget();
    this.#isCatchingUp = true;
    try {
      // Once much of what is in sight has changed, all is repainted, and the rest need only be filed.
      this.#changes.apply(Math.max(MANY_CHANGES, this.#inSight / 3));
      this.#layers.follow();
    } finally {
      this.#isCatchingUp = false;
    }
  }

  /** For each area that the loop plans, the drawings are found, the hidden ones dropped, and the faded ones joined. */
  #drawingsIn(area: Area): SceneDrawing[] {
    const [root, placement, { region }] = [this.#root, this.#placement, area];
    const { canvas } = this.#host.surface;
    const isLarge = region.area >= canvas.width * canvas.height * SCAN_SHARE;
    const isMost = isLarge && this.#inSight * 2 > (root.children?.nodes.size ?? 0);
    const found = findDrawings(placement, root, area, { isMost });
    if (isLarge) this.#inSight = found.length;
    const kept = isLarge ? this.#multisampler.foundIn(root) : undefined;
    const exposed = exposedDrawings(found, placement, { region, time: this.#host.time(), kept });
    this.#layers.schedule.count(exposed, region.area, isLarge);
    return this.#joinFaded(exposed, region);
  }

  #joinFaded(drawings: SceneDrawing[], region: Region): SceneDrawing[] {
    const [root, placement, { rasteriser }] = [this.#root, this.#placement, this.#host.surface];
    const followsMultisampling = rasteriser.mayMultisample && !this.#layers.isApproximate;
    return joinFaded(drawings, {
      compositor: this.#compositor,
      region,
      boxOf: (drawing) => pixelsOf(drawing, placement),
      isMultisampled: (owner = root) => followsMultisampling && this.#multisampler.isMultisampled(owner),
    });
  }

  /** They are drawn. */
  #draw(ctx: Context, drawings: SceneDrawing[]): void {
    try {
      drawAll(ctx, drawings);
    } finally {
      this.#compositor.release();
    }
  }

  #pictureFor(host: PictureHost): ScheduledPicture<SceneDrawing> {
    const scene = this;
    this.#host = host;
    return {
      catchUp: () => this.#catchUp(),
      willPaint: () => this.#layers.prepare(),
      drawingsIn: (area) => this.#drawingsIn(area),
      draw: (ctx, drawings) => this.#draw(ctx, drawings),
      takeStats: () => this.#layers.finish(),
      culls: true,
      get background(): string | undefined {
        return scene.background;
      },
      get isBehind(): boolean {
        return !scene.#changes.isEmpty;
      },
      get isCrowded(): boolean {
        return scene.#inSight > CROWD;
      },
      isMultisampled: () => this.#multisampler.isMultisampled(this.#root),
      startMultisampling,
      resized: () => this.#multisampler.doubt(),
      forget: () => this.#forget(),
    };
  }

  /** Nothing that was measured holds. */
  #forget(): void {
    this.#placement.measuring.forget();
    this.#picker.forget();
    for (const node of this.#root.subtree) node.invalidate();
  }

  // What users call.

  /** Keeps reactive proxies off it. */
  get [Symbol.toStringTag](): string {
    return 'Scene';
  }

  /** Adds an item at the top of the tree. An item of this scene is moved there. */
  add(child: ItemOptions<C> | SceneItem<C>): SceneItem<C>;
  /** The same, with drawing code that is typed for another kind of canvas. */
  add(options: ItemOptions<Canvas>): SceneItem<C>;
  add(child: ItemOptions<Canvas> | SceneItem<Canvas>): SceneItem<C> {
    return addTo(this.#root, child, this.#owner);
  }

  /** The top items, in drawing order. */
  get children(): readonly SceneItem<C>[] {
    return this.#root.children?.sorted.map(itemOf) ?? [];
  }

  /** A CSS colour behind everything. */
  get background(): string | undefined {
    return this.#background?.color;
  }

  /** Repaints everything. */
  set background(color: string | undefined) {
    if (color === this.background) return;
    this.#background = readBackground(color, undefined, this.#host.surface.ctx);
    this.#layers.drop();
    this.#host.damage(EVERYWHERE);
  }

  /**
   * The items under a point of the canvas, topmost first. One without `bounds` or `hit` is hit where it paints, and within
   * `margin` of its strokes, by default 2. All are in CSS pixels.
   */
  itemsAt(x: number, y: number, options: { margin?: number } = {}): SceneItem<C>[] {
    const { margin = 2 } = checkObject('options', options);
    const toDevice = (css: number): number => denoise(css * this.#host.pixelRatio());
    const point = { x: toDevice(checkFinite('x', x)), y: toDevice(checkFinite('y', y)) };
    const reach = toDevice(checkLength('margin', margin));
    this.#catchUp();
    return this.#picker.nodesAt(this.#root, point, reach).map(itemOf);
  }

  /** The items whose own boxes touch a rect of the canvas, topmost first. It is in CSS pixels. */
  itemsIn(rect: Rect): SceneItem<C>[] {
    const box = scaleBox(readUnboundedRect(rect), this.#host.pixelRatio());
    this.#catchUp();
    return this.#picker.nodesIn(this.#root, box).map(itemOf);
  }

  /** Draws the background and all items under the context's transform and clip, without the view. */
  drawTo(ctx: ContextOf<Canvas>): void {
    this.#exporter.draw(ctx, this.#root, this.background);
  }

  /** The current pan and zoom. */
  get view(): View {
    if (this.#exporter.isBusy) return HOME;
    this.#placement.measuring.hasShownView = true;
    return this.#root.options.view as View;
  }

  /** Pans and zooms. What is left out stays as it is. */
  setView(changes: Partial<View>): void {
    const before = this.#root.options.view as View;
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
