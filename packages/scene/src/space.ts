import { roundingError } from '@touchup/ink/internal';
import type { Context } from '@touchup/paint/internal';
import type { Point } from '@touchup/region';
import { type Box, inflateBox, makeBox, scaleBox, translateBox } from '@touchup/region/internal';
import type { Clip } from './clip.ts';

/** Coordinates that items are placed in, and how they lie on the canvas. A space never changes: it is replaced. */
export interface Space {
  /** Device pixels for each unit. */
  readonly zoom: number;
  readonly clip: Clip | undefined;
  /** With a margin of device pixels. */
  toDevice(box: Box, margin: number): Box;
  /** With a margin of device pixels. */
  toLocal(box: Box, margin: number): Box;
  /** How far, in device pixels, a browser's rounding may move what is drawn at a place. */
  errorAt(x: number, y: number): number;
  /** The greatest `errorAt` of a place that is on the canvas. */
  readonly errorInSight: number;
  /** Readies a context in its default state for `moveTo`. */
  begin(ctx: Context): void;
  /** Whether `begin` does the same for both. */
  beginsLike(other: Space): boolean;
  /** Puts the context's origin at a place. */
  moveTo(ctx: Context, x: number, y: number): void;
  /** Readies the context for another `moveTo`. */
  moveBack(ctx: Context, x: number, y: number): void;
}

export function pointOnDevice(space: Space, x: number, y: number): Point {
  const { left, top } = space.toDevice(makeBox(x, y, x, y), 0);
  return { x: left, y: top };
}

/**
 * The space within an item. Browsers transform in single precision, so each place is worked out here, and they get only
 * the result: a small number for anything in sight, however far it has been scrolled.
 */
export class NestedSpace implements Space {
  readonly zoom: number;
  readonly clip: Clip | undefined;
  readonly errorInSight: number;
  /** In device pixels. */
  readonly origin: Point;

  constructor(origin: Point, zoom: number, clip: Clip | undefined) {
    this.origin = origin;
    this.zoom = zoom;
    this.clip = clip;
    this.errorInSight = 2 * this.errorAt(0, 0);
  }

  toDevice(box: Box, margin: number): Box {
    return inflateBox(translateBox(scaleBox(box, this.zoom), this.origin.x, this.origin.y), margin);
  }

  toLocal(box: Box, margin: number): Box {
    const { left, top, right, bottom } = translateBox(
      inflateBox(box, margin),
      -this.origin.x,
      -this.origin.y,
    );
    const { zoom } = this;
    return makeBox(left / zoom, top / zoom, right / zoom, bottom / zoom);
  }

  errorAt(x: number, y: number): number {
    return roundingError(Math.abs(this.origin.x + x * this.zoom) + Math.abs(this.origin.y + y * this.zoom));
  }

  begin(ctx: Context): void {
    this.clip?.apply(ctx);
  }

  beginsLike(other: Space): boolean {
    return other instanceof NestedSpace && other.clip === this.clip;
  }

  moveTo(ctx: Context, x: number, y: number): void {
    const { origin, zoom } = this;
    ctx.setTransform(zoom, 0, 0, zoom, origin.x + x * zoom, origin.y + y * zoom);
  }

  moveBack(): void {}
}
