import type { Point } from '@touchup/region';
import type { Box } from '@touchup/region/internal';
import { boxAround } from '../geometry/boxes.ts';
import type { SceneNode } from '../placement/placed.ts';
import { countBelow, isWithin, type Span, spanHolds, subtreeSpan } from '../tree/rank.ts';

/** Sums of floating point numbers drift apart by less than this. */
const DRIFT = 1e-7;

const isSameStep = (a: Point | undefined, b: Point | undefined): boolean =>
  !!a && !!b && Math.abs(a.x - b.x) < DRIFT && Math.abs(a.y - b.y) < DRIFT;

/** Siblings that follow each other in the painting order, and are moved one by one, each by the same step. */
export class Formation {
  /** Bottom to top. */
  readonly nodes: readonly SceneNode[];
  readonly span: Span;
  /** How far it had come when it was last followed, in its parent's coordinates. */
  travel: Point = { x: 0, y: 0 };
  /** Where each was when it formed. */
  readonly #starts: Map<SceneNode, Point>;

  /**
   * The one that begins at `restless[start]`, if any does. Those are bottom to top. `stepOf` gives the last step of a node
   * that does nothing but move.
   */
  static find(
    restless: readonly SceneNode[],
    start: number,
    stepOf: (node: SceneNode) => Point | undefined,
  ): Formation | undefined {
    const lead = restless[start];
    const step = stepOf(lead);
    const keepsStep = (index: number): boolean =>
      index < restless.length &&
      isSameStep(stepOf(restless[index]), step) &&
      !isWithin(restless[index + 1], restless[index]);
    if (!keepsStep(start) || !keepsStep(start + 1)) return undefined;
    const siblings = lead.parent?.children?.sorted ?? [];
    const offset = countBelow(siblings, lead) - start;
    let end = start + 1;
    while (keepsStep(end) && restless[end] === siblings[end + offset]) end++;
    return end - start > 1 ? new Formation(restless.slice(start, end)) : undefined;
  }

  private constructor(nodes: readonly SceneNode[]) {
    this.nodes = nodes;
    this.span = { from: subtreeSpan(nodes[0]).from, to: subtreeSpan(nodes[nodes.length - 1]).to };
    this.#starts = new Map(nodes.map((node) => [node, { x: node.record.placeX, y: node.record.placeY }]));
  }

  has(node: SceneNode): boolean {
    return this.#starts.has(node);
  }

  /** Goes where its nodes are. False unless all are still there, and have come equally far. */
  follow(): boolean {
    const travel = this.#travelOf(this.nodes[0]);
    this.travel = travel;
    return this.nodes.every(
      (node) =>
        node.parent === this.span.from.parent &&
        spanHolds(this.span, node) &&
        node.record.slot.level >= 0 &&
        isSameStep(this.#travelOf(node), travel),
    );
  }

  /** How far the one that is or holds a node has been moved since then. Undefined if there is none. */
  stepAheadOf(node: SceneNode | undefined): Point | undefined {
    if (!node || !this.has(node)) return node && this.stepAheadOf(node.parent);
    const { x, y } = this.#travelOf(node);
    return { x: x - this.travel.x, y: y - this.travel.y };
  }

  /** Where it is now, in its parent's coordinates. */
  get extent(): Box {
    return boxAround(this.nodes.map(({ record }) => record.slot));
  }

  #travelOf(node: SceneNode): Point {
    const { x, y } = this.#starts.get(node) as Point;
    return { x: node.record.placeX - x, y: node.record.placeY - y };
  }
}
