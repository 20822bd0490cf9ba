import { DamageTracker } from '@touchup/region';
import {
  type Box,
  boxToRect,
  EVERYWHERE,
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

  get hasRoomForScroll(): boolean {
    return this.scrolls.length < MAX_SCROLLS;
  }

  take(): { damage: Region; scrolls: readonly Scroll[] } {
    return { damage: this.tracker.take(), scrolls: this.scrolls.splice(0) };
  }

  /** Scrolls of one viewport in a row add up to one blit. */
  #enqueue(scroll: Scroll): boolean {
    const last = this.scrolls.at(-1);
    const sides = ['left', 'top', 'right', 'bottom'] as const;
    if (last && !last.target && sides.every((side) => last.viewport[side] === scroll.viewport[side])) {
      last.dx += scroll.dx;
      last.dy += scroll.dy;
    } else if (this.hasRoomForScroll) this.scrolls.push(scroll);
    else return false;
    return true;
  }
}

/** The pixels of `target` come from (dx, dy) back, with their damage. What that exposes is the caller's to damage. */
export function movePixels({ scrolls, tracker }: PendingWork, target: Region, dx: number, dy: number): void {
  const last = scrolls.at(-1);
  // Panes that scroll together, like a frozen column and its rows, are one copy.
  if (last?.target && last.dx === dx && last.dy === dy && !last.target.intersects(target.translate(-dx, -dy)))
    last.target = last.target.union(target);
  else scrolls.push({ viewport: EVERYWHERE, dx, dy, target });
  const before = tracker.take();
  tracker.add(before.subtract(target).union(before.translate(dx, dy).intersect(target)));
}
