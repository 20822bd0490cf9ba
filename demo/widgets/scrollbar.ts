import type { Point, Rect } from 'touchup';
import { type Context, drawBox, PAGE, rect, SOFT } from './theme.ts';
import { Widget } from './widget.ts';

const THUMB_HEIGHT = 32;

export interface Scrollable {
  /** How far down it is scrolled, from 0 to 1. */
  position: number;
  onScroll: (() => void) | undefined;
}

export class Scrollbar extends Widget {
  readonly #target: Scrollable;
  protected override reach = 0;

  constructor(box: Rect, target: Scrollable) {
    super(box);
    this.#target = target;
    target.onScroll = () => this.invalidate();
  }

  override press(point: Point): void {
    this.drag(point);
  }

  override drag({ y }: Point): void {
    this.#target.position = (y - THUMB_HEIGHT / 2) / (this.box.height - THUMB_HEIGHT);
  }

  override draw(ctx: Context): void {
    const { width, height } = this.box;
    drawBox(ctx, rect(3, 0, width - 6, height), 4, PAGE);
    drawBox(ctx, rect(3, (height - THUMB_HEIGHT) * this.#target.position, width - 6, THUMB_HEIGHT), 4, SOFT);
  }
}
