import { Region } from '@touchup/region';
import { boxToRect } from '@touchup/region/internal';
import { changedPixels, type MatchOptions, unionOf } from '../changed-pixels.ts';
import { type Bitmap, toBitmap } from './bitmap.ts';
import type { Motion } from './motion-field.ts';
import { type Pairing, STILL, type Vector } from './pairing.ts';

/** The source at the size of the target, with some moves applied. */
export class Prediction {
  readonly image: Bitmap;
  /** The pixels that have no source. They are taken from the target. */
  readonly unknown: Region;
  readonly #pairing: Pairing;

  /** It draws in `memory`, which is at least as large as the target. */
  constructor(pairing: Pairing, motion: Motion, memory: Uint8Array) {
    const { width, height } = pairing.target;
    this.#pairing = pairing;
    this.image = toBitmap({ data: memory, width, height });
    const all = Region.fromRect(boxToRect(this.image.box));
    const moved = unionOf([...motion.values()]);
    const still = all.subtract(moved).intersect(boxToRect(pairing.source.box));
    this.unknown = all.subtract(moved).subtract(still);
    this.fill(this.unknown);
    this.#move(still, STILL);
    for (const [vector, region] of motion) this.#move(region, vector);
  }

  /** Takes a region from the target itself. */
  fill(region: Region): void {
    this.#copy(this.#pairing.target, region, () => 0);
  }

  /** The pixels that differ from the target by pixelmatch's rule. */
  errors({ threshold, includeAA }: MatchOptions): Region {
    const { target } = this.#pairing;
    return changedPixels(this.image, target, target.width, target.height, { threshold, includeAA });
  }

  #move(region: Region, vector: Vector): void {
    this.#copy(this.#pairing.source, region, (y) => this.#pairing.offsetOf(vector, y));
  }

  #copy({ words }: Bitmap, region: Region, offsetOf: (y: number) => number): void {
    for (const { x, y, width, height } of region) {
      for (let row = y; row < y + height; row++) {
        const at = row * this.image.width + x;
        const from = at + offsetOf(row);
        this.image.words.set(words.subarray(from, from + width), at);
      }
    }
  }
}
