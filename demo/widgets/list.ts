import type { Point, Rect, SceneItem } from 'touchup';
import { create } from '../shared/dom.ts';
import { clamp } from '../shared/math.ts';
import { CellGrid } from './cell-grid.ts';
import type { Scrollable } from './scrollbar.ts';
import { ACCENT, CARD, type Context, drawText, INK, PAGE, rect } from './theme.ts';
import { Widget } from './widget.ts';

const ROW_HEIGHT = 28;
/** A press that moves further than this, in CSS pixels, scrolls and selects nothing. */
const TAP_SLOP = 4;

export interface Row {
  text: string;
  color: string;
}

/** Any number of rows. While it scrolls, only those that come into sight are drawn. */
export class List extends Widget implements Scrollable {
  override readonly element: HTMLElement;
  onScroll: (() => void) | undefined;
  readonly #count: number;
  readonly #rowAt: (index: number) => Row;
  readonly #option = create('div', { id: 'selected-row', role: 'option', ariaSelected: 'true' });
  #viewport!: SceneItem;
  #rows!: CellGrid;
  #selected = -1;
  #grip = { y: 0, scrollY: 0, isTap: false };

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

  protected override mounted(): void {
    const { width, height } = this.box;
    this.#viewport = this.item.add({ clip: rect(0, 0, width, height), background: CARD });
    this.#rows = new CellGrid(this.#viewport, {
      rows: this.#count,
      columns: 1,
      cellWidth: width,
      cellHeight: ROW_HEIGHT,
      drawCell: (ctx, index, _, box) => this.#drawRow(ctx, index, box),
    });
  }

  get position(): number {
    return this.#viewport.scrollY / this.#maxScroll;
  }

  set position(share: number) {
    this.#scrollTo(share * this.#maxScroll);
  }

  get #maxScroll(): number {
    return this.#count * ROW_HEIGHT - this.box.height;
  }

  override wheel(deltaY: number): void {
    this.#scrollTo(this.#viewport.scrollY + deltaY);
  }

  override press({ y }: Point): void {
    this.#grip = { y, scrollY: this.#viewport.scrollY, isTap: true };
  }

  override drag({ y }: Point): void {
    this.#grip.isTap &&= Math.abs(y - this.#grip.y) < TAP_SLOP;
    if (!this.#grip.isTap) this.#scrollTo(this.#grip.scrollY + this.#grip.y - y);
  }

  override click(): void {
    if (this.#grip.isTap) this.#select(Math.floor((this.#viewport.scrollY + this.#grip.y) / ROW_HEIGHT));
  }

  override draw(ctx: Context): void {
    this.drawFocusRing(ctx, 1);
  }

  #drawRow(ctx: Context, index: number, { y, width, height }: Rect): void {
    const { text, color } = this.#rowAt(index);
    const isSelected = index === this.#selected;
    const top = this.snap(y);
    ctx.fillStyle = isSelected ? ACCENT : [CARD, PAGE][index % 2];
    ctx.fillRect(0, top, width, this.snap(y + height) - top);
    ctx.fillStyle = color;
    ctx.fillRect(8, top + 6, 16, 16);
    drawText(ctx, text, 34, top + height / 2, isSelected ? CARD : INK);
  }

  #scrollTo(scrollY: number): void {
    this.#viewport.scrollY = clamp(scrollY, 0, this.#maxScroll);
    this.onScroll?.();
  }

  #select(wanted: number): void {
    const index = clamp(wanted, 0, this.#count - 1);
    for (const row of [this.#selected, index]) this.#rows.invalidateCell(row, 0);
    this.#selected = index;
    this.#option.textContent = this.#rowAt(index).text;
    this.#scrollTo(
      clamp(this.#viewport.scrollY, (index + 1) * ROW_HEIGHT - this.box.height, index * ROW_HEIGHT),
    );
  }
}
