import { Clip } from '../geometry/clip.ts';
import { Space } from '../geometry/space.ts';
import { placedIn, scrolledBy } from '../geometry/transform.ts';
import { ViewSpace } from '../geometry/view-space.ts';
import type { PaneOptions } from '../tree/options.ts';

/** All that decides where and how a node's subtree shows. */
export interface Pose extends PaneOptions {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly visible: boolean;
}

/** Where a pane is on the canvas. The clip of both is its own within its ancestors'. */
export interface PaneSpaces {
  readonly own: Space;
  /** The same, scrolled. */
  readonly content: Space;
}

/** `outer` is the space that the pane is placed in. */
export function spacesOf(pose: Pose, outer: Space): PaneSpaces {
  const { pixelRatio } = outer;
  const matrix = placedIn(outer.matrix, pose);
  const clip = pose.clip ? new Clip(pose.clip, matrix, outer.clip) : outer.clip;
  const own = pose.view ? new ViewSpace(matrix, pixelRatio, pose.view) : new Space(matrix, pixelRatio, clip);
  const scrolled = scrolledBy(matrix, pose);
  return { own, content: scrolled === matrix ? own : new Space(scrolled, pixelRatio, clip) };
}
