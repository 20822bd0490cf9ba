// Boxes around ink as users get them, with no margin for anti-aliasing.
import type { Rect } from '@touchup/region';
import {
  type Box,
  boxToRect,
  EVERYWHERE,
  emptyBox,
  extendBox,
  inflateBox,
  intersectBoxes,
  isEmptyBox,
  makeBox,
  scaling,
} from '@touchup/region/internal';
import { Space } from '../geometry/space.ts';
import type { SceneNode } from '../placement/placed.ts';
import type { Placement } from '../placement/placement.ts';
import { spacesOf } from '../placement/pose.ts';

/** Users get bounds in these steps, which hides the rounding of transforms and of measuring. */
const STEPS_PER_PIXEL = 1e4;

/** Around a node's own drawing, in its own coordinates. `own` is the node's space. */
export function localBoxOf({ measuring }: Placement, { record, bounds }: SceneNode, own: Space): Box {
  const box = bounds ?? measuring.outlineOf(record).box;
  if (isEmptyBox(box) || own.bleedShare === 0) return box;
  return inflateBox(box, (measuring.outlineOf(record).spread * own.bleedShare) / own.zoom);
}

/**
 * Of a subtree within its own clips, in the canvas's CSS pixels. Those of its ancestors do not count, so that what has been
 * scrolled away can be found. It goes by the next frame, since drawing code may ask while others have yet to be placed.
 */
export function boundsOf(placement: Placement, node: SceneNode, pixelRatio: number): Rect {
  const outer = node.isRemoved ? undefined : unclippedSpaceOf(node.parent, pixelRatio);
  const box = outer ? subtreeBoxOf(placement, node, outer) : emptyBox();
  if (isEmptyBox(box)) return { x: 0, y: 0, width: 0, height: 0 };
  const toCss = (device: number): number =>
    Math.round((device / pixelRatio) * STEPS_PER_PIXEL) / STEPS_PER_PIXEL + 0;
  return boxToRect(makeBox(toCss(box.left), toCss(box.top), toCss(box.right), toCss(box.bottom)));
}

/** That of a node's children. Undefined if they are hidden. */
function unclippedSpaceOf(node: SceneNode | undefined, pixelRatio: number): Space | undefined {
  if (!node) return new Space(scaling(pixelRatio), pixelRatio);
  const outer = node.visible ? unclippedSpaceOf(node.parent, pixelRatio) : undefined;
  return outer && spacesOf(node, { ...node.record.nextPose, clip: undefined }, outer).content;
}

function subtreeBoxOf(placement: Placement, node: SceneNode, outer: Space): Box {
  const box = emptyBox();
  if (!node.visible) return box;
  const { own, content } = spacesOf(node, node.record.nextPose, outer);
  const add = (part: Box): void => {
    const shown = own.clip ? intersectBoxes(part, own.clip.outlineBox) : part;
    if (!isEmptyBox(shown)) extendBox(box, shown);
  };
  const local = localBoxOf(placement, node, own);
  if (!isEmptyBox(local)) add(own.toDevice(local, 0));
  if (node.options.background) add(EVERYWHERE);
  for (const child of node.children?.nodes ?? []) add(subtreeBoxOf(placement, child, content));
  return box;
}
