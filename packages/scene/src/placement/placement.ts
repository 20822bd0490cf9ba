import { ANTIALIAS_MARGIN, CLIP_LEAK, type PictureHost } from '@touchup/paint/internal';
import {
  type Box,
  EVERYWHERE,
  encloses,
  inflateBox,
  intersectBoxes,
  isEmptyBox,
  MAX_COORDINATE,
  makeBox,
  scaling,
} from '@touchup/region/internal';
import { Space } from '../geometry/space.ts';
import { IDENTITY, mapBox, placedIn } from '../geometry/transform.ts';
import { Group } from './group.ts';
import { Measuring, NOWHERE } from './measuring.ts';
import { Pane } from './pane.ts';
import type { Placed, SceneNode } from './placed.ts';
import type { PaneSpaces, Pose } from './pose.ts';

const inRange = (edge: number): number => Math.max(-MAX_COORDINATE, Math.min(MAX_COORDINATE, edge));

/** Knows where each node's ink is: in its parent, and on the canvas. */
export class Placement {
  readonly measuring: Measuring;
  /** How many device pixels from where a clip cuts it a shape may leave ink. */
  leak = 0;
  readonly #host: PictureHost;
  /** Holds the root, in the canvas's CSS pixels. */
  readonly #canvas = new Group<Placed>();
  /** Whether any node but the root has been shrunk or turned. */
  #hasTransforms = false;

  constructor(host: PictureHost) {
    this.#host = host;
    this.measuring = new Measuring(host);
    this.#enterCanvas();
  }

  /** How many device pixels past its slot the ink of a node in a space may reach. It grows as nodes are measured. */
  reachIn({ bleedShare }: Space): number {
    return ANTIALIAS_MARGIN + this.leak + this.measuring.bleed * (this.#hasTransforms ? 1 : bleedShare);
  }

  /** Follows the canvas. Returns whether it has another pixel ratio. */
  begin(): boolean {
    this.measuring.begin();
    const hasNewRatio = this.#host.pixelRatio() !== this.#canvas.space.pixelRatio;
    const leak = this.#host.surface.rasteriser.isOnGpu ? CLIP_LEAK : 0;
    if (hasNewRatio || leak !== this.leak) this.#enterCanvas();
    this.leak = leak;
    return hasNewRatio;
  }

  /** Where a node and its siblings are filed. */
  groupOf({ parent }: SceneNode): Group<Placed> {
    if (!parent) return this.#canvas;
    parent.record.pane ??= new Pane(parent);
    parent.record.pane.children ??= new Group();
    return parent.record.pane.children;
  }

  /** Brings the space that a node is placed in up to date. Undefined if one of its ancestors is hidden. */
  spaceOf({ parent, group }: Placed): Space | undefined {
    const space = parent ? this.spacesOf(parent.record)?.content : group.space;
    if (space) group.enter(space);
    return space;
  }

  /** Undefined for a plain node, and for a pane that is hidden. */
  spacesOf(placed: Placed): PaneSpaces | undefined {
    const { pane } = placed;
    const outer = pane?.pose?.visible && this.spaceOf(placed);
    return outer ? pane.spacesIn(outer) : undefined;
  }

  /** The space that a node's own ink was last placed in. Undefined if that is hidden. */
  inkSpaceOf(placed: Placed): Space | undefined {
    return placed.pane?.pose ? this.spacesOf(placed)?.own : this.spaceOf(placed);
  }

  /** Holds a node's own ink, in local coordinates. */
  inkOf(placed: Placed): Box {
    const { bounds } = placed.node;
    if (bounds) placed.margin = Math.max(placed.margin, ANTIALIAS_MARGIN);
    return bounds ?? placed.measured ?? this.measuring.measure(placed);
  }

  /** Files a plain node where it is now. False if it has no ink. */
  place(placed: Placed): boolean {
    placed.projectedIn = undefined;
    const ink = placed.node.visible ? this.inkOf(placed) : NOWHERE;
    return this.#file(placed, ink, placed.placeX, placed.placeY);
  }

  placePane(placed: Placed, pane: Pane<Placed>, pose: Pose): void {
    pane.pose = pose;
    pane.ink = pose.visible ? this.inkOf(placed) : NOWHERE;
    if (!pose.view) this.#hasTransforms ||= pose.scale < 1 || pose.rotation !== 0;
    this.#filePane(placed, pane);
  }

  /** Brings the edges of a plain node that is placed up to date with its group's space. */
  project(placed: Placed): Placed {
    const { space } = placed.group;
    if (placed.projectedIn === space) return placed;
    const { left, top, right, bottom } = this.toPixels(placed, placed.slot, space);
    // As a small integer, an edge is stored in the record itself.
    placed.left = left | 0;
    placed.top = top | 0;
    placed.right = right | 0;
    placed.bottom = bottom | 0;
    placed.projectedIn = space;
    return placed;
  }

  /** Projects a plain node that may be drawn. */
  reveal(placed: Placed): Placed {
    this.measureBleed(placed, placed.space);
    return this.project(placed);
  }

  /** Given bounds hold a shadow only at full size and unturned, so in any other space the shadow is measured. */
  measureBleed(placed: Placed, space: Space | undefined): void {
    if (placed.measured || !space?.bleedShare) return;
    this.measuring.measure(placed);
    placed.projectedIn = undefined;
  }

  /** The device pixels that a node's ink within a box of a space may reach. All zeros if there are none. */
  toPixels(placed: Placed, box: Box, space: Space, edge = placed.margin): Box {
    const error = box.left > -Infinity && box.top > -Infinity ? space.errorAt(box.left, box.top) : 0;
    const { left, top, right, bottom } = space.toDevice(box, edge + error + placed.bleed * space.bleedShare);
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

  /** The device pixels of a node's own ink, without its background and its children. All zeros if there are none. */
  ownPixels(placed: Placed): Box {
    const { pane } = placed;
    const space = this.inkSpaceOf(placed);
    if (!space) return NOWHERE;
    if (pane?.pose) return isEmptyBox(pane.ink) ? NOWHERE : this.toPixels(placed, pane.ink, space);
    if (placed.slot.level < 0) return NOWHERE;
    const { left, top, right, bottom } = this.project(placed);
    return makeBox(left, top, right, bottom);
  }

  /** Around those of a node and its subtree, in a space that it is placed in. Without one it is hidden. */
  subtreePixels(placed: Placed, space: Space | undefined): Box {
    if (!space || placed.slot.level < 0) return NOWHERE;
    return this.toPixels(placed, placed.slot, space, placed.pane?.pose ? this.reachIn(space) : placed.margin);
  }

  /** Those of a node's own ink on any canvas, in its own space there. It goes by what is known, and measures nothing. */
  knownPixels(placed: Placed, space: Space): Box {
    const { measured, node } = placed;
    const isKnown = measured && !node.options.paint && !this.measuring.transformBound.has(placed);
    return this.toPixels(placed, isKnown ? measured : EVERYWHERE, space, ANTIALIAS_MARGIN + placed.bleed);
  }

  /** A new space, so that all that follows from it is worked out anew. */
  #enterCanvas(): void {
    const pixelRatio = this.#host.pixelRatio();
    this.#canvas.enter(new Space(scaling(pixelRatio), pixelRatio));
  }

  /** The root is everywhere, so it is not filed. */
  #filePane(placed: Placed, pane: Pane<Placed>): void {
    const { pose } = pane;
    if (!pose || !placed.parent) return;
    const extent = pose.visible ? pane.extent : NOWHERE;
    this.#file(placed, isEmptyBox(extent) ? NOWHERE : mapBox(placedIn(IDENTITY, pose), extent), 0, 0);
  }

  #file(placed: Placed, local: Box, x: number, y: number): boolean {
    const { slot, group, node } = placed;
    if (isEmptyBox(local) || node.isRemoved) {
      group.index.remove(slot);
      return false;
    }
    slot.left = local.left + x;
    slot.top = local.top + y;
    slot.right = local.right + x;
    slot.bottom = local.bottom + y;
    group.index.place(slot);
    const parent = node.depth > 1 ? node.parent?.record : undefined;
    if (parent?.pane && group.fit(slot) && !parent.pane.pose?.clip) this.#filePane(parent, parent.pane);
    return true;
  }
}
