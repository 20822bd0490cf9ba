// A scroll is drawn at the nearest device pixel. A child that moves just as far as its parent scrolls is meant to stand
// still, so it has to be rounded alike, or it would wobble.
import type { Point } from '@touchup/region';
import { denoise } from '@touchup/region/internal';
import { nearestPixel, type Scrolled } from '../geometry/transform.ts';

export class Sticky {
  /** What to add to the child's place. */
  dx = 0;
  dy = 0;
  /** Its place when it was last followed, and its parent's scroll then. */
  #last: Point & Scrolled;

  /** The child is about to move for the first time. */
  constructor({ x, y }: Point, { scrollX, scrollY }: Scrolled) {
    this.#last = { x, y, scrollX, scrollY };
  }

  /** `zoom` is asked only where a scroll has to be rounded. */
  follow({ x, y }: Point, { scrollX, scrollY }: Scrolled, zoom: () => number): void {
    const last = this.#last;
    const rounding = (moved: number, scrolled: number, scroll: number): number =>
      denoise(moved - scrolled) === 0 ? nearestPixel(scroll * zoom()) / zoom() - scroll : 0;
    if (x !== last.x) this.dx = rounding(x - last.x, scrollX - last.scrollX, scrollX);
    if (y !== last.y) this.dy = rounding(y - last.y, scrollY - last.scrollY, scrollY);
    this.#last = { x, y, scrollX, scrollY };
  }
}
