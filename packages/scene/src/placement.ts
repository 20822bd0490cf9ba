import { DrawMeasurer, isVoid } from '@touchup/ink/internal';
import { ANTIALIAS_MARGIN, CLIP_LEAK, type Surface } from '@touchup/paint/internal';
import {
  type Box,
  EVERYWHERE,
  encloses,
  inflateBox,
  intersectBoxes,
  isEmptyBox,
  MAX_COORDINATE,
  makeBox,
  scaleBox,
} from '@touchup/region/internal';
import { Group } from './group.ts';
import { drawNothing, type Item } from './item.ts';
import type { Pane, PaneSpaces, Pose } from './pane.ts';
import type { Space } from './space.ts';
import { Projection } from './view.ts';

/** Gives a hairline, whose geometry has no area, a box that is not empty. In device pixels. */
const SLIVER = 1e-6;
const NOWHERE = makeBox(0, 0, 0, 0);

const inRange = (edge: number): number => Math.max(-MAX_COORDINATE, Math.min(MAX_COORDINATE, edge));

/** Knows where each item's ink is: in its parent, and on the canvas. */
export class Placement {
  readonly root = new Group<Item>(undefined);
  /** Those that do not simply follow a move: their ink is unknown, or they look at the transform or the view. */
  readonly viewBound = new Set<Item>();
  readonly measurer: DrawMeasurer;
  /** How many device pixels from where a clip cuts it a shape may leave ink. */
  leak = 0;
  /** Set whenever the view is read. A drawing that does so depends on it. */
  hasShownView = false;
  readonly #surface: Surface;
  /** The greatest of any item so far. */
  #bleed = 0;
  #isMeasurerReady = false;

  constructor(surface: Surface, projection: Projection) {
    this.#surface = surface;
    this.measurer = new DrawMeasurer(surface.ctx);
    this.projection = projection;
  }

  get projection(): Projection {
    return this.root.space as Projection;
  }

  set projection(projection: Projection) {
    this.root.enter(projection);
  }

  /** How many device pixels past its slot any item's ink may reach. It grows as items are measured. */
  get reach(): number {
    return ANTIALIAS_MARGIN + this.leak + this.#bleed * this.projection.bleedShare;
  }

  /** The page may have changed since the last measurement. */
  begin(): void {
    this.#isMeasurerReady = false;
    const leak = this.#surface.rasteriser.isOnGpu ? CLIP_LEAK : 0;
    if (leak !== this.leak)
      this.projection = new Projection(this.projection.view, this.projection.pixelRatio);
    this.leak = leak;
  }

  /** Brings a group's space up to date. Undefined if one of its ancestors is hidden. */
  spaceOf(group: Group<Item>): Space | undefined {
    const space = group.parent ? this.spacesOf(group.parent)?.content : group.space;
    if (space) group.enter(space);
    return space;
  }

  /** Undefined for a plain item, and for a pane that is hidden. */
  spacesOf({ pane, group }: Item): PaneSpaces | undefined {
    const outer = pane?.pose?.visible && this.spaceOf(group);
    return outer ? pane.spacesIn(outer) : undefined;
  }

  /** Files a plain item where it is now. False if it has no ink. */
  place(item: Item): boolean {
    item.projectedIn = undefined;
    return this.#file(item, item.visible ? this.#inkOf(item) : NOWHERE, item.placeX, item.placeY);
  }

  placePane(item: Item, pane: Pane<Item>, pose: Pose): void {
    pane.pose = pose;
    pane.ink = pose.visible ? this.#inkOf(item) : NOWHERE;
    this.#filePane(item, pane);
  }

  /** Brings the edges of a plain item that is placed up to date with its group's space. */
  project(item: Item): Item {
    const { space } = item.group;
    if (item.projectedIn === space) return item;
    const { left, top, right, bottom } = this.toPixels(item, item.slot, space);
    // As a small integer, an edge is stored in the item itself.
    item.left = left | 0;
    item.top = top | 0;
    item.right = right | 0;
    item.bottom = bottom | 0;
    item.projectedIn = space;
    return item;
  }

  /** Projects a plain item that may be drawn. */
  reveal(item: Item): Item {
    this.measureBleed(item);
    return this.project(item);
  }

  /** Given bounds hold a shadow only at full size, so under a smaller view the shadow is measured. */
  measureBleed(item: Item): void {
    if (item.measured || this.projection.bleedShare === 0) return;
    this.#measure(item);
    item.projectedIn = undefined;
  }

  /** The device pixels that an item's ink within a box of a space may reach. All zeros if there are none. */
  toPixels(item: Item, box: Box, space: Space, edge = item.margin): Box {
    const error = box.left > -Infinity && box.top > -Infinity ? space.errorAt(box.left, box.top) : 0;
    const { left, top, right, bottom } = space.toDevice(
      box,
      edge + error + item.bleed * this.projection.bleedShare,
    );
    const pixels = makeBox(
      inRange(Math.floor(left)),
      inRange(Math.floor(top)),
      inRange(Math.ceil(right)),
      inRange(Math.ceil(bottom)),
    );
    if (!space.clip || (space.clip.isRect && encloses(space.clip.box, pixels))) return pixels;
    const clipped = intersectBoxes(pixels, space.clip.box);
    return isEmptyBox(clipped) ? NOWHERE : inflateBox(clipped, this.leak);
  }

  /** The device pixels of an item's own ink, without its background and its children. All zeros if there are none. */
  ownPixels(item: Item): Box {
    if (!item.pane?.pose) {
      if (item.slot.level < 0 || !this.spaceOf(item.group)) return NOWHERE;
      const { left, top, right, bottom } = this.project(item);
      return makeBox(left, top, right, bottom);
    }
    const spaces = this.spacesOf(item);
    return spaces && !isEmptyBox(item.pane.ink) ? this.toPixels(item, item.pane.ink, spaces.own) : NOWHERE;
  }

  /** Whether an item's drawing makes a GPU multisample. Given bounds do not tell. */
  multisamples(item: Item): boolean {
    if (!item.measured) this.#measure(item);
    return item.multisamples;
  }

  #inkOf(item: Item): Box {
    if (item.bounds) item.margin = Math.max(item.margin, ANTIALIAS_MARGIN);
    return item.bounds ?? item.measured ?? this.#measure(item);
  }

  #filePane(item: Item, pane: Pane<Item>): void {
    const { pose } = pane;
    if (pose) this.#file(item, pose.visible ? pane.extent : NOWHERE, pose.x, pose.y);
  }

  #file(item: Item, local: Box, x: number, y: number): boolean {
    const { slot, group } = item;
    if (isEmptyBox(local) || item.isRemoved) {
      group.index.remove(slot);
      return false;
    }
    slot.left = local.left + x;
    slot.top = local.top + y;
    slot.right = local.right + x;
    slot.bottom = local.bottom + y;
    group.index.place(slot);
    const { parent } = group;
    if (parent?.pane && group.fit(slot) && !parent.pane.pose?.clip) this.#filePane(parent, parent.pane);
    return true;
  }

  #measure(item: Item): Box {
    if (item.draw === drawNothing) {
      this.viewBound.delete(item);
      item.multisamples = false;
      item.measured = NOWHERE;
      return NOWHERE;
    }
    const { pixelRatio, zoom } = this.projection;
    if (!this.#isMeasurerReady) this.measurer.begin();
    this.#isMeasurerReady = true;
    let measured: Box = EVERYWHERE;
    let isViewBound = false;
    try {
      let scale = pixelRatio;
      this.hasShownView = false;
      let result = this.measurer.measure(item.draw, scale);
      isViewBound = result.readsTransform || this.hasShownView;
      if (isViewBound && zoom !== scale) {
        scale = zoom;
        result = this.measurer.measure(item.draw, scale);
      }
      const { ink, isAbsolute } = result;
      if (!isAbsolute) measured = isVoid(ink) ? NOWHERE : scaleBox(inflateBox(ink, SLIVER), 1 / scale);
      // Neither shrinks, as they may still be needed for the place that the old drawing has left.
      item.margin = Math.max(item.margin, result.margin);
      item.bleed = Math.max(item.bleed, result.bleed);
      item.styleKey = result.styleKey;
      item.isPortable = result.isPortable;
      item.cost = result.cost;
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
