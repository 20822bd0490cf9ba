import type { Point, Rect } from 'touchup';
import { type Context, drawBox, PAGE, rect, SOFT } from './theme.ts';
import { Widget } from './widget.ts';

const THUMB_HEIGHT = 32;

export interface Scrollable {
  readonly element: HTMLElement;
  /** How far down it is scrolled, from 0 to 1. */
  position: number;
  onScroll: (() => void) | undefined;
}

export class Scrollbar extends Widget {
  readonly #target: Scrollable;
  protected override reach = 0;
  /** Where the thumb is held, from its top. */
  #grip = 0;

  constructor(box: Rect, target: Scrollable) {
    super(box);
    this.#target = target;
    target.onScroll = () => this.invalidate();
  }

  get #thumbTop(): number {
    return (this.box.height - THUMB_HEIGHT) * this.#target.position;
  }

  override press(point: Point): void {
    const onThumb = point.y - this.#thumbTop;
    const isOnThumb = onThumb >= 0 && onThumb <= THUMB_HEIGHT;
    this.#grip = isOnThumb ? onThumb : THUMB_HEIGHT / 2;
    this.#target.element.focus({ preventScroll: true });
    if (!isOnThumb) this.drag(point);
  }

  override drag({ y }: Point): void {
    this.#target.position = (y - this.#grip) / (this.box.height - THUMB_HEIGHT);
  }

  override draw(ctx: Context): void {
    const { width, height } = this.box;
    drawBox(ctx, rect(3, 0, width - 6, height), 4, PAGE);
    drawBox(ctx, rect(3, this.#thumbTop, width - 6, THUMB_HEIGHT), 4, SOFT);
  }
}
