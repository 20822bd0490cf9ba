/**
 * A large drawing under small damage has to be drawn whole, since a clip would change its pixels. But painting is
 * sequential, so a bitmap of the canvas after its first drawings can stand in for them while none of them changes.
 */
import type { Box } from '@touchup/region/internal';
import { release } from '../page/canvas.ts';
import type { Context } from '../types.ts';
import { BOTTOM, CheckpointPolicy } from './checkpoint-policy.ts';
import type { Drawing, Rank } from './picture.ts';

/** Makes the bitmap for a checkpoint. */
export interface CheckpointSource {
  /** All that is on the canvas below a rank. */
  drawingsBelow(rank: Rank): Drawing[];
  toBitmap(drawings: Drawing[]): Context;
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

  /** Splits the drawings that an area needs into a bitmap to start from, if there is one, and the rest. */
  split(drawings: Drawing[], canvas: Box, bottom: CheckpointSource): { base?: Context; drawings: Drawing[] } {
    if (this.#bitmap?.isContextLost?.()) this.drop();
    const held = this.#policy.count(drawings, canvas, bottom.drawingsBelow);
    if (held) {
      this.#keep(bottom.toBitmap(held));
      this.#policy.bought(held);
    }
    return this.#bitmap
      ? { base: this.#bitmap, drawings: this.#policy.spare(drawings, canvas) }
      : { drawings };
  }

  #keep(bitmap: Context | undefined): void {
    if (this.#bitmap) release(this.#bitmap);
    this.#bitmap = bitmap;
    bitmap?.canvas.addEventListener('contextlost', () => this.drop());
  }
}
