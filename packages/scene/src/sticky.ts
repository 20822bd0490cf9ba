// A scroll is drawn at the nearest device pixel. A child that moves just as far as its parent scrolls is meant to stand
// still, so it has to be rounded alike, or it would wobble.
import { denoise } from '@touchup/region/internal';
import { scrollOnDevice } from './pane.ts';

type Scrolled = Record<'scrollX' | 'scrollY', number>;

interface Child {
  readonly x: number;
  readonly y: number;
  readonly parent:
    | (Scrolled & { readonly pane?: { readonly pose: Scrolled | undefined } | undefined })
    | undefined;
}

export class Sticky {
  /** What to add to the child's place. */
  dx = 0;
  dy = 0;
  /** Its place when it was last followed, and its parent's scroll then. */
  #last: Scrolled & { x: number; y: number };

  /** The child is about to move for the first time. */
  constructor({ x, y, parent }: Child) {
    const { scrollX = 0, scrollY = 0 } = parent?.pane?.pose ?? {};
    this.#last = { x, y, scrollX, scrollY };
  }

  follow({ x, y, parent }: Child, zoom: number): void {
    const { scrollX = 0, scrollY = 0 } = parent ?? {};
    const last = this.#last;
    const rounding = (moved: number, scrolled: number, scroll: number): number =>
      denoise(moved - scrolled) === 0 ? scrollOnDevice(scroll, zoom) / zoom - scroll : 0;
    if (x !== last.x) this.dx = rounding(x - last.x, scrollX - last.scrollX, scrollX);
    if (y !== last.y) this.dy = rounding(y - last.y, scrollY - last.scrollY, scrollY);
    this.#last = { x, y, scrollX, scrollY };
  }
}
