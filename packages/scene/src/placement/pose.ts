import { Clip } from '../geometry/clip.ts';
import { Space } from '../geometry/space.ts';
import { placedIn, scrolledBy } from '../geometry/transform.ts';
import { ViewSpace } from '../geometry/view-space.ts';
import type { PaneOptions } from '../tree/options.ts';
import type { Rank } from '../tree/rank.ts';

/** All that decides where and how a node's subtree shows. */
export interface Pose extends PaneOptions {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly visible: boolean;
}

/** Takes a pose's own transform away. */
export const UNPLACED = { x: 0, y: 0, rotation: 0, scale: 1, view: undefined };

/** Where a pane is on the canvas. The clip and the fade of both are its own within its ancestors'. */
export interface PaneSpaces {
  readonly own: Space;
  /** The same, scrolled. */
  readonly content: Space;
}

/** `outer` is the space that the node is placed in. */
export function spacesOf(node: Rank, pose: Pose, outer: Space): PaneSpaces {
  const { pixelRatio } = outer;
  const { opacity, cornerRadius, view } = pose;
  const matrix = placedIn(outer.matrix, pose);
  const clip = pose.clip ? new Clip({ clip: pose.clip, cornerRadius }, matrix, outer.clip) : outer.clip;
  const fade = opacity < 1 ? { opacity, owner: node, outer: outer.fade } : outer.fade;
  const own = view ? new ViewSpace(matrix, pixelRatio, view) : new Space(matrix, pixelRatio, clip, fade);
  const scrolled = scrolledBy(matrix, pose);
  return { own, content: scrolled === matrix ? own : new Space(scrolled, pixelRatio, clip, fade) };
}
