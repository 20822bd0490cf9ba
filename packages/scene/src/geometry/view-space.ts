import { roundingError } from '@touchup/ink/internal';
import type { Context } from '@touchup/paint/internal';
import type { Matrix } from '@touchup/region';
import type { View } from '../types.ts';
import { Space } from './space.ts';

/** In single precision and in double, since browsers differ. */
function subtractsExactly(place: number, origin: number): boolean {
  const offset = Math.fround(place) - origin;
  return (
    Math.fround(offset) === offset && Math.fround(origin) === origin && place - origin - place === -origin
  );
}

/**
 * The space of the top items. A context gets it in the steps that a hand-written repaint takes, since a browser
 * rounds after each.
 */
export class ViewSpace extends Space {
  readonly #view: View;
  readonly #isPowerOfTwo: boolean;

  constructor(matrix: Matrix, pixelRatio: number, view: View) {
    super(matrix, pixelRatio);
    this.#view = view;
    this.#isPowerOfTwo = [view.scale, pixelRatio].every((factor) => Number.isInteger(Math.log2(factor)));
  }

  override errorAt(x: number, y: number): number {
    const view = this.#view;
    return roundingError((Math.abs(x) + Math.abs(y) + Math.abs(view.x) + Math.abs(view.y)) * this.zoom);
  }

  override get errorInSight(): number {
    return 2 * this.errorAt(this.#view.x, this.#view.y);
  }

  override begin(ctx: Context): void {
    const { x, y, scale } = this.#view;
    ctx.setTransform(this.pixelRatio, 0, 0, this.pixelRatio, 0, 0);
    if (scale !== 1) ctx.scale(scale, scale);
    if (x !== 0 || y !== 0) ctx.translate(-x, -y);
  }

  override beginsLike(other: Space): boolean {
    return other === this;
  }

  override moveTo(ctx: Context, x: number, y: number): void {
    ctx.translate(x, y);
  }

  /** Translating back is quicker, where it gives just the transform that there was. */
  override moveBack(ctx: Context, x: number, y: number): void {
    const view = this.#view;
    if (this.#isPowerOfTwo && subtractsExactly(x, view.x) && subtractsExactly(y, view.y))
      ctx.translate(-x, -y);
    else this.begin(ctx);
  }
}
