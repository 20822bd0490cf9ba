import type { Point, Rect } from 'touchup';
import { create } from '../shared/dom.ts';
import { clamp } from '../shared/math.ts';
import type { Scrollable } from './scrollbar.ts';
import { stepOf } from './sheet-keys.ts';
import { SheetValues } from './sheet-values.ts';
import { type Cell, COLUMNS, cellBox, columnName, ROWS, SheetView } from './sheet-view.ts';
import { TextField } from './text-field.ts';
import { type Context, rect } from './theme.ts';
import { Widget } from './widget.ts';

const FIRST_CELL = { row: 0, column: 0 };
const LAST_CELL = { row: ROWS - 1, column: COLUMNS - 1 };
/** A finger that moves further than this, in CSS pixels, scrolls and selects nothing. */
const TAP_SLOP = 8;

const nameOf = ({ row, column }: Cell): string => `${columnName(column)}${row + 1}`;

/** A spreadsheet's values, keys and pointer. Typing, Enter or a click on the active cell edits it. */
export class Sheet extends Widget implements Scrollable {
  override readonly element: HTMLElement;
  override cursor = 'cell';
  onScroll: (() => void) | undefined;
  readonly #values = new SheetValues();
  readonly #announcer = create('div', { id: 'active-cell', role: 'gridcell' });
  readonly #editor = new TextField(cellBox(FIRST_CELL), 'Cell');
  #view!: SheetView;
  #active: Cell = FIRST_CELL;
  /** The selection reaches from the active cell to this one. */
  #corner: Cell = FIRST_CELL;
  /** What the pointer that is down does as it moves, and when it is released. */
  #gesture: { drag?(point: Point): void; click?(): void } = {};
  /** Whether the edit was begun by typing. Then the arrow keys end it, and do not move the caret. */
  #isTyping = false;
  /** After Escape, Tab leaves the sheet. */
  #lastKey = '';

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
    this.#view = new SheetView(this.item, this.box, (cell) => this.#values.textAt(cell));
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

  override press(point: Point, { pointerType, shiftKey }: PointerEvent): void {
    if (pointerType === 'touch') this.#beginSwipe(point);
    else this.#beginSelecting(point, shiftKey);
  }

  override drag(point: Point): void {
    this.#gesture.drag?.(point);
  }

  override click(): void {
    this.#gesture.click?.();
  }

  override draw(ctx: Context): void {
    this.drawFocusRing(ctx, 1);
  }

  #beginSwipe(start: Point): void {
    const { scrollX, scrollY } = this.#view.body;
    this.#gesture = {
      drag: ({ x, y }) => {
        if (Math.hypot(x - start.x, y - start.y) > TAP_SLOP) this.#gesture.click = undefined;
        if (this.#gesture.click) return;
        this.#view.scrollTo(scrollX + start.x - x, scrollY + start.y - y);
        this.onScroll?.();
      },
      click: () => {
        this.#beginSelecting(start, false);
        this.click();
      },
    };
  }

  /** A press on a header selects whole columns or rows. */
  #beginSelecting(start: Point, extendsRange: boolean): void {
    const { isColumn, isRow } = this.#view.headersAt(start);
    const isOnCell = !isColumn && !isRow;
    const stretched = ({ row, column }: Cell, end: Cell): Cell => ({
      row: isColumn ? end.row : row,
      column: isRow ? end.column : column,
    });
    const pressed = this.#view.cellAt(start);
    const wasActive = isOnCell && nameOf(pressed) === nameOf(this.#active);
    const active = stretched(extendsRange ? this.#active : pressed, FIRST_CELL);
    this.#gesture = {
      drag: (point) => {
        this.#select(active, stretched(this.#view.cellAt(point), LAST_CELL), isOnCell);
        if (nameOf(this.#corner) !== nameOf(active)) this.#gesture.click = undefined;
      },
      click: wasActive ? () => this.#edit() : undefined,
    };
    this.drag(start);
  }

  #key(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const hasModifier = event.ctrlKey || event.metaKey;
    const step = stepOf(event, this.#view.rowsInSight);
    const leaves =
      key === 'Tab' && (this.#lastKey === 'Escape' || this.#active.column === (shiftKey ? 0 : COLUMNS - 1));
    if (key !== 'Shift') this.#lastKey = key;
    if (leaves) return;
    if (key === 'Enter' || key === 'F2') this.#edit();
    else if (step) this.#move(step, shiftKey && key !== 'Tab');
    else if (key === 'Delete' || key === 'Backspace') this.#clear();
    else if (hasModifier && key === 'a') this.#select(FIRST_CELL, LAST_CELL, false);
    else if (key.length === 1 && !hasModifier) this.#edit(key);
    else return;
    event.preventDefault();
  }

  #editorKey(event: KeyboardEvent): void {
    const { key } = event;
    const ends = /^(Enter|Tab|Escape|Page)/.test(key) || (this.#isTyping && key.startsWith('Arrow'));
    if (event.isComposing || !ends) return;
    event.preventDefault();
    this.#stopEditing(key !== 'Escape');
    this.element.focus({ preventScroll: true });
    const step = stepOf(event, this.#view.rowsInSight);
    if (step) this.#move(step, false);
  }

  #move(step: Cell, extendsRange: boolean): void {
    const { row, column } = extendsRange ? this.#corner : this.#active;
    const to = { row: row + step.row, column: column + step.column };
    this.#select(extendsRange ? this.#active : to, to);
  }

  #select(active: Cell, corner: Cell = active, reveals = true): void {
    [this.#active, this.#corner] = [active, corner].map(({ row, column }) => ({
      row: clamp(row, 0, ROWS - 1),
      column: clamp(column, 0, COLUMNS - 1),
    }));
    this.#view.select(this.#active, this.#corner);
    if (reveals) this.#view.reveal(this.#corner);
    this.#announce();
    this.onScroll?.();
  }

  /** What has been `typed` takes the place of the cell's text. */
  #edit(typed?: string): void {
    const editor = this.#editor;
    this.#isTyping = typed !== undefined;
    this.#select(this.#active);
    editor.box = cellBox(this.#active);
    editor.place();
    this.#showEditor(true);
    editor.element.value = typed ?? this.#values.textAt(this.#active);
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
    this.#values.set(this.#active, text);
    this.#view.cells.invalidateCell(this.#active.row, this.#active.column);
    this.#announce();
  }

  #clear(): void {
    const [a, b] = [this.#active, this.#corner];
    const [columns, rows] = [Math.abs(a.column - b.column) + 1, Math.abs(a.row - b.row) + 1];
    const range = rect(Math.min(a.column, b.column), Math.min(a.row, b.row), columns, rows);
    this.#values.clear(range);
    this.#view.cells.invalidateCells(range);
    this.#announce();
  }

  #announce(): void {
    this.#announcer.textContent = `${nameOf(this.#active)}: ${this.#values.textAt(this.#active)}`;
  }
}
