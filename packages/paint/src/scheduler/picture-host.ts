// What a frame loop and the picture that it paints know of each other.
import type { Box } from '@touchup/region/internal';
import type { Drawing, Picture } from '../surface/picture.ts';
import type { Surface } from '../surface/surface.ts';
import type { PendingWork } from './pending.ts';

export interface PictureHost {
  readonly surface: Surface;
  readonly background: string | undefined;
  pixelRatio(): number;
  /** Of the frame that is being painted or verified. */
  time(): number;
  /** Marks device pixels for repainting. */
  damage(box: Box): void;
  /** The next frame's work, if that may reuse pixels at another place. */
  movable(): PendingWork | undefined;
  /** Asks for a frame, unless one is being prepared that will take the damage. */
  expectDamage(): void;
}

export interface ScheduledPicture<D extends Drawing = Drawing> extends Picture<D> {
  /** Reports all its damage. Runs before a frame is planned, and before `verify`. */
  catchUp?(): void;
  /** Whether it has changed again while it was catching up. */
  readonly isBehind?: boolean;
  /** The canvas has another size. */
  resized?(): void;
  /** Anything may have changed, so nothing that was measured holds. */
  forget?(): void;
}
