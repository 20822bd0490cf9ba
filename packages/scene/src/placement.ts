import { isVoid, Ruler } from '@touchup/ink/internal';
import { ANTIALIAS_MARGIN, type Surface } from '@touchup/paint/internal';
import {
  type Box,
  EVERYWHERE,
  inflateBox,
  isEmptyBox,
  MAX_COORDINATE,
  makeBox,
  overlap,
  scaleBox,
} from '@touchup/region/internal';
import type { Item } from './item.ts';
import { SpatialIndex } from './spatial-index.ts';
import { HOME, Projection } from './view.ts';

/** Gives a hairline, whose geometry has no area, a box that is not empty. In device pixels. */
const SLIVER = 1e-6;
const NOWHERE = makeBox(0, 0, 0, 0);

/** As a small integer, an edge is stored in the item itself. */
const inRange = (edge: number): number => Math.max(-MAX_COORDINATE, Math.min(MAX_COORDINATE, edge)) | 0;

/** Knows where each item's ink is: in the scene, and under the view on the canvas. */
export class Placement {
  /** Those that do not simply follow the view: their ink is unknown, or they look at the transform. */
  readonly viewBound = new Set<Item>();
  readonly ruler: Ruler;
  readonly #surface: Surface;
  #projection = new Projection(HOME, 1);
  readonly #index = new SpatialIndex<Item>();
  /** The greatest of any item so far. */
  #bleed = 0;
  #isRulerReady = false;

  constructor(surface: Surface) {
    this.#surface = surface;
    this.ruler = new Ruler(surface.ctx);
  }

  get projection(): Projection {
    return this.#projection;
  }

  set projection(projection: Projection) {
    this.#projection = projection;
    this.#index.suit(projection.zoom);
  }

  /** The page may have changed since the last measurement. */
  begin(): void {
    this.#isRulerReady = false;
  }

  /** Files an item where it is now. False if it has no ink. */
  place(item: Item): boolean {
    const bounds = item.visible ? (item.bounds ?? item.measured ?? this.#measure(item)) : NOWHERE;
    const { slot, x, y } = item;
    if (isEmptyBox(bounds) || item.isRemoved) {
      this.remove(item);
      return false;
    }
    slot.left = bounds.left + x;
    slot.top = bounds.top + y;
    slot.right = bounds.right + x;
    slot.bottom = bounds.bottom + y;
    item.projection = undefined;
    this.#index.place(slot);
    return true;
  }

  remove(item: Item): void {
    this.#index.remove(item.slot);
  }

  /** Brings the edges of an item that is placed up to date with the view. */
  project(item: Item): Item {
    const projection = this.#projection;
    if (item.projection === projection) return item;
    const { slot } = item;
    const edge = item.bounds ? ANTIALIAS_MARGIN : item.margin;
    const error = slot.left > -Infinity && slot.top > -Infinity ? projection.errorAt(slot.left, slot.top) : 0;
    const box = projection.toDevice(slot, edge + error + item.bleed * projection.bleedShare);
    item.left = inRange(Math.floor(box.left));
    item.top = inRange(Math.floor(box.top));
    item.right = inRange(Math.ceil(box.right));
    item.bottom = inRange(Math.ceil(box.bottom));
    item.projection = projection;
    return item;
  }

  /** The items that may be near any of the boxes of device pixels, in no order. */
  search(boxes: Box[]): Item[] {
    const projection = this.#projection;
    const bleed = this.#bleed;
    const { view } = projection;
    const error = 2 * projection.errorAt(view.x, view.y);
    const margin = ANTIALIAS_MARGIN + error + bleed * projection.bleedShare;
    const found = this.#index.search(boxes.map((box) => projection.toScene(box, margin)));
    if (projection.bleedShare > 0) for (const item of found) this.reveal(item);
    return this.#bleed > bleed ? this.search(boxes) : found;
  }

  /** Projects an item that may be drawn. Given bounds hold a shadow only at full size, so the shadow is measured. */
  reveal(item: Item): Item {
    if (!item.measured && this.#projection.bleedShare > 0) {
      this.#measure(item);
      item.projection = undefined;
    }
    return this.project(item);
  }

  /** Whether an item is on the canvas and makes a GPU multisample it. Given bounds do not tell. */
  multisamples(item: Item, canvas: Box): boolean {
    if (item.slot.level < 0 || !overlap(this.project(item), canvas)) return false;
    if (!item.measured) this.#measure(item);
    return item.multisamples;
  }

  #measure(item: Item): Box {
    const { pixelRatio, zoom } = this.#projection;
    if (!this.#isRulerReady) this.ruler.begin();
    this.#isRulerReady = true;
    let measured: Box = EVERYWHERE;
    let isViewBound = false;
    try {
      let scale = pixelRatio;
      let result = this.ruler.measure(item.draw, scale);
      isViewBound = result.readsTransform;
      if (isViewBound && zoom !== scale) {
        scale = zoom;
        result = this.ruler.measure(item.draw, scale);
      }
      const { ink, isAbsolute } = result;
      if (!isAbsolute) measured = isVoid(ink) ? NOWHERE : scaleBox(inflateBox(ink, SLIVER), 1 / scale);
      item.margin = result.margin;
      item.bleed = result.bleed;
      item.styleKey = result.styleKey;
      item.isPortable = result.isPortable;
      item.weight = result.weight;
      item.multisamples = result.multisamples;
      this.#bleed = Math.max(this.#bleed, result.bleed);
      if (result.hasPattern) this.#surface.rasteriser.willPaintPattern();
    } catch {
      // It will throw again when it is painted, and be reported then.
    }
    if (isViewBound || (measured.left === -Infinity && !item.bounds)) this.viewBound.add(item);
    else if (this.viewBound.size > 0) this.viewBound.delete(item);
    item.measured = measured;
    return measured;
  }
}
