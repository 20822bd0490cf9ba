import { type PaintPass, PaintScheduler, type SchedulerOptions } from '@touchup/paint';
import { ANTIALIAS_MARGIN, type Canvas, type Context, inkedPixels, Twin } from '@touchup/paint/internal';
import {
  type Box,
  checkFinite,
  checkFunction,
  checkObject,
  extendBox,
  intersectBoxes,
  isEmptyBox,
  MAX_COORDINATE,
  makeBox,
  readRect,
  scaleBox,
  translateBox,
} from '@touchup/region/internal';
import { drawItems } from './draw.ts';
import { bottomToTop, Item, type ItemOptions, type ItemOwner, type SceneItem } from './item.ts';
import { toCssBox } from './measure.ts';
import { withoutHidden } from './occlusion.ts';
import { EVERYWHERE } from './path-bounds.ts';
import { Probe } from './probe.ts';
import { overlap, SpatialIndex } from './spatial-index.ts';

/** The scheduler's options without `paint`. `mode` defaults to `'exact'`. */
export type SceneOptions = Omit<SchedulerOptions, 'paint'>;

/** Gives a hairline, whose geometry has no area, a box that is not empty. In device pixels. */
const SLIVER = 1e-3;
/** A pass over more than this share of the canvas is quicker to filter from the sorted list than to look up. */
const SCAN_SHARE = 0.8;
/** Twice the area, in device pixels, that joining an item's old and new place may add to the damage. */
const SMALL_STEP = 200;
/** With more items than this, a full repaint costs more than copying a thousand rectangles. */
const CROWD = 5000;
const IN_RANGE = makeBox(-MAX_COORDINATE, -MAX_COORDINATE, MAX_COORDINATE, MAX_COORDINATE);
const NOWHERE = makeBox(0, 0, 0, 0);

/** A flat, ordered list of drawings that works out its own damage. */
export class Scene<C extends Canvas = HTMLCanvasElement> {
  readonly scheduler: PaintScheduler<C>;
  readonly #items = new Set<Item>();
  readonly #index = new SpatialIndex<Item>();
  /** Items whose place and damage are worked out when next needed, once however often they change. */
  readonly #changed: Item[] = [];
  /** All items, bottom to top, until the order changes. */
  #sorted: Item[] | undefined;
  #serial = 0;
  #probe: Probe | undefined;
  /** What the measurements were made with. */
  #pixelRatio = 0;
  #fontEpoch = 0;

  readonly #owner: ItemOwner = {
    changed: (item) => {
      if (item.changeSlot < 0) item.changeSlot = this.#changed.push(item) - 1;
      this.scheduler.expectDamage();
    },
    reordered: () => {
      this.#sorted = undefined;
    },
    removed: (item) => {
      this.#dequeue(item);
      if (item.level >= 0) this.scheduler.invalidatePixels(item);
      this.#index.remove(item);
      this.#items.delete(item);
      this.#sorted = undefined;
    },
  };

  constructor(canvas: C, options: SceneOptions = {}) {
    const { mode = 'exact', beforeFrame } = checkObject('options', options);
    if (beforeFrame !== undefined) checkFunction('beforeFrame', beforeFrame);
    this.scheduler = new PaintScheduler(canvas, {
      ...options,
      mode,
      beforeFrame: (time) => {
        beforeFrame?.(time);
        this.#settle();
      },
      paint: (ctx, pass) => this.#paint(ctx, pass),
    });
  }

  add(options: ItemOptions<C>): SceneItem<C> {
    const item = new Item(this.#owner, this.#serial++, options as ItemOptions<Canvas>);
    this.#items.add(item);
    this.#sorted = undefined;
    return item;
  }

  /** The visible items whose bounds hold a point, in CSS pixels, topmost first. */
  itemsAt(x: number, y: number): SceneItem<C>[] {
    const point = makeBox(checkFinite('x', x), checkFinite('y', y), x, y);
    this.#settle();
    return this.#index
      .search([inkedPixels(point, this.#pixelRatio)])
      .filter((item) => {
        const { left, top, right, bottom } = this.#boundsOf(item);
        return x >= left && x < right && y >= top && y < bottom;
      })
      .sort((a, b) => bottomToTop(b, a));
  }

  /** The same as `scheduler.dispose()`. */
  dispose(): void {
    this.scheduler.dispose();
  }

  /** Measures, files and damages the items that have changed. */
  #settle(): void {
    const { pixelRatio, fonts } = this.scheduler;
    this.scheduler.isCrowded = this.#items.size > CROWD;
    if (pixelRatio !== this.#pixelRatio || fonts.epoch !== this.#fontEpoch) {
      // Shadows and filters are sized in device pixels, and text by its font.
      for (const item of this.#items) {
        if (item.hasText || pixelRatio !== this.#pixelRatio) item.invalidate();
      }
      this.#pixelRatio = pixelRatio;
      this.#fontEpoch = fonts.epoch;
    }
    const batch = this.#changed.splice(0);
    for (const item of batch) item.changeSlot = -1;
    for (const item of batch) this.#place(item);
  }

  #place(item: Item): void {
    const bounds = item.visible ? this.#boundsOf(item) : NOWHERE;
    const margin = item.bounds ? ANTIALIAS_MARGIN : item.margin;
    const damage = intersectBoxes(inkedPixels(bounds, this.#pixelRatio, margin), IN_RANGE);
    const old = item.level < 0 ? undefined : makeBox(item.left, item.top, item.right, item.bottom);
    if (isEmptyBox(bounds) || isEmptyBox(damage) || item.isRemoved) {
      if (old) this.scheduler.invalidatePixels(old);
      this.#index.remove(item);
      return;
    }
    // As small integers, the edges are stored in the item itself, where a search finds them quickly.
    item.left = damage.left | 0;
    item.top = damage.top | 0;
    item.right = damage.right | 0;
    item.bottom = damage.bottom | 0;
    this.#index.place(item);
    if (old && isSmallStep(old, damage)) extendBox(damage, old);
    else if (old) this.scheduler.invalidatePixels(old);
    this.scheduler.invalidatePixels(damage);
  }

  /** In CSS pixels of the canvas. */
  #boundsOf(item: Item): Box {
    return translateBox(item.bounds ?? item.measured ?? this.#measure(item), item.x, item.y);
  }

  #measure(item: Item): Box {
    const pixelRatio = this.#pixelRatio;
    if (!this.#probe) {
      const twin = new Twin(this.scheduler.ctx, 1, 1);
      this.scheduler.cleanups.add(() => twin.dispose());
      this.#probe = new Probe(twin.ctx);
    }
    let measured = EVERYWHERE;
    try {
      const { ink, margin, styles, hasText, isAbsolute } = this.#probe.record(item.draw, pixelRatio);
      item.margin = margin;
      item.styleKey = styles.key;
      item.hasText = hasText;
      if (!isAbsolute) measured = toCssBox(ink, SLIVER, pixelRatio);
    } catch {
      // It will throw again when it is painted, and be reported then.
    }
    item.measured = measured;
    return measured;
  }

  #dequeue(item: Item): void {
    if (item.changeSlot < 0) return;
    const last = this.#changed.pop() as Item;
    if (last !== item) {
      this.#changed[item.changeSlot] = last;
      last.changeSlot = item.changeSlot;
    }
    item.changeSlot = -1;
  }

  #paint(ctx: Context, pass: PaintPass): void {
    // A frame has settled already, but `verify` has not.
    this.#settle();
    drawItems(ctx, withoutHidden(this.#itemsIn(pass), pass.region, this.#pixelRatio), this.#pixelRatio);
  }

  /** Bottom to top. */
  #itemsIn({ rects, region }: PaintPass): Item[] {
    const { width, height } = this.scheduler.canvas;
    if (region.area < width * height * SCAN_SHARE) {
      return this.#index
        .search(rects.map((rect) => scaleBox(readRect(rect), this.#pixelRatio)))
        .sort(bottomToTop);
    }
    const box = readRect(region.bounds);
    this.#sorted ??= [...this.#items].sort(bottomToTop);
    return this.#sorted.filter((item) => item.level >= 0 && overlap(item, box));
  }
}

/** Whether one box around both places wastes only small corners. */
function isSmallStep(from: Box, to: Box): boolean {
  const dx = Math.abs(to.left - from.left) + Math.abs(to.right - from.right);
  const dy = Math.abs(to.top - from.top) + Math.abs(to.bottom - from.bottom);
  return overlap(from, to) && dx * dy < SMALL_STEP;
}
