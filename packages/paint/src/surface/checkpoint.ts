/**
 * A large drawing under small damage has to be drawn whole, since a clip would change its pixels. But painting is
 * sequential, so a bitmap of the canvas after its first drawings can stand in for them while none of them changes.
 */
import { type Box, boxToRect } from '@touchup/region/internal';
import { release } from '../page/canvas.ts';
import type { Context } from '../types.ts';
import { BOTTOM, CheckpointPolicy } from './checkpoint-policy.ts';
import type { PaintJob } from './paint-job.ts';
import { type Area, areaOf, type Rank } from './picture.ts';

/** What a checkpoint needs of its surface. */
interface CheckpointSurface {
  readonly bounds: Box;
  createScratch(): Context;
  drawOn(target: Context, job: PaintJob): void;
}

export class Checkpoint {
  readonly #policy = new CheckpointPolicy();
  #bitmap: Context | undefined;

  /** The drawing of this rank has come, gone or changed. */
  changed(rank: Rank): void {
    if (this.#policy.changed(rank)) this.#keep(undefined);
  }

  /** Anything may have changed. */
  drop(): void {
    this.changed(BOTTOM);
  }

  /** Changes so far no longer count against a bitmap. */
  countAfresh(): void {
    this.#policy.countAfresh();
  }

  /** The same job, from a bitmap of its first drawings, if there is one or one is due. */
  shorten(job: PaintJob, surface: CheckpointSurface): PaintJob {
    const { bounds } = surface;
    const whole = (): Area => areaOf([boxToRect(bounds)]);
    if (this.#bitmap?.isContextLost?.()) this.drop();
    const held = this.#policy.count(job.drawings, bounds, (rank) => job.picture.drawingsIn(whole(), rank));
    if (held) {
      const bitmap = surface.createScratch();
      surface.drawOn(bitmap, { ...job, area: whole(), drawings: held });
      this.#keep(bitmap);
      this.#policy.bought(held);
    }
    return this.#bitmap
      ? { ...job, base: this.#bitmap, drawings: this.#policy.spare(job.drawings, bounds) }
      : job;
  }

  #keep(bitmap: Context | undefined): void {
    if (this.#bitmap) release(this.#bitmap);
    this.#bitmap = bitmap;
    bitmap?.canvas.addEventListener('contextlost', () => this.drop());
  }
}
