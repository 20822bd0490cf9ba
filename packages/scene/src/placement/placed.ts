import type { Measurement } from '@touchup/ink/internal';
import type { Drawing } from '@touchup/paint/internal';
import type { Matrix } from '@touchup/region';
import type { Box } from '@touchup/region/internal';
import type { Space } from '../geometry/space.ts';
import { Slot } from '../geometry/spatial-index.ts';
import { IDENTITY, placedIn, scrolledBy } from '../geometry/transform.ts';
import type { TreeNode } from '../tree/node.ts';
import type { Draw } from '../tree/options.ts';
import type { Change } from './change.ts';
import type { Group } from './group.ts';
import type { Pane } from './pane.ts';
import type { Pose } from './pose.ts';
import type { Sticky } from './sticky.ts';

export type SceneNode = TreeNode<Placed>;

/** Around a drawing's ink, with no room for how that is rasterised. */
export interface Outline {
  /** Local. */
  readonly box: Box;
  /** How many device pixels of it do not follow a transform, as those of a shadow do not. */
  readonly spread: number;
}

/**
 * The record beside a node: what has been measured of it, and where it was last placed. For a plain node it is also the
 * drawing, whose edges are the device pixels that it may ink in the space `projectedIn`.
 */
export class Placed implements Drawing {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  projectedIn: Space | undefined = undefined;
  /** Around it and its subtree, in its parent's coordinates. */
  readonly slot: Slot<Placed> = new Slot(this);
  /** Where that is filed. */
  group: Group<Placed>;
  pane: Pane<Placed> | undefined = undefined;
  /** Of a child that has been moved. */
  sticky: Sticky | undefined = undefined;
  /** Its place in the list of changes, or -1. */
  changeIndex = -1;
  /** How it has changed since it was last placed, as far as no pose tells that. */
  change: Change = 0;

  /** Local. Undefined until the current drawing has been measured. */
  measured: Box | undefined = undefined;
  // The rest of the measurement, as the measurer describes it.
  margin = 0;
  bleed = 0;
  styleKey = -1;
  isPortable = false;
  cost = 1;
  gpuCost = 1;
  /** Undefined until the current drawing has been measured or surveyed. */
  blends: boolean | undefined = undefined;
  isTransformBound = false;
  multisamples: Measurement['multisamples'] = 'never';
  largestFill = 0;
  /** Kept only once users have asked for its box. */
  outline: Outline | undefined = undefined;

  readonly node: SceneNode;

  constructor(node: SceneNode, group: Group<Placed>) {
    this.node = node;
    this.group = group;
  }

  // As a drawing, it shows these of its node.

  get z(): number {
    return this.node.z;
  }

  get serial(): number {
    return this.node.serial;
  }

  get parent(): SceneNode | undefined {
    return this.node.parent;
  }

  get depth(): number {
    return this.node.depth;
  }

  get draw(): Draw {
    return this.node.draw;
  }

  get opaque(): Box | undefined {
    return this.node.opaque;
  }

  get space(): Space {
    return this.group.space;
  }

  /** Where it is drawn in that space. */
  get placeX(): number {
    return this.sticky ? this.node.x + this.sticky.dx : this.node.x;
  }

  get placeY(): number {
    return this.sticky ? this.node.y + this.sticky.dy : this.node.y;
  }

  /** What the next frame will show. */
  get nextPose(): Pose {
    const { z, visible, options } = this.node;
    const { rotation, scale, opacity, clip, cornerRadius, background, scrollX, scrollY, paint, view } =
      options;
    const { placeX: x, placeY: y } = this;
    return {
      x,
      y,
      z,
      visible,
      rotation,
      scale,
      opacity,
      clip,
      cornerRadius,
      background,
      scrollX,
      scrollY,
      paint,
      view,
    };
  }

  /** From its coordinates to the canvas's CSS pixels, as the next frame will have it. */
  nextTransform(pixelRatio: number): Matrix {
    const { parent } = this;
    const outer = parent
      ? scrolledBy(parent.record.nextTransform(pixelRatio), parent.options, pixelRatio)
      : IDENTITY;
    return placedIn(outer, this.nextPose);
  }

  forgetMeasurement(): void {
    this.measured = this.outline = this.blends = undefined;
    this.styleKey = -1;
    this.isPortable = false;
  }
}
