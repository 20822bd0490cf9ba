// What a layer moves with, and where that is on the canvas.
import type { Matrix } from '@touchup/region';
import { type Box, EVERYWHERE, intersectBoxes, translateBox } from '@touchup/region/internal';
import type { Clip } from '../geometry/clip.ts';
import { type Fade, Space } from '../geometry/space.ts';
import { movedIn, placedIn } from '../geometry/transform.ts';
import type { Change } from '../placement/change.ts';
import type { SceneNode } from '../placement/placed.ts';
import type { Placement } from '../placement/placement.ts';
import { type PaneSpaces, spacesOf, UNPLACED } from '../placement/pose.ts';
import { childrenSpan, type Span, subtreeSpan } from '../tree/rank.ts';
import type { Formation } from './formation.ts';

export interface Carrier {
  readonly node: SceneNode;
  /** A node that scrolls carries only its children, and so does the root. */
  readonly part: 'subtree' | 'children';
  /** With one, only these children are carried, in the coordinates that they had when it formed. */
  readonly formation?: Formation;
  /** What it and its ancestors are expected to do. With 0 it is fixed. */
  readonly motion: Change;
}

export interface CarrierPlace {
  /** From the coordinates of what is carried to device pixels. */
  readonly matrix: Matrix;
  /** These lie around a layer, and are not drawn into it. */
  readonly clip: Clip | undefined;
  readonly fade: Fade | undefined;
  /** Holds all that is carried, in its coordinates. */
  readonly extent: Box;
}

export const carriedSpan = ({ node, part, formation }: Carrier): Span =>
  part === 'subtree' ? subtreeSpan(node) : (formation?.span ?? childrenSpan(node));

/** The part of the canvas that what is carried may show in. */
export const windowOf = ({ clip }: CarrierPlace, canvas: Box): Box =>
  clip ? intersectBoxes(canvas, clip.box) : canvas;

/** Undefined while nothing of it shows. */
export function locate(placement: Placement, { node, part, formation }: Carrier): CarrierPlace | undefined {
  const { record } = node;
  const { pane } = record;
  const outer = placement.spaceOf(record);
  if (!outer || (node.parent && record.slot.level < 0)) return undefined;
  if (!pane?.pose) {
    const matrix = placedIn(outer.matrix, record.nextPose);
    return { matrix, clip: outer.clip, fade: outer.fade, extent: placement.inkOf(record) };
  }
  const { own, content } = pane.spacesIn(outer);
  if (part === 'subtree')
    return { matrix: own.matrix, clip: outer.clip, fade: own.fade, extent: pane.extent };
  const { clip, fade } = own;
  if (!formation)
    return {
      matrix: content.matrix,
      clip,
      fade,
      extent: (node.parent && pane.children?.extent) ?? EVERYWHERE,
    };
  const { x, y } = formation.travel;
  return {
    matrix: movedIn(content.matrix, x, y),
    clip,
    fade,
    extent: translateBox(formation.extent, -x, -y),
  };
}

/** The carrier's spaces, if what it carries has the coordinates of `space`. */
export function spacesWithin({ node, part, formation }: Carrier, space: Space): PaneSpaces {
  if (formation) {
    const { x, y } = formation.travel;
    return { own: space, content: new Space(movedIn(space.matrix, -x, -y), space.pixelRatio, space.clip) };
  }
  const pose = part === 'subtree' && node.record.pane?.pose;
  return pose ? spacesOf(node, { ...pose, ...UNPLACED, opacity: 1 }, space) : { own: space, content: space };
}
