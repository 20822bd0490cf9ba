import {
  type Area,
  bottomToTop,
  type Canvas,
  Checkpoint,
  type Context,
  CROWD,
  type PictureHost,
  type Rank,
  type ScheduledPicture,
  startMultisampling,
} from '@touchup/paint/internal';
import type { Point } from '@touchup/region';
import type { Box } from '@touchup/region/internal';
import { Changes } from './changes.ts';
import { drawAll } from './draw.ts';
import type { SceneDrawing } from './drawing.ts';
import { itemsAt } from './hit-test.ts';
import { Item, type ItemOwner, isWithin } from './item.ts';
import { MultisamplerSearch } from './multisampler.ts';
import { exposedDrawings } from './occlusion.ts';
import { Placement } from './placement.ts';
import { findDrawings } from './search.ts';
import type { ItemOptions } from './types.ts';
import { HOME, Projection, type View } from './view.ts';

/** A pass over more than this share of the canvas is quicker to filter from the sorted list than to look up. */
const SCAN_SHARE = 0.8;
/** The damage of fewer changes than this is always worked out. */
const MANY_CHANGES = 1500;

/** A scene's items as a picture: it has their changes turned into damage, and finds the drawings that an area needs. */
export class ScenePicture implements ScheduledPicture<SceneDrawing>, ItemOwner {
  readonly background: string | undefined;
  readonly culls = true;
  readonly startMultisampling = startMultisampling;
  readonly ctx: Context;
  removals = 0;
  readonly #host: PictureHost;
  readonly #placement: Placement;
  readonly #multisampler: MultisamplerSearch;
  readonly #changes: Changes;
  #serial = 0;
  /** How many drawings the last full repaint found. */
  #inSight = 0;
  #isCatchingUp = false;

  constructor(host: PictureHost) {
    this.background = host.background;
    this.ctx = host.surface.ctx;
    this.#host = host;
    host.surface.checkpoint = new Checkpoint();
    this.#placement = new Placement(host.surface, new Projection(HOME, host.pixelRatio()));
    this.#multisampler = new MultisamplerSearch(this.#placement, host.surface);
    this.#changes = new Changes(host, this.#placement, this.#multisampler);
  }

  // What the scene asks.

  get view(): View {
    this.#placement.hasShownView = true;
    return this.#placement.projection.view;
  }

  /** Returns whether all the pixels simply follow the view. */
  setView(view: View): boolean {
    const placement = this.#placement;
    placement.projection = new Projection(view, placement.projection.pixelRatio);
    this.#multisampler.doubt();
    for (const item of placement.viewBound) item.invalidate();
    return placement.viewBound.size === 0;
  }

  add(options: ItemOptions<Canvas>): Item {
    return new Item(this, this.#placement.root, options);
  }

  /** Topmost first. The same point is given in the canvas's CSS pixels, and in the scene's units. */
  itemsAt(onCanvas: Point, inScene: Point): Item[] {
    this.catchUp();
    return itemsAt(this.#placement, onCanvas, inScene);
  }

  // What the items ask and tell.

  get pixelRatio(): number {
    return this.#host.pixelRatio();
  }

  nextSerial(): number {
    return this.#serial++;
  }

  changed(item: Item): void {
    this.#changes.add(item);
  }

  changedIn(item: Item, boxes: Box[]): void {
    this.#changes.addWithin(item, boxes);
  }

  reordering(item: Item): void {
    this.#host.surface.checkpoint?.changed(item);
    item.group.reorder();
  }

  removing(item: Item): void {
    const { viewBound } = this.#placement;
    this.#changes.remove(item);
    if (item.pane?.children) this.removals++;
    viewBound.delete(item);
    if (item.pane?.children) for (const each of viewBound) if (isWithin(each, item)) viewBound.delete(each);
  }

  // What the scheduler and the surface ask.

  get isCrowded(): boolean {
    return this.#inSight > CROWD;
  }

  isMultisampled(): boolean {
    return this.#multisampler.find() !== undefined;
  }

  resized(): void {
    this.#multisampler.doubt();
  }

  forget(): void {
    this.#placement.measurer.forget();
    const groups = [this.#placement.root];
    for (const { items } of groups) {
      for (const item of items) {
        item.invalidate();
        if (item.pane?.children) groups.push(item.pane.children);
      }
    }
  }

  catchUp(): void {
    if (this.#isCatchingUp) return;
    const placement = this.#placement;
    if (this.pixelRatio !== placement.projection.pixelRatio) {
      // Shadows and filters are sized in device pixels.
      placement.projection = new Projection(this.view, this.pixelRatio);
      this.forget();
    }
    placement.begin();
    this.#isCatchingUp = true;
    try {
      // Once much of what is in sight has changed, all is repainted, and the rest need only be filed.
      this.#changes.apply(Math.max(MANY_CHANGES, this.#inSight / 3));
    } finally {
      this.#isCatchingUp = false;
    }
  }

  get isBehind(): boolean {
    return !this.#changes.isEmpty;
  }

  drawingsIn(area: Area, below?: Rank): SceneDrawing[] {
    const placement = this.#placement;
    const { region } = area;
    const { width, height } = this.#host.surface.canvas;
    const isLarge = region.area >= width * height * SCAN_SHARE;
    const isMost = isLarge && this.#inSight * 2 > placement.root.items.size;
    let drawings = findDrawings(placement, area, { isMost });
    if (isLarge) this.#inSight = drawings.length;
    if (below) drawings = drawings.filter((drawing) => bottomToTop(drawing, below) < 0);
    const kept = isLarge ? this.#multisampler.found : undefined;
    return exposedDrawings(drawings, placement, { region, time: this.#host.time(), kept });
  }

  draw(ctx: Context, drawings: SceneDrawing[]): void {
    drawAll(ctx, drawings);
  }
}
