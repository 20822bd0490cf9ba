import {
  type Box,
  EVERYWHERE,
  emptyBox,
  extendBox,
  isEmptyBox,
  isRegion,
  readRect,
} from '@touchup/region/internal';
import type { Space } from '../geometry/space.ts';
import type { Rank } from '../tree/rank.ts';
import type { Group } from './group.ts';
import { type PaneSpaces, type Pose, spacesOf } from './pose.ts';

/** What is kept of a node that is more than a plain drawing: it has children, a clip, a transform, a fade or a painter. */
export class Pane<T> {
  children: Group<T> | undefined;
  /** Holds the node's own ink as it was last placed, in local coordinates. */
  ink: Box = emptyBox();
  readonly #node: Rank;
  #pose: Pose | undefined;
  #outer: Space | undefined;
  #spaces: PaneSpaces | undefined;

  constructor(node: Rank) {
    this.#node = node;
  }

  /** What the canvas shows, once its damage is painted. Until there is one, the node counts as a plain drawing. */
  get pose(): Pose | undefined {
    return this.#pose;
  }

  set pose(pose: Pose | undefined) {
    this.#pose = pose;
    this.#outer = undefined;
  }

  /** In local coordinates, and perhaps too large. It has a pose. */
  get extent(): Box {
    const { clip, scrollX, scrollY } = this.#pose as Pose;
    if (clip) return isRegion(clip) ? readRect(clip.bounds) : clip;
    // How a scroll rounds depends on the zoom.
    if (scrollX !== 0 || scrollY !== 0) return EVERYWHERE;
    const extent = { ...(this.children?.extent ?? emptyBox()) };
    if (!isEmptyBox(this.ink)) extendBox(extent, this.ink);
    return extent;
  }

  /** `outer` is the space that the node is placed in. It has a pose. */
  spacesIn(outer: Space): PaneSpaces {
    if (outer !== this.#outer) this.#spaces = spacesOf(this.#node, this.#pose as Pose, outer);
    this.#outer = outer;
    return this.#spaces as PaneSpaces;
  }
}
