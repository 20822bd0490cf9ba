import { roundingError } from '@touchup/ink/internal';
import type { Context } from '@touchup/paint/internal';
import { type Box, checkFinite, checkObject, makeBox, wrongValue } from '@touchup/region/internal';

/** The scene point (x, y) is at the canvas's top left, and one unit of the scene is `scale` CSS pixels. */
export interface View {
  readonly x: number;
  readonly y: number;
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

/** A view at a pixel ratio: the step between a scene's units and device pixels. */
export class Projection {
  readonly view: View;
  readonly pixelRatio: number;
  /** Device pixels for each unit of the scene. */
  readonly zoom: number;
  /** Shadows do not shrink with the scale. This share of their reach is no longer within a scaled box. */
  readonly bleedShare: number;

  readonly #isPowerOfTwo: boolean;

  constructor(view: View, pixelRatio: number) {
    this.view = view;
    this.pixelRatio = pixelRatio;
    this.zoom = view.scale * pixelRatio;
    this.#isPowerOfTwo = [view.scale, pixelRatio].every((factor) => Number.isInteger(Math.log2(factor)));
    this.bleedShare = Math.max(0, 1 - view.scale);
  }

  /** Whether translating by an item's place and back gives just the transform that there was. */
  isReversible(x: number, y: number): boolean {
    return this.#isPowerOfTwo && subtractsExactly(x, this.view.x) && subtractsExactly(y, this.view.y);
  }

  /** Step by step, since a browser rounds after each. */
  apply(ctx: Context): void {
    const { x, y, scale } = this.view;
    ctx.setTransform(this.pixelRatio, 0, 0, this.pixelRatio, 0, 0);
    if (scale !== 1) ctx.scale(scale, scale);
    if (x !== 0 || y !== 0) ctx.translate(-x, -y);
  }

  /** How far, in device pixels, a browser's rounding may move what is drawn at a place in the scene. */
  errorAt(x: number, y: number): number {
    return roundingError(
      (Math.abs(x) + Math.abs(y) + Math.abs(this.view.x) + Math.abs(this.view.y)) * this.zoom,
    );
  }

  /** With a margin of device pixels. */
  toDevice({ left, top, right, bottom }: Box, margin: number): Box {
    const { zoom, view } = this;
    return makeBox(
      (left - view.x) * zoom - margin,
      (top - view.y) * zoom - margin,
      (right - view.x) * zoom + margin,
      (bottom - view.y) * zoom + margin,
    );
  }

  /** With a margin of device pixels. */
  toScene({ left, top, right, bottom }: Box, margin: number): Box {
    const { zoom, view } = this;
    return makeBox(
      (left - margin) / zoom + view.x,
      (top - margin) / zoom + view.y,
      (right + margin) / zoom + view.x,
      (bottom + margin) / zoom + view.y,
    );
  }
}
