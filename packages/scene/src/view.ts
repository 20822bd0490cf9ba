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

/** A view at a pixel ratio: the step between a scene's units and device pixels. */
export class Projection {
  readonly view: View;
  readonly pixelRatio: number;
  /** Device pixels for each unit of the scene. */
  readonly zoom: number;
  /** Shadows do not shrink with the scale. This share of their reach is no longer within a scaled box. */
  readonly bleedShare: number;

  constructor(view: View, pixelRatio: number) {
    this.view = view;
    this.pixelRatio = pixelRatio;
    this.zoom = view.scale * pixelRatio;
    this.bleedShare = Math.max(0, 1 - view.scale);
  }

  /** Whether translating by an item's place and back gives just the transform that there was. */
  get isReversible(): boolean {
    return (
      this.view.x === 0 &&
      this.view.y === 0 &&
      this.view.scale === 1 &&
      Number.isInteger(Math.log2(this.zoom))
    );
  }

  apply(ctx: Context): void {
    const { x, y, scale } = this.view;
    ctx.scale(this.pixelRatio, this.pixelRatio);
    ctx.scale(scale, scale);
    ctx.translate(-x, -y);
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
