/**
 * Cuts the painting order into runs of drawings that keep their looks and move as one. Each may become a layer. What is
 * in no run is drawn in every frame. For a card that is dragged, and a wire that is redrawn to follow it:
 *
 *     grid  wires  │ wire │  wires  cards  │ card │  toolbar
 *     fixed           –      fixed           moves   fixed
 */
import { isEmptyBox } from '@touchup/region/internal';
import { type Change, REDRAWN, RESTYLED, SCROLLED, TRANSFORMED } from '../placement/change.ts';
import type { SceneNode } from '../placement/placed.ts';
import { bottomToTop, childrenSpan, type Rank, type Span, subtreeSpan } from '../tree/rank.ts';
import type { Carrier } from './carrier.ts';

export interface Run extends Span {
  readonly carrier: Carrier;
  /**
   * Whether it lies straight on a flat background, the scene's or a pane's. Its layer then holds that too, so it hides what
   * is behind it, and its drawings may blend.
   */
  readonly isGrounded: boolean;
}

export const isSameRun = (a: Run, b: Run): boolean =>
  bottomToTop(a.from, b.from) === 0 &&
  bottomToTop(a.to, b.to) === 0 &&
  a.carrier.node === b.carrier.node &&
  a.carrier.part === b.carrier.part &&
  !a.carrier.motion === !b.carrier.motion;

/** Whether a node's children lie on nothing but one colour. */
export function isGround({ parent, record: { pane } }: SceneNode): boolean {
  return !parent || (!!pane?.pose?.background?.isOpaque && isEmptyBox(pane.ink));
}

/** Bottom to top. `restless` has the nodes that are expected to change, each with how. */
export function cutIntoRuns(root: SceneNode, restless: ReadonlyMap<SceneNode, Change>): Run[] {
  const nodes = withFadedAncestors(restless.keys()).sort(bottomToTop);
  const runs: Run[] = [];
  let next = 0;
  const hasNodeBelow = (rank: Rank): boolean => next < nodes.length && bottomToTop(nodes[next], rank) < 0;

  function add(carrier: Carrier, from: Rank, to: Rank, isGrounded = false): void {
    if (bottomToTop(from, to) < 0) runs.push({ carrier, from, to, isGrounded });
  }

  function cutSpan(carrier: Carrier, span: Span, isGrounded: boolean): void {
    let { from } = span;
    while (hasNodeBelow(span.to)) {
      const node = nodes[next++];
      const subtree = subtreeSpan(node);
      add(carrier, from, subtree.from, isGrounded && from === span.from);
      cutNode(node, subtree, carrier);
      from = subtree.to;
    }
    add(carrier, from, span.to, isGrounded && from === span.from);
  }

  function cutNode(node: SceneNode, subtree: Span, outer: Carrier): void {
    const change = restless.get(node) ?? 0;
    const motion = outer.motion | (change & TRANSFORMED);
    const own: Carrier = change & TRANSFORMED || isFaded(node) ? { node, part: 'subtree', motion } : outer;
    if (change & RESTYLED) while (hasNodeBelow(subtree.to)) next++;
    else if (!(change & (REDRAWN | SCROLLED))) cutSpan(own, subtree, false);
    else {
      const children = childrenSpan(node);
      if (!(change & REDRAWN)) add(own, subtree.from, children.from);
      if (change & SCROLLED)
        cutSpan({ node, part: 'children', motion: motion | SCROLLED }, children, isGround(node));
      else if (node.children) cutSpan(own, children, false);
    }
  }

  cutSpan({ node: root, part: 'children', motion: restless.get(root) ?? 0 }, childrenSpan(root), true);
  return runs;
}

const isFaded = ({ options }: SceneNode): boolean => options.opacity < 1;

/** All that is in a fade is one picture, so no run may reach into it from outside. The root is left out. */
function withFadedAncestors(nodes: Iterable<SceneNode>): SceneNode[] {
  const all = new Set<SceneNode>();
  for (const node of nodes) {
    if (node.parent) all.add(node);
    for (let above = node.parent; above; above = above.parent) if (isFaded(above)) all.add(above);
  }
  return [...all];
}
