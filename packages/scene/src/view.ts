import { roundingError } from '@touchup/ink/internal';
import type { Context } from '@touchup/paint/internal';
import { type Box, checkFinite, checkObject, makeBox, wrongValue } from '@touchup/region/internal';
import type { Space } from './space.ts';

/** The part of a scene that the canvas shows. */
export interface View {
  /** The scene's x at the canvas's left edge. */
  readonly x: number;
  /** The scene's y at the canvas's top edge. */
  readonly y: number;
  /** CSS pixels for one unit of the scene. It is finite, and above 0. */
  readonly scale: number;
}

export const HOME: View = /* @__PURE__ */ Object.freeze({ x: 0, y: 0, scale: 1 });

export function changeView(view: View, changes: Partial<View>): View {
  const { x = view.x, y = view.y, scale = view.scale } = checkObject('view', changes);
  if (checkFinite('scale', scale) <= 0) throw wrongValue('scale', 'above 0', scale);
  return { x: checkFinite('x', x), y: checkFinite('y', y), scale };
}

/** In single precision and in double, since browsers differ. */
function subtractsExactly(place: number, origin: number): boolean {
  const offset = Math.fround(place) - origin;
  return (
    Math.fround(offset) === offset && Math.fround(origin) === origin && place - origin - place === -origin
  );
}

/** A view at a pixel ratio: the space of the items that are added to the scene itself. */
export class Projection implements Space {
  readonly clip = undefined;
  readonly view: View;
  readonly pixelRatio: number;
  /** Device pixels for each unit of the scene. */
  readonly zoom: number;
  /** Shadows do not shrink with the scale. This share of their reach is no longer within a scaled box. */
  readonly bleedShare: number;
  readonly errorInSight: number;

  readonly #isPowerOfTwo: boolean;

  constructor(view: View, pixelRatio: number) {
    this.view = view;
    this.pixelRatio = pixelRatio;
    this.zoom = view.scale * pixelRatio;
    this.#isPowerOfTwo = [view.scale, pixelRatio].every((factor) => Number.isInteger(Math.log2(factor)));
    this.bleedShare = Math.max(0, 1 - view.scale);
    this.errorInSight = 2 * this.errorAt(view.x, view.y);
  }

  /** Step by step, since a browser rounds after each. */
  begin(ctx: Context): void {
    const { x, y, scale } = this.view;
    ctx.setTransform(this.pixelRatio, 0, 0, this.pixelRatio, 0, 0);
    if (scale !== 1) ctx.scale(scale, scale);
    if (x !== 0 || y !== 0) ctx.translate(-x, -y);
  }

  beginsLike(other: Space): boolean {
    return other === this;
  }

  moveTo(ctx: Context, x: number, y: number): void {
    ctx.translate(x, y);
  }

  /** Translating back is quicker, where it gives just the transform that there was. */
  moveBack(ctx: Context, x: number, y: number): void {
    if (this.#isPowerOfTwo && subtractsExactly(x, this.view.x) && subtractsExactly(y, this.view.y))
      ctx.translate(-x, -y);
    else this.begin(ctx);
  }

  errorAt(x: number, y: number): number {
    return roundingError(
      (Math.abs(x) + Math.abs(y) + Math.abs(this.view.x) + Math.abs(this.view.y)) * this.zoom,
    );
  }

  toDevice({ left, top, right, bottom }: Box, margin: number): Box {
    const { zoom, view } = this;
    return makeBox(
      (left - view.x) * zoom - margin,
      (top - view.y) * zoom - margin,
      (right - view.x) * zoom + margin,
      (bottom - view.y) * zoom + margin,
    );
  }

  toLocal({ left, top, right, bottom }: Box, margin: number): Box {
    const { zoom, view } = this;
    return makeBox(
      (left - margin) / zoom + view.x,
      (top - margin) / zoom + view.y,
      (right + margin) / zoom + view.x,
      (bottom + margin) / zoom + view.y,
    );
  }
}
