// Draws a subtree on any context: all of it, as it has been asked for, with no damage and no index.
import { applyDefaults } from '@touchup/ink/internal';
import { type Context, guarded } from '@touchup/paint/internal';
import {
  type Box,
  boxToRect,
  intersectBoxes,
  isEmptyBox,
  makeBox,
  Region,
  wrongType,
} from '@touchup/region/internal';
import { Space } from '../geometry/space.ts';
import { zoomOf } from '../geometry/transform.ts';
import type { SceneNode } from '../placement/placed.ts';
import type { Placement } from '../placement/placement.ts';
import { type Pose, spacesOf, UNPLACED } from '../placement/pose.ts';
import { drawNothing } from '../tree/node.ts';
import { StageCompositor } from './compositor.ts';
import { drawAll } from './draw.ts';
import type { SceneDrawing } from './drawing.ts';
import { joinFaded } from './fading.ts';
import { BackgroundPart, PainterPart, Part } from './part.ts';

export class Exporter {
  readonly #placement: Placement;
  readonly #time: () => number;
  /** A minimap may be within what it shows. There it shows nothing. */
  readonly #underWay = new Set<SceneNode>();

  constructor(placement: Placement, time: () => number) {
    this.#placement = placement;
    this.#time = time;
  }

  get isBusy(): boolean {
    return this.#underWay.size > 0;
  }

  /** In the node's own coordinates, under the context's transform and clip. A background fills all of that. */
  draw(ctx: Context, node: SceneNode, background?: string): void {
    if (typeof ctx?.getTransform !== 'function') throw wrongType('ctx', 'a 2D context', ctx);
    const { a, b, c, d, e, f } = ctx.getTransform();
    const limits = makeBox(0, 0, ctx.canvas.width, ctx.canvas.height);
    if (this.#underWay.has(node) || a * d - b * c === 0 || isEmptyBox(limits)) return;
    const matrix = { a, b, c, d, e, f };
    const found: Part[] = [];
    this.#collect(
      node,
      { ...node.record.nextPose, ...UNPLACED },
      new Space(matrix, zoomOf(matrix)),
      limits,
      found,
    );
    const region = Region.fromRect(boxToRect(limits));
    const compositor = new StageCompositor(ctx);
    const drawings: SceneDrawing[] = joinFaded(
      found.flatMap((part) => part.within(region, this.#time())),
      { compositor, region, boxOf: (drawing) => drawing, isMultisampled: () => false },
    );
    this.#underWay.add(node);
    try {
      guarded(ctx, () => {
        ctx.beginPath();
        ctx.resetTransform();
        applyDefaults(ctx);
        if (background !== undefined) fill(ctx, limits, background);
        drawAll(ctx, drawings);
      });
    } finally {
      this.#underWay.delete(node);
      compositor.release();
    }
  }

  #collect(node: SceneNode, pose: Pose, outer: Space, limits: Box, found: Part[]): void {
    if (!pose.visible || pose.opacity === 0) return;
    const { own, content } = spacesOf(node, pose, outer);
    const inSight = own.clip ? intersectBoxes(limits, own.clip.box) : limits;
    if (isEmptyBox(inSight)) return;
    if (own.clip && pose.background) found.push(new BackgroundPart(node, pose.background, own));
    const box = intersectBoxes(this.#placement.knownPixels(node.record, own), limits);
    if (pose.paint) found.push(new PainterPart(node, own, box, pose.paint, node.bounds as Box));
    else if (node.draw !== drawNothing) found.push(new Part(node, own, box));
    for (const child of node.children?.sorted ?? [])
      this.#collect(child, child.record.nextPose, content, limits, found);
  }
}

function fill(ctx: Context, { right, bottom }: Box, color: string): void {
  ctx.save();
  ctx.fillStyle = color;
  ctx.fillRect(0, 0, right, bottom);
  ctx.restore();
}
