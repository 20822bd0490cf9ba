import {
  type Area,
  bottomToTop,
  type Context,
  CROWD,
  inkedPixels,
  type Rank,
  type Stage,
  type Subject,
} from '@touchup/paint/internal';
import type { Point } from '@touchup/region';
import {
  type Box,
  bandsOf,
  EVERYWHERE,
  extendBox,
  makeBox,
  overlap,
  readRect,
  touchesBox,
} from '@touchup/region/internal';
import { drawItems } from './draw.ts';
import type { Item, ItemOwner } from './item.ts';
import { MultisamplerSearch } from './multisampler.ts';
import { withoutHidden } from './occlusion.ts';
import { inOrder } from './order.ts';
import { Placement } from './placement.ts';
import { HOME, Projection, type View } from './view.ts';

/** A pass over more than this share of the canvas is quicker to filter from the sorted list than to look up. */
const SCAN_SHARE = 0.8;
/** Twice the area, in device pixels, that joining an item's old and new place may add to the damage. */
const SMALL_STEP = 200;
/** The damage of fewer changes than this is always worked out. */
const MANY_CHANGES = 1500;

/** A scene's items as a picture: it turns their changes into damage, and finds those that an area needs. */
export class ScenePicture implements Subject<Item>, ItemOwner {
  readonly background: string | undefined;
  readonly culls = true;
  readonly #stage: Stage;
  readonly #placement: Placement;
  readonly #multisampler: MultisamplerSearch;
  readonly #items = new Set<Item>();
  /** Items whose place and damage are worked out when next needed, once however often they change. */
  readonly #changed: Item[] = [];
  /** All items, bottom to top, until the order changes. */
  #sorted: Item[] | undefined;
  /** How many items the last full repaint found. */
  #inSight = 0;
  #isCatchingUp = false;

  constructor(stage: Stage) {
    this.background = stage.background;
    this.#stage = stage;
    this.#placement = new Placement(stage.surface);
    this.#placement.projection = new Projection(HOME, stage.pixelRatio());
    this.#multisampler = new MultisamplerSearch(this.#placement, stage.surface);
  }

  get isCrowded(): boolean {
    return this.#inSight > CROWD;
  }

  isMultisampled(): boolean {
    return this.#multisampler.find() !== undefined;
  }

  get view(): View {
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

  add(item: Item): void {
    this.#items.add(item);
    this.#sorted = undefined;
    this.changed(item);
  }

  changed(item: Item): void {
    if (item.changeIndex < 0) item.changeIndex = this.#changed.push(item) - 1;
    this.#stage.expectDamage();
  }

  reordering(item: Item): void {
    this.#stage.surface.checkpoint.changed(item);
    this.#sorted = undefined;
  }

  removed(item: Item): void {
    this.#dequeue(item);
    this.#stage.surface.checkpoint.changed(item);
    if (item.slot.level >= 0) this.#stage.damage(this.#placement.project(item));
    this.#placement.remove(item);
    this.#placement.viewBound.delete(item);
    this.#items.delete(item);
    this.#sorted = undefined;
  }

  resized(): void {
    this.#multisampler.doubt();
  }

  forget(): void {
    this.#placement.ruler.forget();
    for (const item of this.#items) item.invalidate();
  }

  /** Measures, files and damages the items that have changed. */
  catchUp(): void {
    if (this.#isCatchingUp) return;
    const placement = this.#placement;
    const pixelRatio = this.#stage.pixelRatio();
    if (pixelRatio !== placement.projection.pixelRatio) {
      // Shadows and filters are sized in device pixels.
      placement.projection = new Projection(this.view, pixelRatio);
      this.forget();
    }
    placement.begin();
    const batch = this.#changed.splice(0);
    for (const item of batch) item.changeIndex = -1;
    this.#isCatchingUp = true;
    // Once much of what is in sight has changed, all is repainted, and the rest need only be filed.
    let room = Math.max(MANY_CHANGES, this.#inSight / 3);
    const { bounds, checkpoint } = this.#stage.surface;
    for (const item of batch) {
      checkpoint.changed(item);
      if (room < 0) placement.place(item);
      else if (this.#move(item) && overlap(item, bounds)) room--;
    }
    if (room < 0) this.#damageAll();
    this.#isCatchingUp = false;
  }

  /** Topmost first. The point is in the canvas's CSS pixels. */
  itemsAt({ x, y }: Point, inScene: Point): Item[] {
    this.catchUp();
    const holds = ({ left, top, right, bottom }: Box): boolean =>
      inScene.x >= left && inScene.x < right && inScene.y >= top && inScene.y < bottom;
    return this.#placement
      .search([inkedPixels(makeBox(x, y, x, y), this.#stage.pixelRatio())])
      .filter(({ slot }) => holds(slot))
      .sort((a, b) => bottomToTop(b, a));
  }

  drawingsIn({ rects, region, isWhole }: Area, below?: Rank): Item[] {
    const placement = this.#placement;
    const { width, height } = this.#stage.surface.canvas;
    const isLarge = region.area >= width * height * SCAN_SHARE;
    let items: Item[];
    if (isLarge && this.#inSight * 2 > this.#items.size) {
      const box = readRect(region.bounds);
      this.#sorted ??= [...this.#items].sort(bottomToTop);
      items = this.#sorted.filter((item) => item.slot.level >= 0 && overlap(placement.reveal(item), box));
    } else {
      const bands = bandsOf(region);
      const near = placement.search(rects.map((rect) => readRect(rect)));
      // A full repaint has no use for the edges of each item.
      items = inOrder(isWhole ? near : near.filter((item) => touchesBox(bands, placement.project(item))));
    }
    if (isLarge) this.#inSight = items.length;
    if (below) items = items.filter((item) => bottomToTop(item, below) < 0);
    return withoutHidden(items, region, placement, isLarge ? this.#multisampler.found : undefined);
  }

  draw(ctx: Context, items: Item[]): void {
    drawItems(ctx, items, this.#placement.projection);
  }

  #damageAll(): void {
    this.#multisampler.doubt();
    this.#stage.damage(EVERYWHERE);
  }

  /** Returns whether the item has ink. */
  #move(item: Item): boolean {
    const placement = this.#placement;
    const old = item.slot.level < 0 ? undefined : boxOf(placement.project(item));
    if (placement.place(item)) {
      const damage = boxOf(placement.reveal(item));
      this.#multisampler.consider(item);
      const isJoined = old && isSmallStep(old, damage);
      if (isJoined) extendBox(damage, old);
      this.#stage.damage(damage);
      if (isJoined) return true;
    }
    if (old) this.#stage.damage(old);
    return item.slot.level >= 0;
  }

  #dequeue(item: Item): void {
    if (item.changeIndex < 0) return;
    const last = this.#changed.pop() as Item;
    if (last !== item) {
      this.#changed[item.changeIndex] = last;
      last.changeIndex = item.changeIndex;
    }
    item.changeIndex = -1;
  }
}

const boxOf = ({ left, top, right, bottom }: Box): Box => makeBox(left, top, right, bottom);

/** Whether one box around both places wastes only small corners. */
function isSmallStep(from: Box, to: Box): boolean {
  const dx = Math.abs(to.left - from.left) + Math.abs(to.right - from.right);
  const dy = Math.abs(to.top - from.top) + Math.abs(to.bottom - from.bottom);
  return overlap(from, to) && dx * dy < SMALL_STEP;
}
