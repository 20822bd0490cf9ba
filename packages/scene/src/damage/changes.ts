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
import type { MultisamplerSearch } from '../draw/multisampler.ts';
import { zoomOf } from '../geometry/transform.ts';
import { Pane } from '../placement/pane.ts';
import { Placed, type SceneNode } from '../placement/placed.ts';
import type { Placement } from '../placement/placement.ts';
import { Sticky } from '../placement/sticky.ts';
import { isWithin, type TreeObserver } from '../tree/node.ts';
import { NO_PANE_OPTIONS } from '../tree/options.ts';
import { PaneDamage } from './pane-damage.ts';

/** Twice the area, in device pixels, that joining a drawing's old and new place may add to the damage. */
const SMALL_STEP = 200;

/** Working out a pane's damage takes as long as this many plain nodes' does, and longer deep in a tree. */
const PANE_EFFORT = 4;

/** Turns the changes of a tree into damage. That is put off until it is needed, and then done once for each node. */
export class Changes implements TreeObserver<Placed> {
  readonly #host: PictureHost;
  readonly #placement: Placement;
  readonly #multisampler: MultisamplerSearch;
  readonly #panes: PaneDamage;
  readonly #changed: Placed[] = [];
  /** Those that have said where their damage is, and only have to be measured again. */
  readonly #retouched = new Set<Placed>();

  constructor(host: PictureHost, placement: Placement, multisampler: MultisamplerSearch) {
    this.#host = host;
    this.#placement = placement;
    this.#multisampler = multisampler;
    this.#panes = new PaneDamage(host, placement);
  }

  get isEmpty(): boolean {
    return this.#changed.length === 0;
  }

  // What the tree tells.

  recordFor(node: SceneNode): Placed {
    return new Placed(node, this.#placement.groupOf(node));
  }

  changed(node: SceneNode): void {
    const { record, parent } = node;
    if (!node.isPlain) record.pane ??= new Pane(node);
    if (!parent) this.#applyView(record, record.pane as Pane<Placed>);
    else if (record.changeIndex < 0) record.changeIndex = this.#changed.push(record) - 1;
    this.#host.expectDamage();
  }

  redrawn(node: SceneNode, boxes?: Box[]): void {
    const { record } = node;
    record.forgetMeasurement();
    if (boxes) this.#retouch(record, boxes);
    else {
      if (record.pane) record.pane.isInvalid = true;
      this.changed(node);
    }
  }

  /** The root does not scroll. */
  willMove(node: SceneNode): void {
    if (node.depth > 1)
      node.record.sticky ??= new Sticky(node, node.parent?.record.pane?.pose ?? NO_PANE_OPTIONS);
  }

  willReorder(node: SceneNode): void {
    this.#spoilCheckpoint(node);
  }

  willLeave(node: SceneNode, isForGood: boolean): void {
    const { record } = node;
    const { transformBound } = this.#placement.measuring;
    this.#dequeue(record);
    // A checkpoint goes by ranks, and those of a subtree that moves no longer compare.
    this.#spoilCheckpoint(isForGood ? node : node.root);
    if (record.pane?.pose) this.#panes.damage(this.#panes.footprintOf(record));
    else this.#host.damage(this.#placement.ownPixels(record));
    record.group.index.remove(record.slot);
    for (const each of this.#transformBoundWithin(node)) {
      if (isForGood) transformBound.delete(each);
      else each.node.invalidate();
    }
  }

  /** Until it is placed, it has no slot and no pose, like a new node. */
  reparented(node: SceneNode): void {
    const { record } = node;
    record.group = this.#placement.groupOf(node);
    record.sticky = undefined;
    if (record.pane) record.pane.pose = undefined;
    this.changed(node);
  }

  /** Measures, files and damages all that has changed. Past `room` changes in sight, it damages everything. */
  apply(room: number): void {
    this.#remeasure();
    this.#invalidateTransformBound();
    const batch = this.#changed.splice(0);
    for (const placed of batch) {
      placed.changeIndex = -1;
      if (placed.sticky) this.#followScroll(placed.sticky, placed.node);
    }
    let [left, done] = [room, 0];
    for (; done < batch.length && left >= 0; done++) {
      const placed = batch[done];
      if (placed.node.isRemoved) continue;
      this.#spoilCheckpoint(placed.node);
      if (!placed.pane) left -= +this.#move(placed);
      else left -= (this.#panes.restyle(placed, placed.pane) ? PANE_EFFORT : 0) + (placed.depth >> 3);
    }
    // Last, so that what a move finds in its way is as it will be drawn.
    const panes = batch.filter(({ pane, node }, i) => i < done && pane?.pose && !node.isRemoved);
    if (panes.length > 0 || left < 0) this.#multisampler.doubt();
    if (left >= 0) this.#panes.shiftAll(panes);
    else this.#placeAll([...panes, ...batch.slice(done)]);
    for (const node of this.#multisampler.findSwitchedFades()) {
      this.#spoilCheckpoint(node);
      this.#panes.damage(this.#panes.footprintOf(node.record));
    }
  }

  /** At once, so that an area which is invalidated next stays where it is. That runs no drawing code. */
  #applyView(root: Placed, pane: Pane<Placed>): void {
    this.#spoilCheckpoint(root.node);
    this.#multisampler.doubt();
    this.#panes.restyle(root, pane);
    this.#panes.shiftAll([root]);
  }

  /** All that is in a fade is one drawing, of the faded node's rank. */
  #spoilCheckpoint(node: SceneNode): void {
    let rank = node;
    for (let above = node.parent; above; above = above.parent) if (above.options.opacity < 1) rank = above;
    this.#host.surface.checkpoint?.changed(rank);
  }

  #transformBoundWithin(node: SceneNode): Placed[] {
    const { transformBound } = this.#placement.measuring;
    if (node.children) return [...transformBound].filter((each) => isWithin(each.node, node));
    return transformBound.has(node.record) ? [node.record] : [];
  }

  /** Drawing code that looks at the transform is measured again once that scales or turns otherwise. */
  #invalidateTransformBound(): void {
    const { transformBound } = this.#placement.measuring;
    if (transformBound.size === 0) return;
    const turned = new Set<SceneNode>();
    for (const { node, pane } of this.#changed) {
      const { scale, rotation } = pane?.pose ?? NO_PANE_OPTIONS;
      if (scale !== node.options.scale || rotation !== node.options.rotation) turned.add(node);
    }
    if (turned.size === 0) return;
    for (const { node } of transformBound) {
      let above: SceneNode | undefined = node;
      while (above && !turned.has(above)) above = above.parent;
      if (above) node.invalidate();
    }
  }

  #followScroll(sticky: Sticky, node: SceneNode): void {
    const { record, options } = node.parent as SceneNode;
    const pixelRatio = this.#host.pixelRatio();
    sticky.follow(node, options, () => zoomOf(record.nextTransform(pixelRatio)) * pixelRatio);
  }

  /** The boxes are local. They are damaged where the node was last placed, and move along with it. */
  #retouch(placed: Placed, boxes: Box[]): void {
    const placement = this.#placement;
    const { node } = placed;
    const isPane = placed.pane?.pose !== undefined;
    const space = (isPane || node.visible) && placement.inkSpaceOf(placed);
    this.#spoilCheckpoint(node);
    this.#retouched.add(placed);
    if (!space) return;
    placement.measureBleed(placed, space);
    const [x, y] = isPane ? [0, 0] : [placed.placeX, placed.placeY];
    const margin = ANTIALIAS_MARGIN + space.errorAt(x, y);
    for (const box of boxes) {
      const local = intersectBoxes(box, node.bounds ?? EVERYWHERE);
      if (!isEmptyBox(local))
        this.#host.damage(placement.toPixels(placed, translateBox(local, x, y), space, margin));
    }
  }

  #remeasure(): void {
    for (const placed of this.#retouched) {
      this.#retouched.delete(placed);
      const { pane, node } = placed;
      if (node.isRemoved || pane?.isInvalid) continue;
      if (pane?.pose) this.#placement.placePane(placed, pane, pane.pose);
      else if (placed.changeIndex < 0) this.#placement.place(placed);
      this.#multisampler.consider(node);
    }
  }

  /** From the last, so that new children are placed before their parents, which then need not grow with each. */
  #placeAll(records: Placed[]): void {
    for (const placed of records.reverse()) {
      const { pane, node } = placed;
      if (node.isRemoved) continue;
      this.#spoilCheckpoint(node);
      if (!pane) this.#placement.place(placed);
      else {
        pane.isInvalid = false;
        this.#placement.placePane(placed, pane, placed.nextPose);
      }
    }
    this.#host.damage(EVERYWHERE);
  }

  /** Damages the old and the new place of a plain node. Returns whether it is in sight. */
  #move(placed: Placed): boolean {
    const placement = this.#placement;
    const old = placement.ownPixels(placed);
    if (placement.place(placed) && !placed.measured)
      placement.measureBleed(placed, placement.spaceOf(placed));
    const now = placement.ownPixels(placed);
    const isInSight = overlap(now, this.#host.surface.bounds);
    if (isInSight) this.#multisampler.consider(placed.node);
    if (isSmallStep(old, now)) extendBox(now, old);
    else this.#host.damage(old);
    this.#host.damage(now);
    return isInSight;
  }

  #dequeue(placed: Placed): void {
    if (placed.changeIndex < 0) return;
    const last = this.#changed.pop() as Placed;
    if (last !== placed) {
      this.#changed[placed.changeIndex] = last;
      last.changeIndex = placed.changeIndex;
    }
    placed.changeIndex = -1;
  }
}

/** Whether one box around both places wastes only small corners. */
function isSmallStep(from: Box, to: Box): boolean {
  const dx = Math.abs(to.left - from.left) + Math.abs(to.right - from.right);
  const dy = Math.abs(to.top - from.top) + Math.abs(to.bottom - from.bottom);
  return !isEmptyBox(from) && !isEmptyBox(to) && overlap(from, to) && dx * dy < SMALL_STEP;
}
