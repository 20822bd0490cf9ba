// What a frame loop and the picture that it paints know of each other.
import type { Box, Region } from '@touchup/region/internal';
import type { Drawing, Picture } from '../surface/picture.ts';
import type { Surface } from '../surface/surface.ts';

export interface PictureHost {
  readonly surface: Surface;
  readonly background: string | undefined;
  pixelRatio(): number;
  /** Of the frame that is being painted or verified. */
  time(): number;
  isPainting(): boolean;
  /** Marks device pixels for repainting. */
  damage(box: Box): void;
  /** All that has been marked since the last frame. */
  pendingDamage(): Region;
  /** Asks for a frame, unless one is being prepared that will take the damage. */
  expectDamage(): void;
}

export interface ScheduledPicture<D extends Drawing = Drawing> extends Picture<D> {
  /** Reports all its damage. Runs before a frame is planned, and before `verify`. */
  catchUp?(): void;
  /** A frame is about to be planned, and not just a repaint of the last one. It may add damage. */
  willPaint?(): void;
  /** Whether it has changed again while it was catching up. */
  readonly isBehind?: boolean;
  /** What it adds to the statistics of the frame that has just been painted. */
  takeStats?(): object | undefined;
  /** The canvas has another size. */
  resized?(): void;
  /** Anything may have changed, so nothing that was measured holds. */
  forget?(): void;
}
