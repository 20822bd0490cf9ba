import type { Point, Rect } from 'touchup';
import { create } from '../shared/dom.ts';
import { clamp } from '../shared/math.ts';
import { CARD, type Context, drawBox, drawText, INK, rect, SOFT, textWidth } from './theme.ts';
import { Widget } from './widget.ts';

const BLINK_MS = 530;
const PADDING = 9;

/** Draws what its unseen input holds, and so gets editing, the clipboard and input methods for free. */
export class TextField extends Widget {
  override readonly element: HTMLInputElement;
  override cursor = 'text';
  /** What was last invalidated for. The input itself changes before it says so. */
  #shown = { text: '', start: 0, end: 0, caret: 0 };
  /** Where the text begins. It slides left to keep the caret in sight. */
  #textX = PADDING;
  #anchor = 0;
  #isCaretOn = false;
  #blinker = 0;

  constructor(box: Rect, label: string) {
    super(box);
    this.element = create('input', { ariaLabel: label, placeholder: label, maxLength: 200 });
    for (const type of ['input', 'selectionchange', 'keyup', 'focus', 'blur'])
      this.element.addEventListener(type, () => this.#follow());
  }

  override press(point: Point): void {
    this.#anchor = this.#indexAt(point);
    this.drag(point);
  }

  override drag(point: Point): void {
    const [anchor, index] = [this.#anchor, this.#indexAt(point)];
    this.element.setSelectionRange(
      Math.min(anchor, index),
      Math.max(anchor, index),
      index < anchor ? 'backward' : 'forward',
    );
    this.#follow();
  }

  override draw(ctx: Context): void {
    const { width, height } = this.box;
    const { text, start, end, caret } = this.#shown;
    ctx.save();
    const inset = height / 2 - 9;
    drawBox(ctx, rect(0, 0, width, height), 7, CARD, SOFT);
    ctx.beginPath();
    ctx.rect(4, 0, width - 8, height);
    ctx.clip();
    if (this.isFocused)
      drawBox(ctx, rect(this.#xOf(start), inset, this.#xOf(end) - this.#xOf(start), 18), 0, '#c9ccf7');
    drawText(ctx, text || this.element.placeholder, this.#textX, height / 2, text ? INK : SOFT);
    if (this.#isCaretOn) drawBox(ctx, rect(this.#xOf(caret), inset, 1.5, 18), 0, INK);
    ctx.restore();
    this.drawFocusRing(ctx, 7);
  }

  #follow(): void {
    const { value: text, selectionStart, selectionEnd, selectionDirection } = this.element;
    const [start, end] = [selectionStart ?? 0, selectionEnd ?? 0];
    const caret = selectionDirection === 'backward' ? start : end;
    const before = textWidth(text.slice(0, caret));
    this.#shown = { text, start, end, caret };
    const right = this.box.width - PADDING;
    const leftmost = Math.max(PADDING - before, right - textWidth(text));
    this.#textX = Math.min(PADDING, clamp(this.#textX, leftmost, right - before));
    this.#isCaretOn = this.isFocused;
    this.invalidate();
    clearInterval(this.#blinker);
    if (this.isFocused) this.#blinker = window.setInterval(() => this.#blink(), BLINK_MS);
  }

  /** Damages the caret alone. */
  #blink(): void {
    this.#isCaretOn = !this.#isCaretOn;
    this.item.invalidateArea(rect(this.#xOf(this.#shown.caret), 0, 2, this.box.height));
  }

  #xOf(index: number): number {
    return this.#textX + textWidth(this.#shown.text.slice(0, index));
  }

  #indexAt({ x }: Point): number {
    const { text } = this.#shown;
    for (const { index, segment } of new Intl.Segmenter().segment(text)) {
      if (x < (this.#xOf(index) + this.#xOf(index + segment.length)) / 2) return index;
    }
    return text.length;
  }
}
