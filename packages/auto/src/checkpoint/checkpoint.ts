/**
 * A large drawing under small damage has to be drawn whole, since a clip would change its pixels. But painting is
 * sequential, so a bitmap of the canvas after its first drawings can stand in for them while none of them changes.
 */
import type { DisplayItem } from '@touchup/ink/internal';
import {
  type Area,
  areaOf,
  type Context,
  type DrawingCache,
  type PaintJob,
  type Picture,
  release,
  type Surface,
} from '@touchup/paint/internal';
import { boxToRect } from '@touchup/region/internal';
import { BOTTOM, CheckpointPolicy } from './checkpoint-policy.ts';

export class Checkpoint implements DrawingCache {
  readonly #surface: Surface;
  readonly #policy = new CheckpointPolicy();
  #bitmap: Context | undefined;

  constructor(surface: Surface) {
    this.#surface = surface;
  }

  /** The item at this place in the list has come, gone or changed. */
  changed(serial: number): void {
    if (this.#policy.changed(serial)) this.#keep(undefined);
  }

  drop(): void {
    this.changed(BOTTOM);
  }

  repainted(): void {
    this.#policy.countAfresh();
  }

  /** It starts from a bitmap of its first drawings, if there is one or one is due. */
  jobFor(picture: Picture<DisplayItem>, area: Area): PaintJob {
    const surface = this.#surface;
    const { bounds } = surface;
    const whole = (): Area => areaOf([boxToRect(bounds)]);
    const drawings = picture.drawingsIn(area);
    if (this.#bitmap?.isContextLost?.()) this.drop();
    const held = this.#policy.count(drawings, bounds, () => picture.drawingsIn(whole()));
    if (held) {
      const bitmap = surface.createScratch();
      surface.drawOn(bitmap, { picture, area: whole(), drawings: held });
      this.#keep(bitmap);
      this.#policy.bought(held);
    }
    const base = this.#bitmap;
    return { picture, area, base, drawings: base ? this.#policy.spare(drawings, bounds) : drawings };
  }

  #keep(bitmap: Context | undefined): void {
    if (this.#bitmap) release(this.#bitmap);
    this.#bitmap = bitmap;
    bitmap?.canvas.addEventListener('contextlost', () => this.drop());
  }
}
