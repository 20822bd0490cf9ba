// Finds the drawings that touch an area. It goes down only into the subtrees that reach it.
import type { Area } from '@touchup/paint/internal';
import {
  type Box,
  bandsOf,
  inflateBox,
  intersectBoxes,
  isEmptyBox,
  overlap,
  readRect,
  touchesBox,
} from '@touchup/region/internal';
import type { SceneDrawing } from './drawing.ts';
import type { Group } from './group.ts';
import { drawNothing, type Item } from './item.ts';
import { inOrder } from './order.ts';
import type { Pane, Pose } from './pane.ts';
import { BackgroundPart, PainterPart, Part } from './part.ts';
import type { Placement } from './placement.ts';

export interface SearchOptions {
  /** Only the drawings of this item and its subtree. */
  within?: Item;
  /** Whether most of the scene's own items are expected, which are then quicker to filter than to look up. */
  isMost?: boolean;
}

/** Bottom to top. In a whole area, plain items have not been projected, and may be a little outside. */
export function findDrawings(placement: Placement, area: Area, options: SearchOptions = {}): SceneDrawing[] {
  const { within, isMost } = options;
  const { reach } = placement;
  const search = new Search(placement, area);
  const boxes = area.rects.map((rect) => readRect(rect));
  if (within) {
    if (placement.spaceOf(within.group)) search.take(search.sift([within]), boxes);
  } else if (isMost) search.take(search.sift(placement.root.sorted), boxes);
  else search.visit(placement.root, boxes);
  // A shadow that has been measured on the way may be one of several that reach in from further off.
  return placement.reach > reach ? findDrawings(placement, area, options) : search.found;
}

class Search {
  readonly found: SceneDrawing[] = [];
  readonly #placement: Placement;
  readonly #touches: (box: Box) => boolean;
  readonly #isFullRepaint: boolean;

  constructor(placement: Placement, { region, isFullRepaint = false }: Area) {
    const bands = bandsOf(region);
    const bounds = readRect(region.bounds);
    const isRect = region.rectCount === 1;
    this.#placement = placement;
    this.#touches = (box) => overlap(box, bounds) && (isRect || touchesBox(bands, box));
    this.#isFullRepaint = isFullRepaint;
  }

  /** The group's space is up to date. The boxes are the device pixels of the area that it may reach. */
  visit(group: Group<Item>, boxes: Box[]): void {
    const placement = this.#placement;
    const { space } = group;
    const margin = placement.reach + space.errorInSight;
    const near = group.index.search(boxes.map((box) => space.toLocal(box, margin)));
    // A full repaint has no use for the edges of each item.
    const needsEdges = !this.#isFullRepaint || placement.projection.bleedShare > 0;
    this.take(inOrder(needsEdges ? near.filter((item) => this.#mayTouch(item)) : near), boxes);
  }

  /** For items that do not come from the index, and so may have no place. */
  sift(items: readonly Item[]): Item[] {
    return items.filter((item) => item.slot.level >= 0 && this.#mayTouch(item));
  }

  take(items: Item[], boxes: Box[]): void {
    for (const item of items) {
      const { pane } = item;
      if (pane?.pose) this.#takePane(item, pane, pane.pose, boxes);
      else this.found.push(item);
    }
  }

  /** A pane is looked into later. */
  #mayTouch(item: Item): boolean {
    return !!item.pane?.pose || this.#touches(this.#placement.reveal(item));
  }

  #takePane(item: Item, pane: Pane<Item>, { clip, background, paint }: Pose, outerBoxes: Box[]): void {
    const placement = this.#placement;
    const { own, content } = pane.spacesIn(item.space);
    const limit =
      clip && own.clip
        ? inflateBox(own.clip.box, placement.leak)
        : item.space.toDevice(item.slot, placement.reach + own.errorInSight);
    const boxes = outerBoxes.map((box) => intersectBoxes(box, limit)).filter((box) => !isEmptyBox(box));
    if (boxes.length === 0 || own.clip?.region.isEmpty) return;
    if (clip && own.clip && background) this.found.push(new BackgroundPart(item, background, own.clip));
    if (!isEmptyBox(pane.ink) && (paint || item.draw !== drawNothing)) {
      placement.measureBleed(item);
      const box = placement.toPixels(item, pane.ink, own);
      if (this.#touches(box))
        this.found.push(paint ? new PainterPart(item, own, box, paint, pane.ink) : new Part(item, own, box));
    }
    if (!pane.children) return;
    pane.children.enter(content);
    this.visit(pane.children, boxes);
  }
}
