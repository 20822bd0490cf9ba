import type { Point, Rect, Region } from 'touchup';
import { create } from '../shared/dom.ts';
import { clamp } from '../shared/math.ts';
import { ACCENT, CARD, type Context, drawBox, drawText, INK, PAGE, rect, SOFT } from './theme.ts';
import { Widget } from './widget.ts';

const ROW_HEIGHT = 28;
const THUMB_HEIGHT = 32;
/** A press that moves further than this, in CSS pixels, scrolls and selects nothing. */
const TAP_SLOP = 4;

export interface Row {
  text: string;
  color: string;
}

/** Any number of rows. Scrolling reuses the pixels, and draws only the rows that come into sight. */
export class List extends Widget {
  override readonly element: HTMLElement;
  onScroll: (() => void) | undefined;
  readonly #count: number;
  readonly #rowAt: (index: number) => Row;
  readonly #option = create('div', { id: 'selected-row', role: 'option', ariaSelected: 'true' });
  #selected = -1;
  /** In CSS pixels. */
  #offset = 0;
  #grip = { y: 0, offset: 0, isTap: false };

  constructor(box: Rect, label: string, count: number, rowAt: (index: number) => Row) {
    super(box);
    this.#count = count;
    this.#rowAt = rowAt;
    this.element = create('div', { tabIndex: 0, role: 'listbox', ariaLabel: label }, this.#option);
    this.element.setAttribute('aria-activedescendant', this.#option.id);
    this.element.addEventListener('keydown', ({ key }) => {
      const page = Math.floor(box.height / ROW_HEIGHT);
      const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: count, Home: -count }[
        key
      ];
      if (step) this.#select(this.#selected + step);
    });
  }

  override get opaque(): Region {
    return this.body;
  }

  /** How far down it is scrolled, from 0 to 1. */
  get position(): number {
    return this.#offset / this.#maxOffset;
  }

  set position(share: number) {
    this.#scrollTo(share * this.#maxOffset);
  }

  get #maxOffset(): number {
    return this.#count * ROW_HEIGHT - this.box.height;
  }

  override wheel(deltaY: number): void {
    this.#scrollTo(this.#offset + deltaY);
  }

  override press({ y }: Point): void {
    this.#grip = { y, offset: this.#offset, isTap: true };
  }

  override drag({ y }: Point): void {
    this.#grip.isTap &&= Math.abs(y - this.#grip.y) < TAP_SLOP;
    if (!this.#grip.isTap) this.#scrollTo(this.#grip.offset + this.#grip.y - y);
  }

  override click(): void {
    if (this.#grip.isTap) this.#select(Math.floor((this.#offset + this.#grip.y) / ROW_HEIGHT));
  }

  draw(ctx: Context, wanted: Rect): void {
    const { pixelRatio } = this;
    const [width, height] = [this.deviceBox.width / pixelRatio, this.deviceBox.height / pixelRatio];
    const topOf = (index: number): number => this.#deviceTopOf(index) / pixelRatio;
    // The ring stays outside the rows, or scrolling would drag it along.
    this.drawFocusRing(ctx, 1);
    ctx.beginPath();
    ctx.rect(0, 0, width, height);
    ctx.clip();
    const first = Math.max(0, Math.floor((this.#offset + wanted.y - 1) / ROW_HEIGHT));
    for (let index = first; topOf(index) < wanted.y + wanted.height; index++) {
      const { text, color } = this.#rowAt(index);
      const isSelected = index === this.#selected;
      const top = topOf(index);
      ctx.fillStyle = isSelected ? ACCENT : [CARD, PAGE][index % 2];
      ctx.fillRect(0, top, width, topOf(index + 1) - top);
      ctx.fillStyle = color;
      ctx.fillRect(8, top + 6, 16, 16);
      drawText(ctx, text, 34, top + ROW_HEIGHT / 2, isSelected ? CARD : INK);
    }
  }

  /** Whole device pixels, so that a scroll moves every row by the same whole number of them. */
  #deviceTopOf(index: number): number {
    return Math.round(index * ROW_HEIGHT * this.pixelRatio) - Math.round(this.#offset * this.pixelRatio);
  }

  #scrollTo(offset: number): void {
    const before = this.#deviceTopOf(0);
    this.#offset = clamp(offset, 0, this.#maxOffset);
    this.desktop.scroll(this, this.#deviceTopOf(0) - before);
    this.onScroll?.();
  }

  #select(wanted: number): void {
    const index = clamp(wanted, 0, this.#count - 1);
    const { deviceBox } = this;
    for (const row of [this.#selected, index]) {
      const [top, bottom] = [this.#deviceTopOf(row), this.#deviceTopOf(row + 1)];
      this.desktop.invalidateRegion(
        this.body.intersect({ ...deviceBox, y: deviceBox.y + top, height: bottom - top }),
      );
    }
    this.#selected = index;
    this.#option.textContent = this.#rowAt(index).text;
    this.#scrollTo(clamp(this.#offset, (index + 1) * ROW_HEIGHT - this.box.height, index * ROW_HEIGHT));
  }
}

export class Scrollbar extends Widget {
  readonly #list: List;

  constructor(box: Rect, list: List) {
    super(box);
    this.#list = list;
    list.onScroll = () => this.invalidate();
  }

  override press(point: Point): void {
    this.drag(point);
  }

  override drag({ y }: Point): void {
    this.#list.position = (y - THUMB_HEIGHT / 2) / (this.box.height - THUMB_HEIGHT);
  }

  draw(ctx: Context): void {
    const { width, height } = this.box;
    drawBox(ctx, rect(3, 0, width - 6, height), 4, PAGE);
    drawBox(ctx, rect(3, (height - THUMB_HEIGHT) * this.#list.position, width - 6, THUMB_HEIGHT), 4, SOFT);
  }
}
