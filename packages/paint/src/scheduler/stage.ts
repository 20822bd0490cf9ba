// What a PaintScheduler and the picture that it paints know of each other.
import type { Box } from '@touchup/region/internal';
import type { Drawing, Picture } from '../surface/picture.ts';
import type { Surface } from '../surface/surface.ts';

export interface Stage {
  readonly surface: Surface;
  readonly background: string | undefined;
  pixelRatio(): number;
  /** Of the frame that is being painted or verified. */
  time(): number;
  /** Marks device pixels for repainting. */
  damage(box: Box): void;
  /** Asks for a frame, unless one is being prepared that will take the damage. */
  expectDamage(): void;
}

export interface Subject<D extends Drawing = Drawing> extends Picture<D> {
  /** Reports all its damage. Runs before a frame is planned, and before `verify`. */
  catchUp?(): void;
  /** The canvas has another size. */
  resized?(): void;
  /** Anything may have changed, so nothing that was measured holds. */
  forget?(): void;
}

/** The option that takes the place of `paint`: a function from a Stage to a Subject. */
export const SUBJECT: unique symbol = Symbol();

export interface WithSubject {
  [SUBJECT]?: (stage: Stage) => Subject;
}
