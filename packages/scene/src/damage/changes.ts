import { ANTIALIAS_MARGIN, type PictureHost } from '@touchup/paint/internal';
import {
  type Box,
  EVERYWHERE,
  intersectBoxes,
  isEmptyBox,
  overlap,
  translateBox,
} from '@touchup/region/internal';
import type { MultisamplerSearch } from '../draw/multisampler.ts';
import { boxAround, boxesOfStep } from '../geometry/boxes.ts';
import { scrollOffset, zoomOf } from '../geometry/transform.ts';
import type { Layers } from '../layers/layers.ts';
import { type Change, changeBetween, MOVED, REDRAWN, RESTYLED, SCROLLED } from '../placement/change.ts';
import { NOWHERE } from '../placement/measuring.ts';
import { Pane } from '../placement/pane.ts';
import { Placed, type SceneNode } from '../placement/placed.ts';
import type { Placement } from '../placement/placement.ts';
import type { Pose } from '../placement/pose.ts';
import { Sticky } from '../placement/sticky.ts';
import type { TreeObserver } from '../tree/node.ts';
import { NO_PANE_OPTIONS } from '../tree/options.ts';
import { isWithin } from '../tree/rank.ts';
import { footprintOf } from './footprint.ts';

/** Working out a pane's damage takes as long as this many plain nodes' does, and longer deep in a tree. */
const PANE_EFFORT = 4;

/** Turns the changes of a tree into damage. That is put off until it is needed, and then done once for each node. */
export class Changes implements TreeObserver<Placed> {
  readonly #host: PictureHost;
  readonly #placement: Placement;
  readonly #multisampler: MultisamplerSearch;
  readonly #layers: Layers;
  readonly #changed: Placed[] = [];
  /** Those that have said where their damage is, and only have to be measured again. */
  readonly #retouched = new Set<Placed>();

  constructor(host: PictureHost, placement: Placement, multisampler: MultisamplerSearch, layers: Layers) {
    this.#host = host;
    this.#placement = placement;
    this.#multisampler = multisampler;
    this.#layers = layers;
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
    // The view is taken at once, so that an area which is invalidated next stays where it is. That runs no drawing code.
    if (!parent) this.#repose(record, record.pane as Pane<Placed>);
    else if (record.changeIndex < 0) record.changeIndex = this.#changed.push(record) - 1;
    this.#host.expectDamage();
  }

  redrawn(node: SceneNode, boxes?: Box[]): void {
    const { record } = node;
    record.forgetMeasurement();
    if (boxes) this.#retouch(record, boxes);
    else {
      record.change |= REDRAWN;
      this.changed(node);
    }
  }

  /** The root does not scroll. */
  willMove(node: SceneNode): void {
    node.record.change |= MOVED;
    if (node.depth > 1)
      node.record.sticky ??= new Sticky(node, node.parent?.record.pane?.pose ?? NO_PANE_OPTIONS);
  }

  willReorder({ record }: SceneNode): void {
    record.change |= RESTYLED;
    this.#layers.subtreeChanged(record, RESTYLED);
  }

  willLeave(node: SceneNode, isForGood: boolean): void {
    const { record } = node;
    const { transformBound } = this.#placement.measuring;
    this.#dequeue(record);
    if (record.pane?.pose) this.#damageSubtree(record, RESTYLED);
    else this.#host.damage(this.#pixelsOf(record, RESTYLED));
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
      if (!placed.pane) left -= +this.#move(placed);
      else left -= (this.#repose(placed, placed.pane) ? PANE_EFFORT : 0) + (placed.depth >> 3);
    }
    if (left < 0) this.#placeAll(batch.slice(done));
    // In a gesture, any edge may be anti-aliased otherwise.
    if (!this.#layers.isApproximate)
      for (const { record } of this.#multisampler.findSwitchedFades()) this.#damageSubtree(record, RESTYLED);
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
    this.#retouched.add(placed);
    if (space) placement.measureBleed(placed, space);
    const [x, y] = isPane ? [0, 0] : [placed.placeX, placed.placeY];
    const margin = ANTIALIAS_MARGIN + (space ? space.errorAt(x, y) : 0);
    for (const box of boxes) {
      const local = translateBox(intersectBoxes(box, node.bounds ?? EVERYWHERE), x, y);
      if (isEmptyBox(local)) continue;
      this.#layers.inkChanged(placed, local, margin);
      if (!space) continue;
      const pixels = placement.toPixels(placed, local, space, margin);
      this.#layers.activity.note(node, 0, pixels);
      this.#host.damage(pixels);
    }
  }

  #remeasure(): void {
    for (const placed of this.#retouched) {
      this.#retouched.delete(placed);
      const { pane, node } = placed;
      if (node.isRemoved || placed.change & REDRAWN) continue;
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
      placed.change = 0;
      if (!pane) this.#placement.place(placed);
      else this.#placement.placePane(placed, pane, placed.nextPose);
    }
    this.#multisampler.doubt();
    this.#layers.drop();
    this.#host.damage(EVERYWHERE);
  }

  /** Damages the old and the new place of a plain node. Returns whether it is in sight. */
  #move(placed: Placed): boolean {
    const placement = this.#placement;
    const isNew = placed.slot.level < 0;
    const change = takeChange(placed) || RESTYLED;
    const old = this.#pixelsOf(placed, change);
    if (placement.place(placed) && !placed.measured)
      placement.measureBleed(placed, placement.spaceOf(placed));
    const now = this.#pixelsOf(placed, change);
    const isInSight = overlap(now, this.#host.surface.bounds);
    if (isInSight) {
      this.#multisampler.consider(placed.node);
      this.#layers.activity.note(placed.node, isNew ? 0 : change, old, now);
    }
    for (const box of boxesOfStep(old, now)) this.#host.damage(box);
    return isInSight;
  }

  /** Of a plain node that changes. The layers are told of them too. */
  #pixelsOf(placed: Placed, change: Change): Box {
    this.#layers.subtreeChanged(placed, change);
    return this.#placement.ownPixels(placed);
  }

  /** Damages a pane in its old pose and in its new one. Returns whether any of that is in sight. */
  #repose(placed: Placed, pane: Pane<Placed>): boolean {
    const placement = this.#placement;
    const [before, now] = [pane.pose, placed.nextPose];
    const isRedrawn = takeChange(placed) & REDRAWN;
    const change = before ? changeBetween(before, now) : RESTYLED;
    const isUnseen = change === SCROLLED && this.#scrollsAlike(placed, before as Pose, now);
    const damage = (): Box[] => {
      if (isUnseen) this.#layers.subtreeChanged(placed, change);
      return [
        isRedrawn && pane.pose ? this.#damageInk(placed, pane) : NOWHERE,
        change === 0 || isUnseen ? NOWHERE : this.#damageSubtree(placed, change),
      ];
    };
    if (change !== 0) this.#layers.willMove(placed.node, change);
    const old = damage();
    placement.placePane(placed, pane, now);
    const damaged = boxAround([...old, ...damage()]);
    const isInSight = overlap(damaged, this.#host.surface.bounds);
    this.#multisampler.doubt();
    if (isInSight) this.#layers.activity.note(placed.node, before ? change | isRedrawn : 0, damaged);
    return isInSight;
  }

  /** To the device pixel. */
  #scrollsAlike(placed: Placed, before: Pose, now: Pose): boolean {
    const matrix = this.#placement.spacesOf(placed)?.own.matrix;
    const [from, to] = [before, now].map((pose) => matrix && scrollOffset(matrix, pose));
    return from?.x === to?.x && from?.y === to?.y;
  }

  #damageInk(placed: Placed, pane: Pane<Placed>): Box {
    const placement = this.#placement;
    placement.measureBleed(placed, placement.inkSpaceOf(placed));
    if (!isEmptyBox(pane.ink)) this.#layers.inkChanged(placed, pane.ink);
    const pixels = placement.ownPixels(placed);
    this.#host.damage(pixels);
    return pixels;
  }

  /** Returns the box around the damage. */
  #damageSubtree(placed: Placed, change: Change): Box {
    // Layers are shown whole, so there is no use in asking where each of their drawings is.
    const isCarried = this.#layers.subtreeChanged(placed, change);
    const footprint = footprintOf(this.#placement, placed, this.#host.surface.bounds, isCarried);
    for (const box of footprint) this.#host.damage(box);
    return boxAround(footprint);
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

function takeChange(placed: Placed): Change {
  const { change } = placed;
  placed.change = 0;
  return change;
}
