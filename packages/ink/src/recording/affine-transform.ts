import type { Matrix } from '@touchup/region';
import { ROTATE, SCALE, SET_TRANSFORM, TRANSFORM, TRANSLATE } from './op-buffer.ts';

/** The product of an op range's transforms, in double precision. */
export class AffineTransform implements Matrix {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  e = 0;
  f = 0;

  get isIdentity(): boolean {
    return this.a === 1 && this.b === 0 && this.c === 0 && this.d === 1 && this.e === 0 && this.f === 0;
  }

  set(a: number, b: number, c: number, d: number, e: number, f: number): void {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.e = e;
    this.f = f;
  }

  /** Applies the operation at `at`. */
  apply(values: Float64Array, at: number): void {
    const x = values[at + 1];
    const y = values[at + 2];
    const operation = values[at];
    if (operation === TRANSLATE) this.#multiply(1, 0, 0, 1, x, y);
    else if (operation === SCALE) this.#multiply(x, 0, 0, y, 0, 0);
    else if (operation === ROTATE) this.#multiply(Math.cos(x), Math.sin(x), -Math.sin(x), Math.cos(x), 0, 0);
    else {
      if (operation !== TRANSFORM) this.set(1, 0, 0, 1, 0, 0);
      if (operation === TRANSFORM || operation === SET_TRANSFORM)
        this.#multiply(x, y, values[at + 3], values[at + 4], values[at + 5], values[at + 6]);
    }
  }

  #multiply(a2: number, b2: number, c2: number, d2: number, e2: number, f2: number): void {
    const { a, b, c, d, e, f } = this;
    this.set(
      a * a2 + c * b2,
      b * a2 + d * b2,
      a * c2 + c * d2,
      b * c2 + d * d2,
      a * e2 + c * f2 + e,
      b * e2 + d * f2 + f,
    );
  }
}
