// What is under a point, or in a rect, of the canvas. Both go by where things were last placed.
import { HitTester } from '@touchup/ink/internal';
import type { Context } from '@touchup/paint/internal';
import type { Point } from '@touchup/region';
import { type Box, inflateBox, intersectBoxes, isEmptyBox, makeBox } from '@touchup/region/internal';
import type { Space } from '../geometry/space.ts';
import { holds, overlapsMapped, unmapPoint } from '../geometry/transform.ts';
import type { Placed, SceneNode } from '../placement/placed.ts';
import type { Placement } from '../placement/placement.ts';
import { spacesOf } from '../placement/pose.ts';
import { drawNothing } from '../tree/node.ts';
import { amongSiblings } from '../tree/rank.ts';
import { localBoxOf } from './bounds.ts';

interface Query {
  /** Holds the device pixels that it is about. */
  readonly reach: Box;
  /** Whether a node that has a clip of its own may be picked, or any of its subtree. */
  mayEnter(space: Space): boolean;
  /** `own` is the node's space. */
  picks(node: SceneNode, own: Space): boolean;
}

export class Picker {
  readonly #placement: Placement;
  readonly #ctx: Context;
  #tester: HitTester | undefined;
  #isTesting = false;

  constructor(placement: Placement, ctx: Context) {
    this.#placement = placement;
    this.#ctx = ctx;
  }

  /** Drops all that the browser has said. */
  forget(): void {
    this.#tester?.forget();
  }

  /** Topmost first. The point and the margin around strokes are in device pixels. */
  nodesAt(root: SceneNode, point: Point, margin: number): SceneNode[] {
    this.#tester?.begin();
    return this.#pick(root, {
      reach: inflateBox(makeBox(point.x, point.y, point.x, point.y), margin),
      mayEnter: ({ clip }) => !!clip?.outlines(point),
      picks: (node, own) => this.#isHit(node, own, point, margin),
    });
  }

  /** Topmost first. The box is in device pixels. */
  nodesIn(root: SceneNode, box: Box): SceneNode[] {
    return this.#pick(root, {
      reach: box,
      mayEnter: ({ clip }) => !!clip && clip.touches(box),
      picks: (node, own) => {
        if (node.options.background) return true;
        const local = localBoxOf(this.#placement, node, own);
        const shown = own.clip ? intersectBoxes(box, own.clip.outlineBox) : box;
        return !isEmptyBox(local) && overlapsMapped(shown, local, own.matrix);
      },
    });
  }

  #pick(root: SceneNode, query: Query): SceneNode[] {
    const picked: SceneNode[] = [];
    const visit = (placed: Placed, outer: Space): void => {
      const { pane, node } = placed;
      if (node.hit === false || node.isRemoved) return;
      const { own, content } = pane?.pose ? pane.spacesIn(outer) : spacesOf(node, placed.nextPose, outer);
      if (own.clip !== outer.clip && !query.mayEnter(own)) return;
      if (pane?.children) {
        pane.children.enter(content);
        const margin = this.#placement.reachIn(content) + content.errorInSight;
        const near = pane.children.index.search([content.toLocal(query.reach, margin)]);
        for (const child of near.sort((a, b) => amongSiblings(b, a))) visit(child, content);
      }
      if (node !== root && query.picks(node, own)) picked.push(node);
    };
    visit(root.record, root.record.space);
    return picked;
  }

  #isHit(node: SceneNode, { matrix, zoom }: Space, point: Point, margin: number): boolean {
    const { hit, bounds, draw, options, record } = node;
    const local = unmapPoint(matrix, point);
    const ink = this.#placement.inkOf(record);
    // The point is within any clip of its own, which is its box if it has a background or no ink.
    const isClipBox = options.clip && (options.background || isEmptyBox(ink));
    if (typeof hit === 'function') return (!!isClipBox || holds(ink, local)) && !!hit(local);
    if (options.background) return true;
    if (bounds || draw === drawNothing) return holds(ink, local);
    if (isEmptyBox(ink) || !holds(inflateBox(ink, margin / zoom), local)) return false;
    // Drawing code that asks for hits is itself hit by its box.
    if (this.#isTesting) return true;
    if (!this.#tester) {
      this.#tester = new HitTester(this.#ctx);
      this.#tester.begin();
    }
    this.#isTesting = true;
    try {
      return this.#tester.paintsAt(draw, matrix, point, margin);
    } catch {
      // It will throw again when it is painted, and be reported then.
      return false;
    } finally {
      this.#isTesting = false;
    }
  }
}
