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
import type { Pose } from '../placement/pose.ts';
import { drawNothing } from '../tree/node.ts';
import type { SceneDrawing } from './drawing.ts';
import { BackgroundPart, PainterPart, Part } from './part.ts';

/**
 * Those of a node and its subtree, bottom to top. In a full repaint, plain ones have not been projected, and may be a
 * little outside. With `isMost`, most of the node's children are expected, which are then quicker to filter than to
 * look up.
 */
export function findDrawings(
  placement: Placement,
  node: SceneNode,
  area: Area,
  isMost = false,
): SceneDrawing[] {
  const { reach } = placement;
  const search = new Search(placement, area, isMost ? node : undefined);
  const boxes = area.rects.map((rect) => readRect(rect));
  if (placement.spaceOf(node.record)) search.take(node.parent ? search.sift([node]) : [node.record], boxes);
  // A shadow that has been measured on the way may be one of several that reach in from further off.
  return placement.reach > reach ? findDrawings(placement, node, area, isMost) : search.found;
}

class Search {
  readonly found: SceneDrawing[] = [];
  readonly #placement: Placement;
  readonly #touches: (box: Box) => boolean;
  readonly #isFullRepaint: boolean;
  readonly #sifted: SceneNode | undefined;

  constructor(placement: Placement, { region, isFullRepaint = false }: Area, sifted: SceneNode | undefined) {
    const bands = bandsOf(region);
    const bounds = readRect(region.bounds);
    const isRect = region.rectCount === 1;
    this.#placement = placement;
    this.#touches = (box) => overlap(box, bounds) && (isRect || touchesBox(bands, box));
    this.#isFullRepaint = isFullRepaint;
    this.#sifted = sifted;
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
    const margin = this.#placement.reach + space.errorInSight;
    const near = index.search(boxes.map((box) => space.toLocal(box, margin)));
    // A full repaint has no use for the edges of each drawing.
    const needsEdges = !this.#isFullRepaint || space.bleedShare > 0;
    return inOrder(needsEdges ? near.filter((placed) => this.#mayTouch(placed)) : near);
  }

  /** A pane is looked into later. */
  #mayTouch(placed: Placed): boolean {
    return !!placed.pane?.pose || this.#touches(this.#placement.reveal(placed));
  }

  #takePane(
    placed: Placed,
    pane: Pane<Placed>,
    { clip, background, paint, opacity }: Pose,
    outerBoxes: Box[],
  ): void {
    if (opacity === 0) return;
    const placement = this.#placement;
    const { node, space, slot } = placed;
    const { own, content } = pane.spacesIn(space);
    const limit =
      clip && own.clip
        ? inflateBox(own.clip.box, placement.leak)
        : node.parent && space.toDevice(slot, placement.reach + own.errorInSight);
    const boxes = limit
      ? outerBoxes.map((box) => intersectBoxes(box, limit)).filter((box) => !isEmptyBox(box))
      : outerBoxes;
    if (boxes.length === 0 || own.clip?.region.isEmpty) return;
    if (background) this.found.push(new BackgroundPart(node, background, own));
    if (!isEmptyBox(pane.ink) && (paint || node.draw !== drawNothing)) {
      placement.measureBleed(placed, own);
      const box = placement.toPixels(placed, pane.ink, own);
      if (this.#touches(box))
        this.found.push(paint ? new PainterPart(node, own, box, paint, pane.ink) : new Part(node, own, box));
    }
    if (!pane.children) return;
    pane.children.enter(content);
    const children = node === this.#sifted && node.children;
    this.take(children ? this.sift(children.sorted) : this.#lookUp(pane.children, boxes), boxes);
  }
}
