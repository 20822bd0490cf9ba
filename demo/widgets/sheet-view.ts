import type { Point, Rect, SceneItem, Size } from 'touchup';
import { clamp } from '../shared/math.ts';
import { CellGrid } from './cell-grid.ts';
import { ACCENT, CARD, type Context, drawText, INK, LINE, PAGE, rect, SOFT } from './theme.ts';

export const [ROWS, COLUMNS] = [1_000_000, 26];
export const CELL = { width: 80, height: 24 };
/** The width of the frozen column, and the height of the frozen row. */
const FROZEN = { width: 76, height: 24 };
const MAX_DIGITS = 9;

export interface Cell {
  row: number;
  column: number;
}

export const columnName = (column: number): string => String.fromCharCode(65 + column);
export const cellBox = ({ row, column }: Cell): Rect =>
  rect(column * CELL.width, row * CELL.height, CELL.width, CELL.height);

/** A spreadsheet's items: three panes that scroll together, and the selection within one of them. */
export class SheetView {
  readonly body: SceneItem;
  readonly cells: CellGrid;
  readonly #size: Size;
  readonly #columnNames: SceneItem;
  readonly #rowNumbers: SceneItem;
  readonly #range: SceneItem;
  readonly #cursor: SceneItem;

  constructor(parent: SceneItem, size: Size, textAt: (cell: Cell) => string) {
    const [width, height] = [size.width - FROZEN.width, size.height - FROZEN.height];
    const pane = ({ x, y, ...size }: Rect, background: string): SceneItem =>
      parent.add({ x, y, clip: { x: 0, y: 0, ...size }, background });
    this.#size = { width, height };
    pane(rect(0, 0, FROZEN.width, FROZEN.height), PAGE);
    this.#columnNames = pane(rect(FROZEN.width, 0, width, FROZEN.height), PAGE);
    this.#rowNumbers = pane(rect(0, FROZEN.height, FROZEN.width, height), PAGE);
    this.body = pane(rect(FROZEN.width, FROZEN.height, width, height), CARD);

    const grid = { rows: ROWS, columns: COLUMNS, cellWidth: CELL.width, cellHeight: CELL.height };
    new CellGrid(this.#columnNames, {
      ...grid,
      rows: 1,
      drawCell: (ctx, _, column, box) => drawCell(ctx, box, columnName(column), SOFT),
    });
    new CellGrid(this.#rowNumbers, {
      ...grid,
      columns: 1,
      cellWidth: FROZEN.width,
      drawCell: (ctx, row, _, box) => drawCell(ctx, box, (row + 1).toLocaleString('en'), SOFT),
    });
    this.cells = new CellGrid(this.body, {
      ...grid,
      drawCell: (ctx, row, column, box) => drawCell(ctx, box, shortened(textAt({ row, column })), INK),
    });
    this.#range = this.body.add({ clip: rect(0, 0, 0, 0), background: `${ACCENT}20` });
    this.#cursor = this.body.add({
      draw: (ctx) =>
        Object.assign(ctx, { strokeStyle: ACCENT, lineWidth: 2 }).strokeRect(
          1,
          1,
          CELL.width - 3,
          CELL.height - 3,
        ),
    });
  }

  get maxScrollY(): number {
    return ROWS * CELL.height - this.#size.height;
  }

  get rowsInSight(): number {
    return Math.floor(this.#size.height / CELL.height);
  }

  /** The cell under a point of the parent, which may be out of sight. */
  cellAt({ x, y }: Point): Cell {
    return {
      row: Math.floor((y - FROZEN.height + this.body.scrollY) / CELL.height),
      column: Math.floor((x - FROZEN.width + this.body.scrollX) / CELL.width),
    };
  }

  /** Whether a point of the parent lies on the names of the columns, and on the numbers of the rows. */
  headersAt({ x, y }: Point): { isColumn: boolean; isRow: boolean } {
    return { isColumn: y < FROZEN.height, isRow: x < FROZEN.width };
  }

  scrollTo(x: number, y: number): void {
    this.body.scrollX = this.#columnNames.scrollX = clamp(x, 0, COLUMNS * CELL.width - this.#size.width);
    this.body.scrollY = this.#rowNumbers.scrollY = clamp(y, 0, this.maxScrollY);
  }

  reveal(cell: Cell): void {
    const { x, y, width, height } = cellBox(cell);
    const { scrollX, scrollY } = this.body;
    this.scrollTo(
      clamp(scrollX, x + width - this.#size.width, x),
      clamp(scrollY, y + height - this.#size.height, y),
    );
  }

  select(active: Cell, corner: Cell): void {
    const [a, b] = [cellBox(active), cellBox(corner)];
    this.#cursor.update({ x: a.x, y: a.y });
    this.#range.clip = rect(
      Math.min(a.x, b.x),
      Math.min(a.y, b.y),
      Math.abs(a.x - b.x) + a.width,
      Math.abs(a.y - b.y) + a.height,
    );
  }
}

/** A number with its last digits cut off would be another number. */
function shortened(text: string): string {
  const isLongNumber = text.length > MAX_DIGITS && /^-?[\d,]*\.?\d+$/.test(text);
  if (!isLongNumber) return text;
  const value = Number(text.replaceAll(',', ''));
  const size = Math.abs(value);
  return size >= 1e6 || size < 0.01
    ? value.toExponential(2).toUpperCase()
    : String(Number(value.toPrecision(6)));
}

/** A cell's ink has to stay within it, so any text but a short number is clipped. */
function drawCell(ctx: Context, { x, y, width, height }: Rect, text: string, color: string): void {
  ctx.fillStyle = LINE;
  ctx.fillRect(x, y + height - 1, width, 1);
  ctx.fillRect(x + width - 1, y, 1, height - 1);
  if (/^([A-Z]|[\d,.-]{0,9}|-?[\d.]{4}E[+-]\d+)$/.test(text)) {
    drawText(ctx, text, x + width - 6, y + height / 2, color, 'right', width - 8);
    return;
  }
  ctx.save();
  ctx.beginPath();
  ctx.rect(x, y, width - 4, height - 1);
  ctx.clip();
  drawText(ctx, text, x + 5, y + height / 2, color);
  ctx.restore();
}
