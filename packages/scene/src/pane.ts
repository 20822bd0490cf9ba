import type { Rank } from '@touchup/paint/internal';
import {
  type Box,
  EVERYWHERE,
  emptyBox,
  extendBox,
  isEmptyBox,
  isRegion,
  readRect,
} from '@touchup/region/internal';
import { Clip, nearestPixel } from './clip.ts';
import type { Group } from './group.ts';
import { NO_PANE_OPTIONS, type PaneOptions } from './pane-options.ts';
import { NestedSpace, pointOnDevice, type Space } from './space.ts';
import type { Slot } from './spatial-index.ts';

/** All that decides where an item's subtree shows. */
export interface Pose extends PaneOptions {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly visible: boolean;
}

/** Where a pane is on the canvas. The clip of both is its own within its ancestors'. */
export interface PaneSpaces {
  readonly own: NestedSpace;
  /** The same, scrolled. */
  readonly content: NestedSpace;
}

/** What an item has once it is more than a plain drawing: children, a clip, a background, a scroll or a painter. */
export class Pane<T extends Rank & { readonly slot: Slot<T> }> {
  /** As they were last given. */
  options = NO_PANE_OPTIONS;
  children: Group<T> | undefined;
  /** Holds the item's own ink as it was last placed, in local coordinates. */
  ink: Box = emptyBox();
  /** Whether its own drawing has changed since. */
  isInvalid = true;
  #pose: Pose | undefined;
  #outer: Space | undefined;
  #spaces: PaneSpaces | undefined;

  /** What the canvas shows, once its damage is painted. Until there is one, the item counts as a plain drawing. */
  get pose(): Pose | undefined {
    return this.#pose;
  }

  set pose(pose: Pose) {
    this.#pose = pose;
    this.#outer = undefined;
  }

  /** In local coordinates, and perhaps too large. It has a pose. */
  get extent(): Box {
    const { clip, scrollX, scrollY } = this.#pose as Pose;
    if (clip) return isRegion(clip) ? readRect(clip.bounds) : clip;
    // How a scroll rounds depends on the view.
    if (scrollX !== 0 || scrollY !== 0) return EVERYWHERE;
    const extent = { ...(this.children?.extent ?? emptyBox()) };
    if (!isEmptyBox(this.ink)) extendBox(extent, this.ink);
    return extent;
  }

  /** `outer` is the space that the item is placed in. It has a pose. */
  spacesIn(outer: Space): PaneSpaces {
    if (outer !== this.#outer) this.#spaces = spacesOf(this.#pose as Pose, outer);
    this.#outer = outer;
    return this.#spaces as PaneSpaces;
  }
}

/** How far a scroll moves the children, in whole device pixels. */
export const scrollOnDevice = (scroll: number, zoom: number): number => nearestPixel(scroll * zoom);

function spacesOf({ x, y, clip, scrollX, scrollY }: Pose, outer: Space): PaneSpaces {
  const { zoom } = outer;
  const origin = pointOnDevice(outer, x, y);
  const within = new NestedSpace(origin, zoom, outer.clip);
  const own = clip
    ? new NestedSpace(origin, zoom, new Clip(clip, (box) => within.toDevice(box, 0), outer.clip))
    : within;
  if (scrollX === 0 && scrollY === 0) return { own, content: own };
  const scrolled = {
    x: origin.x - scrollOnDevice(scrollX, zoom),
    y: origin.y - scrollOnDevice(scrollY, zoom),
  };
  return { own, content: new NestedSpace(scrolled, zoom, own.clip) };
}
