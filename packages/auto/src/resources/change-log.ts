import type { Rect } from '@touchup/region';
import { makeBox } from '@touchup/region/internal';

/** Holds any canvas. */
export const ANY_PIXEL = makeBox(0, 0, 2 ** 16, 2 ** 16);

/** Past this many rectangles, the older half of the changes is forgotten. */
const MAX_RECTS = 4096;

/** Where a canvas has changed lately. Each change makes a new version of it. */
export class ChangeLog {
  version = 0;
  readonly #changes: (readonly Rect[])[] = [];
  #size = 0;

  add(rects: readonly Rect[]): void {
    this.version++;
    this.#changes.push(rects);
    this.#size += 1 + rects.length;
    if (this.#size <= MAX_RECTS) return;
    for (const old of this.#changes.splice(0, Math.ceil(this.#changes.length / 2)))
      this.#size -= 1 + old.length;
  }

  /** Undefined if that version is too old. */
  since(version: number): Rect[] | undefined {
    const first = this.#changes.length - (this.version - version);
    return first < 0 ? undefined : this.#changes.slice(first).flat();
  }
}
