import { ANTIALIAS_MARGIN, type PictureHost } from '@touchup/paint/internal';
import {
  type Box,
  EVERYWHERE,
  extendBox,
  intersectBoxes,
  isEmptyBox,
  overlap,
  translateBox,
} from '@touchup/region/internal';
import type { Item } from './item.ts';
import type { MultisamplerSearch } from './multisampler.ts';
import { PaneDamage, poseOf } from './pane-damage.ts';
import type { Placement } from './placement.ts';

/** Twice the area, in device pixels, that joining an item's old and new place may add to the damage. */
const SMALL_STEP = 200;

/** Working out a pane's damage takes as long as this many plain items' does, and longer deep in a tree. */
const PANE_EFFORT = 4;

/** Turns the changes of items into damage. That is put off until it is needed, and then done once for each item. */
export class Changes {
  readonly #host: PictureHost;
  readonly #placement: Placement;
  readonly #multisampler: MultisamplerSearch;
  readonly #panes: PaneDamage;
  readonly #changed: Item[] = [];
  /** Items that have said where their damage is, and only have to be measured again. */
  readonly #retouched = new Set<Item>();

  constructor(host: PictureHost, placement: Placement, multisampler: MultisamplerSearch) {
    this.#host = host;
    this.#placement = placement;
    this.#multisampler = multisampler;
    this.#panes = new PaneDamage(host, placement);
  }

  get isEmpty(): boolean {
    return this.#changed.length === 0;
  }

  add(item: Item): void {
    if (item.changeIndex < 0) item.changeIndex = this.#changed.push(item) - 1;
    this.#host.expectDamage();
  }

  /** The boxes are local. They are damaged where the item was last placed, and move along with it. */
  addWithin(item: Item, boxes: Box[]): void {
    const placement = this.#placement;
    const isPane = item.pane?.pose !== undefined;
    const space = isPane ? placement.spacesOf(item)?.own : item.visible && placement.spaceOf(item.group);
    this.#host.surface.checkpoint?.changed(item);
    this.#retouched.add(item);
    if (!space) return;
    placement.measureBleed(item);
    const margin =
      ANTIALIAS_MARGIN + (isPane ? space.errorAt(0, 0) : space.errorAt(item.placeX, item.placeY));
    for (const box of boxes) {
      const local = intersectBoxes(box, item.bounds ?? EVERYWHERE);
      if (isEmptyBox(local)) continue;
      const placed = isPane ? local : translateBox(local, item.placeX, item.placeY);
      this.#host.damage(placement.toPixels(item, placed, space, margin));
    }
  }

  remove(item: Item): void {
    this.#dequeue(item);
    this.#host.surface.checkpoint?.changed(item);
    if (item.pane?.pose) this.#panes.damage(this.#panes.footprintOf(item));
    else this.#host.damage(this.#placement.ownPixels(item));
  }

  /** Measures, files and damages all that has changed. Past `room` changes in sight, it damages everything. */
  apply(room: number): void {
    this.#remeasure();
    const { checkpoint } = this.#host.surface;
    const batch = this.#changed.splice(0);
    const { zoom } = this.#placement.projection;
    for (const item of batch) {
      item.changeIndex = -1;
      item.sticky?.follow(item, zoom);
    }
    let [left, done] = [room, 0];
    for (; done < batch.length && left >= 0; done++) {
      const item = batch[done];
      if (item.isRemoved) continue;
      checkpoint?.changed(item);
      if (!item.pane) left -= +this.#move(item);
      else left -= (this.#panes.restyle(item, item.pane) ? PANE_EFFORT : 0) + (item.depth >> 3);
    }
    // Last, so that what a move finds in its way is as it will be drawn.
    const panes = batch.filter((item, i) => i < done && item.pane?.pose && !item.isRemoved);
    if (panes.length > 0 || left < 0) this.#multisampler.doubt();
    if (left >= 0) this.#panes.shiftAll(panes);
    else this.#placeAll([...panes, ...batch.slice(done)]);
  }

  /** From the last, so that new children are placed before their parents, which then need not grow with each. */
  #placeAll(items: Item[]): void {
    for (const item of items.reverse()) {
      if (item.isRemoved) continue;
      this.#host.surface.checkpoint?.changed(item);
      this.#place(item);
    }
    this.#host.damage(EVERYWHERE);
  }

  #remeasure(): void {
    for (const item of this.#retouched) {
      this.#retouched.delete(item);
      const { pane } = item;
      if (item.isRemoved || pane?.isInvalid) continue;
      if (pane?.pose) this.#placement.placePane(item, pane, pane.pose);
      else if (item.changeIndex < 0) this.#placement.place(item);
      this.#multisampler.consider(item);
    }
  }

  #place(item: Item): void {
    const { pane } = item;
    if (!pane) this.#placement.place(item);
    else {
      pane.isInvalid = false;
      this.#placement.placePane(item, pane, poseOf(item, pane));
    }
  }

  /** Damages the old and the new place of a plain item. Returns whether it is in sight. */
  #move(item: Item): boolean {
    const placement = this.#placement;
    const old = placement.ownPixels(item);
    if (placement.place(item)) placement.measureBleed(item);
    const now = placement.ownPixels(item);
    const isInSight = overlap(now, this.#host.surface.bounds);
    if (isInSight) this.#multisampler.consider(item);
    if (isSmallStep(old, now)) extendBox(now, old);
    else this.#host.damage(old);
    this.#host.damage(now);
    return isInSight;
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

/** Whether one box around both places wastes only small corners. */
function isSmallStep(from: Box, to: Box): boolean {
  const dx = Math.abs(to.left - from.left) + Math.abs(to.right - from.right);
  const dy = Math.abs(to.top - from.top) + Math.abs(to.bottom - from.bottom);
  return !isEmptyBox(from) && !isEmptyBox(to) && overlap(from, to) && dx * dy < SMALL_STEP;
}
