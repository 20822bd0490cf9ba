import { DamageTracker } from '@touchup/region';
import {
  type Box,
  boxToRect,
  intersectBoxes,
  isEmptyBox,
  makeBox,
  Region,
  roundIn,
  roundOut,
} from '@touchup/region/internal';
import { reusedBox, type Scroll } from '../surface/scroll.ts';

/** Past this many blits in one frame, or in a hidden tab, a scroll is repainted instead. */
const MAX_SCROLLS = 8;

/** What the next frame owes the canvas, in device pixels: first the scrolls in order, then the damage. */
export class PendingWork {
  readonly scrolls: Scroll[] = [];
  readonly #canvas: Box;
  readonly tracker: DamageTracker;

  /** A new bitmap is all damage. */
  constructor(width: number, height: number) {
    this.#canvas = makeBox(0, 0, width, height);
    this.tracker = new DamageTracker({ bounds: boxToRect(this.#canvas) });
    this.damage(this.#canvas);
  }

  /** A scroll always exposes something, so there is none without damage. */
  get isEmpty(): boolean {
    return this.tracker.isEmpty;
  }

  damage(box: Box): void {
    this.tracker.addBox(box);
  }

  /** The viewport may be fractional: the pixels that its edges cut through are repainted, not moved. */
  scroll(area: Box, dx: number, dy: number): void {
    const onCanvas = intersectBoxes(area, this.#canvas);
    const scroll = { viewport: roundIn(onCanvas), dx, dy };
    if (isEmptyBox(reusedBox(scroll)) || !this.#enqueue(scroll)) {
      this.damage(onCanvas);
      return;
    }
    const viewport = boxToRect(scroll.viewport);
    const before = this.tracker.take();
    const reusable = Region.fromRect(viewport).subtract(before).translate(dx, dy).intersect(viewport);
    this.tracker.add(before.union(boxToRect(roundOut(onCanvas))).subtract(reusable));
  }

  /** All the damage, which is still owed. */
  peek(): Region {
    const damage = this.tracker.take();
    this.tracker.add(damage);
    return damage;
  }

  take(): { damage: Region; scrolls: readonly Scroll[] } {
    return { damage: this.tracker.take(), scrolls: this.scrolls.splice(0) };
  }

  /** Scrolls of one viewport in a row add up to one blit. */
  #enqueue(scroll: Scroll): boolean {
    const last = this.scrolls.at(-1);
    const sides = ['left', 'top', 'right', 'bottom'] as const;
    if (last && sides.every((side) => last.viewport[side] === scroll.viewport[side])) {
      last.dx += scroll.dx;
      last.dy += scroll.dy;
    } else if (this.scrolls.length < MAX_SCROLLS) this.scrolls.push(scroll);
    else return false;
    return true;
  }
}
