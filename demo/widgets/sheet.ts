import type { Point, Rect } from 'touchup';
import { create } from '../shared/dom.ts';
import { clamp } from '../shared/math.ts';
import type { Scrollable } from './scrollbar.ts';
import { type Cell, COLUMNS, cellBox, columnName, ROWS, SheetView } from './sheet-view.ts';
import { TextField } from './text-field.ts';
import type { Context } from './theme.ts';
import { Widget } from './widget.ts';

const FIRST_CELL = { row: 0, column: 0 };

const nameOf = ({ row, column }: Cell): string => `${columnName(column)}${row + 1}`;

/** A spreadsheet's values, keys and pointer. Typing, Enter or a click on the active cell edits it. */
export class Sheet extends Widget implements Scrollable {
  override readonly element: HTMLElement;
  override cursor = 'cell';
  onScroll: (() => void) | undefined;
  /** By the name of the cell. */
  readonly #edits = new Map<string, string>();
  readonly #announcer = create('div', { id: 'active-cell', role: 'gridcell' });
  readonly #editor = new TextField(cellBox(FIRST_CELL), 'Cell');
  #view!: SheetView;
  #active: Cell = FIRST_CELL;
  /** The selection reaches from the active cell to this one. */
  #corner: Cell = FIRST_CELL;
  #editsOnRelease = false;

  constructor(box: Rect, label: string) {
    super(box);
    const row = create('div', { role: 'row' }, this.#announcer);
    this.element = create('div', { tabIndex: 0, role: 'grid', ariaLabel: label }, row);
    this.element.setAttribute('aria-activedescendant', this.#announcer.id);
    this.element.addEventListener('keydown', (event) => this.#key(event));
    const input = this.#editor.element;
    input.placeholder = '';
    input.addEventListener('blur', () => this.#stopEditing(true));
    input.addEventListener('keydown', (event) => this.#editorKey(event));
  }

  protected override mounted(): void {
    this.#view = new SheetView(this.item, this.box, (cell) => this.#textAt(cell));
    this.add(this.#editor, this.#view.body);
    this.#showEditor(false);
    this.#select(FIRST_CELL);
  }

  get position(): number {
    return this.#view.body.scrollY / this.#view.maxScrollY;
  }

  set position(share: number) {
    this.#view.scrollTo(this.#view.body.scrollX, share * this.#view.maxScrollY);
    this.onScroll?.();
  }

  override wheel(deltaY: number, deltaX: number): void {
    const { scrollX, scrollY } = this.#view.body;
    this.#view.scrollTo(scrollX + deltaX, scrollY + deltaY);
    this.onScroll?.();
  }

  override press(point: Point): void {
    const cell = this.#view.cellAt(point);
    this.#editsOnRelease = nameOf(cell) === nameOf(this.#active);
    this.#select(cell);
  }

  override drag(point: Point): void {
    this.#select(this.#active, this.#view.cellAt(point));
    this.#editsOnRelease &&= nameOf(this.#corner) === nameOf(this.#active);
  }

  override click(): void {
    if (this.#editsOnRelease) this.#edit(this.#textAt(this.#active));
  }

  override draw(ctx: Context): void {
    this.drawFocusRing(ctx, 1);
  }

  #textAt(cell: Cell): string {
    return this.#edits.get(nameOf(cell)) ?? String(((cell.row + 1) * 7919 * (cell.column + 3)) % 10_000);
  }

  #key(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const page = this.#view.rowsInSight;
    const down =
      { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: ROWS, Home: -ROWS }[key] ?? 0;
    const right = { ArrowRight: 1, ArrowLeft: -1 }[key] ?? 0;
    const from = shiftKey ? this.#corner : this.#active;
    const to = { row: from.row + down, column: from.column + right };
    if (down || right) this.#select(shiftKey ? this.#active : to, to);
    else if (key === 'Enter' || key === 'F2') this.#edit(this.#textAt(this.#active));
    else if (key === 'Delete' || key === 'Backspace') this.#setText('');
    else if (key.length === 1 && !event.ctrlKey && !event.metaKey) this.#edit(key);
    else return;
    event.preventDefault();
  }

  #editorKey({ key, isComposing }: KeyboardEvent): void {
    if (isComposing || (key !== 'Enter' && key !== 'Escape')) return;
    this.#stopEditing(key === 'Enter');
    this.element.focus({ preventScroll: true });
    if (key === 'Enter') this.#select({ ...this.#active, row: this.#active.row + 1 });
  }

  #select(active: Cell, corner: Cell = active): void {
    [this.#active, this.#corner] = [active, corner].map(({ row, column }) => ({
      row: clamp(row, 0, ROWS - 1),
      column: clamp(column, 0, COLUMNS - 1),
    }));
    this.#view.select(this.#active, this.#corner);
    this.#view.reveal(this.#corner);
    this.#announce();
    this.onScroll?.();
  }

  #edit(text: string): void {
    const editor = this.#editor;
    this.#select(this.#active);
    editor.box = cellBox(this.#active);
    editor.place();
    this.#showEditor(true);
    editor.element.value = text;
    editor.element.focus({ preventScroll: true });
  }

  #stopEditing(isKept: boolean): void {
    if (!this.#editor.item.visible) return;
    this.#showEditor(false);
    if (isKept) this.#setText(this.#editor.element.value);
  }

  #showEditor(isShown: boolean): void {
    this.#editor.item.visible = isShown;
    this.#editor.element.hidden = !isShown;
    this.desktop.placeStandIns();
  }

  #setText(text: string): void {
    this.#edits.set(nameOf(this.#active), text);
    this.#view.cells.invalidateCell(this.#active.row, this.#active.column);
    this.#announce();
  }

  #announce(): void {
    this.#announcer.textContent = `${nameOf(this.#active)}: ${this.#textAt(this.#active)}`;
  }
}
