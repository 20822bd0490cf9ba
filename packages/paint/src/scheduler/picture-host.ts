// What a PaintScheduler and the picture that it paints know of each other.
import type { Box, Region } from '@touchup/region/internal';
import type { Drawing, Picture } from '../surface/picture.ts';
import type { Surface } from '../surface/surface.ts';

export interface PictureHost {
  readonly surface: Surface;
  readonly background: string | undefined;
  pixelRatio(): number;
  /** Of the frame that is being painted or verified. */
  time(): number;
  /** Marks device pixels for repainting. */
  damage(box: Box): void;
  /** Whether the next frame may reuse pixels at another place. */
  canMovePixels(): boolean;
  /** Only if it can. The device pixels of `target` come from (dx, dy) back, and so does their damage. */
  movePixels(target: Region, dx: number, dy: number): void;
  /** Asks for a frame, unless one is being prepared that will take the damage. */
  expectDamage(): void;
}

export interface ScheduledPicture<D extends Drawing = Drawing> extends Picture<D> {
  /** Reports all its damage. Runs before a frame is planned, and before `verify`. */
  catchUp?(): void;
  /** The canvas has another size. */
  resized?(): void;
  /** Anything may have changed, so nothing that was measured holds. */
  forget?(): void;
}

/** The option that takes the place of `paint`: a function that makes the picture. */
export const CREATE_PICTURE: unique symbol = Symbol();

export interface WithPicture {
  [CREATE_PICTURE]?: (host: PictureHost) => ScheduledPicture;
}
