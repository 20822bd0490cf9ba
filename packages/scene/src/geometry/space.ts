import { roundingError } from '@touchup/ink/internal';
import type { Context } from '@touchup/paint/internal';
import type { Matrix } from '@touchup/region';
import { type Box, denoise, inflateBox } from '@touchup/region/internal';
import type { Rank } from '../tree/rank.ts';
import type { Clip } from './clip.ts';
import { isTurned, mapBox, unmapBox, zoomOf } from './transform.ts';

/** An opacity below 1, which applies to all that is within it as one picture. */
export interface Fade {
  readonly opacity: number;
  /** The node that has it. */
  readonly owner: Rank;
  readonly outer: Fade | undefined;
}

/**
 * Coordinates that items are placed in, and how they lie on the canvas. A space never changes: it is replaced.
 *
 * Browsers transform in single precision, so each place is worked out here, and they get only the result: a small
 * number for anything in sight, however far it has been scrolled.
 */
export class Space {
  /** To device pixels. */
  readonly matrix: Matrix;
  readonly pixelRatio: number;
  readonly clip: Clip | undefined;
  readonly fade: Fade | undefined;
  /** Device pixels for each unit. */
  readonly zoom: number;
  /** Shadows neither shrink nor turn with a transform. This share of their reach is no longer within a mapped box. */
  readonly bleedShare: number;

  constructor(matrix: Matrix, pixelRatio: number, clip?: Clip, fade?: Fade) {
    this.matrix = matrix;
    this.pixelRatio = pixelRatio;
    this.clip = clip;
    this.fade = fade;
    this.zoom = zoomOf(matrix);
    this.bleedShare = isTurned(matrix) ? 1 : Math.max(0, denoise(1 - this.zoom / pixelRatio));
  }

  /** With a margin of device pixels. */
  toDevice(box: Box, margin: number): Box {
    return mapBox(this.matrix, box, margin);
  }

  /** With a margin of device pixels. */
  toLocal(box: Box, margin: number): Box {
    return unmapBox(this.matrix, inflateBox(box, margin));
  }

  /** How far, in device pixels, a browser's rounding may move what is drawn at a place. */
  errorAt(x: number, y: number): number {
    const { a, b, c, d, e, f } = this.matrix;
    return roundingError(Math.abs(e + x * a + y * c) + Math.abs(f + x * b + y * d));
  }

  /** The greatest `errorAt` of a place that is on the canvas. */
  get errorInSight(): number {
    return 2 * this.errorAt(0, 0);
  }

  /** Readies a context in its default state for `moveTo`. */
  begin(ctx: Context): void {
    this.clip?.apply(ctx);
  }

  /** Whether `begin` does the same for both. */
  beginsLike(other: Space): boolean {
    return other.constructor === Space && other.clip === this.clip;
  }

  /** Puts the context's origin at a place. */
  moveTo(ctx: Context, x: number, y: number): void {
    const { a, b, c, d, e, f } = this.matrix;
    ctx.setTransform(a, b, c, d, e + x * a + y * c, f + x * b + y * d);
  }

  /** Readies the context for another `moveTo`. */
  moveBack(_ctx: Context, _x: number, _y: number): void {}
}
