import type { PaintJob } from './paint-job.ts';
import type { Area, Picture } from './picture.ts';

/** Bitmaps that stand in for some of a picture's drawings: the drop-in's checkpoint, or a Scene's layers. */
export interface DrawingCache {
  /** Whether they make damage of any size cheaper than a full repaint. */
  readonly isComposing?: boolean;
  /** Whether they give other pixels than the drawings would, so that the picture has to be settled. */
  readonly isApproximate?: boolean;
  /** For a part of the canvas. */
  jobFor(picture: Picture, area: Area): PaintJob;
  /** Anything may have changed. */
  drop(): void;
  /** All has been painted without them. */
  repainted(): void;
  /** Goes with `isApproximate`. Paints the whole canvas as it would be if they had just been made. */
  paintAfresh?(picture: Picture): void;
}
