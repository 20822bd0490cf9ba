/**
 * Cuts the painting order into runs of drawings that keep their looks and move as one. Each may become a layer. What is
 * in no run is drawn in every frame. For a card that is dragged, and a wire that is redrawn to follow it:
 *
 *     grid  wires  │ wire │  wires  cards  │ card │  toolbar
 *     fixed           –      fixed           moves   fixed
 *
 * Neighbours that are moved one by one are not cut apart, if they keep their formation.
 */
import type { Point } from '@touchup/region';
import { type Change, MOVED, REDRAWN, RESTYLED, SCROLLED, TRANSFORMED } from '../placement/change.ts';
import type { SceneNode } from '../placement/placed.ts';
import { bottomToTop, childrenSpan, type Rank, type Span, subtreeSpan } from '../tree/rank.ts';
import type { Activity } from './activity.ts';
import { type Carrier, carriedSpan, locate } from './carrier.ts';
import { Formation } from './formation.ts';
import { chooseGround } from './ground.ts';
import type { LayerHost } from './host.ts';

export interface Run extends Span {
  readonly carrier: Carrier;
  /** The node whose background its layer holds too. */
  readonly ground: SceneNode | undefined;
}

/** Whether a layer of it has the very bytes that drawing it gives: it stays put, and has nothing under it. */
export const isExact = ({ carrier, ground }: Run): boolean => !!ground && carrier.motion === 0;

export const isSameRun = (a: Run, b: Run): boolean =>
  bottomToTop(a.from, b.from) === 0 &&
  bottomToTop(a.to, b.to) === 0 &&
  a.carrier.node === b.carrier.node &&
  a.carrier.part === b.carrier.part &&
  !a.carrier.formation === !b.carrier.formation &&
  !a.carrier.motion === !b.carrier.motion;

/** Bottom to top. `restless` has the nodes that are expected to change, each with how. */
export function cutIntoRuns(
  host: LayerHost,
  restless: ReadonlyMap<SceneNode, Change>,
  activity: Activity,
): Run[] {
  const root = host.root();
  const nodes = withFadedAncestors(restless.keys()).sort(bottomToTop);
  const runs: Run[] = [];
  let next = 0;
  const hasNodeBelow = (rank: Rank): boolean => next < nodes.length && bottomToTop(nodes[next], rank) < 0;
  const stepOf = (node: SceneNode): Point | undefined =>
    restless.get(node) === MOVED ? activity.stepOf(node) : undefined;

  function add(carrier: Carrier, from: Rank, to: Rank): void {
    if (bottomToTop(from, to) >= 0) return;
    const place = bottomToTop(from, carriedSpan(carrier).from) === 0 && locate(host.placement, carrier);
    const ground = place ? chooseGround(carrier, place, host.frames.surface.bounds) : undefined;
    runs.push({ carrier, from, to, ground });
  }

  function cutSpan(carrier: Carrier, span: Span): void {
    let { from } = span;
    while (hasNodeBelow(span.to)) {
      const node = nodes[next];
      const formation = Formation.find(nodes, next, stepOf);
      const moved = formation?.span ?? subtreeSpan(node);
      next += formation?.nodes.length ?? 1;
      add(carrier, from, moved.from);
      if (formation) {
        const motion = carrier.motion | MOVED;
        add({ node: node.parent as SceneNode, part: 'children', formation, motion }, moved.from, moved.to);
      } else cutNode(node, moved, carrier);
      from = moved.to;
    }
    add(carrier, from, span.to);
  }

  function cutNode(node: SceneNode, subtree: Span, outer: Carrier): void {
    const change = restless.get(node) ?? 0;
    const motion = outer.motion | (change & TRANSFORMED);
    const own: Carrier = change & TRANSFORMED || isFaded(node) ? { node, part: 'subtree', motion } : outer;
    if (change & RESTYLED) while (hasNodeBelow(subtree.to)) next++;
    else if (!(change & (REDRAWN | SCROLLED))) cutSpan(own, subtree);
    else {
      const children = childrenSpan(node);
      if (!(change & REDRAWN)) add(own, subtree.from, children.from);
      if (change & SCROLLED) cutSpan({ node, part: 'children', motion: motion | SCROLLED }, children);
      else if (node.children) cutSpan(own, children);
    }
  }

  cutSpan({ node: root, part: 'children', motion: restless.get(root) ?? 0 }, childrenSpan(root));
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
