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
import type { Group } from '../placement/group.ts';
import { inOrder } from '../placement/order.ts';
import type { Pane } from '../placement/pane.ts';
import type { Placed, SceneNode } from '../placement/placed.ts';
import type { Placement } from '../placement/placement.ts';
import type { PaneSpaces, Pose } from '../placement/pose.ts';
import { drawNothing } from '../tree/node.ts';
import type { SceneDrawing } from './drawing.ts';
import { BackgroundPart, PainterPart, Part } from './part.ts';

export interface SearchOptions {
  /** Most of the node's children are expected, which are then quicker to filter than to look up. */
  isMost?: boolean;
  skipsChildrenOf?(node: SceneNode): boolean;
}

/** Those of a node and its subtree, bottom to top. In a full repaint, plain ones have not been projected, and may be a little outside. */
export function findDrawings(
  placement: Placement,
  node: SceneNode,
  area: Area,
  { isMost, skipsChildrenOf }: SearchOptions = {},
): SceneDrawing[] {
  return searching(placement, area, (search, boxes) => {
    search.sifted = isMost ? node : undefined;
    search.skipsChildrenOf = skipsChildrenOf;
    if (placement.spaceOf(node.record)) search.take(node.parent ? search.sift([node]) : [node.record], boxes);
  });
}

/** The same, as if the node had other spaces. */
export function findDrawingsUnder(
  placement: Placement,
  { record }: SceneNode,
  spaces: PaneSpaces,
  area: Area,
): SceneDrawing[] {
  const { pane, node } = record;
  if (!pane?.pose) {
    placement.measureBleed(record, spaces.own);
    return [new Part(node, spaces.own, placement.toPixels(record, placement.inkOf(record), spaces.own))];
  }
  return searching(placement, area, (search, boxes) => search.takeContents(record, pane, spaces, boxes));
}

function searching(
  placement: Placement,
  area: Area,
  run: (search: Search, boxes: Box[]) => void,
): SceneDrawing[] {
  const { bleed } = placement.measuring;
  const search = new Search(placement, area);
  run(
    search,
    area.rects.map((rect) => readRect(rect)),
  );
  // A shadow that has been measured on the way may be one of several that reach in from further off.
  return placement.measuring.bleed > bleed ? searching(placement, area, run) : search.found;
}

class Search {
  readonly found: SceneDrawing[] = [];
  /** The node whose children are filtered, and not looked up. */
  sifted: SceneNode | undefined;
  skipsChildrenOf: SearchOptions['skipsChildrenOf'];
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

  /** For nodes that do not come from the index, and so may have no place. */
  sift(nodes: readonly SceneNode[]): Placed[] {
    const kept: Placed[] = [];
    for (const { record } of nodes) if (record.slot.level >= 0 && this.#mayTouch(record)) kept.push(record);
    return kept;
  }

  /** The boxes are the device pixels of the area that they may reach. */
  take(records: Placed[], boxes: Box[]): void {
    for (const placed of records) {
      const { pane } = placed;
      if (pane?.pose) this.#takePane(placed, pane, pane.pose, boxes);
      else this.found.push(placed);
    }
  }

  /** The group's space is up to date. */
  #lookUp({ space, index }: Group<Placed>, boxes: Box[]): Placed[] {
    const margin = this.#placement.reachIn(space) + space.errorInSight;
    const near = index.search(boxes.map((box) => space.toLocal(box, margin)));
    // A full repaint has no use for the edges of each drawing.
    const needsEdges = !this.#isFullRepaint || space.bleedShare > 0;
    return inOrder(needsEdges ? near.filter((placed) => this.#mayTouch(placed)) : near);
  }

  /** A pane is looked into later. */
  #mayTouch(placed: Placed): boolean {
    return !!placed.pane?.pose || this.#touches(this.#placement.reveal(placed));
  }

  #takePane(placed: Placed, pane: Pane<Placed>, { clip, opacity }: Pose, outerBoxes: Box[]): void {
    if (opacity === 0) return;
    const placement = this.#placement;
    const { node, space, slot } = placed;
    const spaces = pane.spacesIn(space);
    const { own } = spaces;
    const limit =
      clip && own.clip
        ? inflateBox(own.clip.box, placement.leak)
        : node.parent && space.toDevice(slot, placement.reachIn(space) + own.errorInSight);
    const boxes = limit
      ? outerBoxes.map((box) => intersectBoxes(box, limit)).filter((box) => !isEmptyBox(box))
      : outerBoxes;
    if (boxes.length > 0 && !own.clip?.region.isEmpty) this.takeContents(placed, pane, spaces, boxes);
  }

  /** The pane has a pose. */
  takeContents(placed: Placed, pane: Pane<Placed>, { own, content }: PaneSpaces, boxes: Box[]): void {
    const placement = this.#placement;
    const { node } = placed;
    const { background, paint } = pane.pose as Pose;
    if (background) this.found.push(new BackgroundPart(node, background, own));
    if (!isEmptyBox(pane.ink) && (paint || node.draw !== drawNothing)) {
      placement.measureBleed(placed, own);
      const box = placement.toPixels(placed, pane.ink, own);
      if (this.#touches(box))
        this.found.push(paint ? new PainterPart(node, own, box, paint, pane.ink) : new Part(node, own, box));
    }
    if (!pane.children || this.skipsChildrenOf?.(node)) return;
    pane.children.enter(content);
    const children = node === this.sifted && node.children;
    this.take(children ? this.sift(children.sorted) : this.#lookUp(pane.children, boxes), boxes);
  }
}
