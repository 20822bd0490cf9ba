import { amongSiblings } from '@touchup/paint/internal';
import type { Point } from '@touchup/region';
import { makeBox } from '@touchup/region/internal';
import type { Space } from '../geometry/space.ts';
import { holds, unmapPoint } from '../geometry/transform.ts';
import type { Placed, SceneNode } from '../placement/placed.ts';
import type { Placement } from '../placement/placement.ts';

/** Topmost first. The point is in device pixels. */
export function nodesAt(placement: Placement, root: SceneNode, point: Point): SceneNode[] {
  const around = makeBox(point.x, point.y, point.x, point.y);
  const hits: SceneNode[] = [];

  function visit(placed: Placed, space: Space): void {
    const { pane, node } = placed;
    if (!pane?.pose) {
      if (holds(placed.slot, unmapPoint(space.matrix, point))) hits.push(node);
      return;
    }
    const { own, content } = pane.spacesIn(space);
    if (own.clip && !own.clip.holds(point)) return;
    if (pane.children) {
      pane.children.enter(content);
      const near = pane.children.index.search([
        content.toLocal(around, placement.reach + content.errorInSight),
      ]);
      for (const child of near.sort((a, b) => amongSiblings(b, a))) visit(child, content);
    }
    if (pane.pose.background || holds(pane.ink, unmapPoint(own.matrix, point))) hits.push(node);
  }

  visit(root.record, root.record.space);
  return hits;
}
