import type { Rect, SceneItem } from 'touchup';
import { type Context, rect } from './theme.ts';

/** A browser draws in single precision, so no one item is more than this many rows tall. */
const ROWS_PER_ITEM = 1000;

export interface GridOptions {
  rows: number;
  columns: number;
  cellWidth: number;
  cellHeight: number;
  drawCell(ctx: Context, row: number, column: number, box: Rect): void;
}

/** Any number of cells within a pane, of which only those that a frame needs are drawn. */
export class CellGrid {
  readonly #items: SceneItem[] = [];
  readonly #options: GridOptions;

  constructor(pane: SceneItem, options: GridOptions) {
    const { rows, columns, cellWidth, cellHeight } = options;
    this.#options = options;
    for (let first = 0; first < rows; first += ROWS_PER_ITEM) {
      const count = Math.min(ROWS_PER_ITEM, rows - first);
      const item = pane.add({
        y: first * cellHeight,
        bounds: rect(0, 0, columns * cellWidth, count * cellHeight),
        paint: (ctx, { bounds: { x, y, width, height }, intersects }) => {
          // One more on each side, for what anti-aliasing carries over.
          const [left, right] = [Math.floor(x / cellWidth) - 1, Math.ceil((x + width) / cellWidth) + 1];
          const [top, bottom] = [Math.floor(y / cellHeight) - 1, Math.ceil((y + height) / cellHeight) + 1];
          for (let row = Math.max(0, top); row < Math.min(count, bottom); row++) {
            for (let column = Math.max(0, left); column < Math.min(columns, right); column++) {
              const box = this.#boxOf(row, column);
              if (intersects(box)) options.drawCell(ctx, first + row, column, box);
            }
          }
        },
      });
      this.#items.push(item);
    }
  }

  invalidateCell(row: number, column: number): void {
    this.invalidateCells(rect(column, row, 1, 1));
  }

  /** The rect is in columns and rows. */
  invalidateCells({ x, y, width, height }: Rect): void {
    const { cellWidth, cellHeight } = this.#options;
    for (let first = y - (y % ROWS_PER_ITEM); first < y + height; first += ROWS_PER_ITEM) {
      const area = { ...this.#boxOf(y - first, x), width: width * cellWidth, height: height * cellHeight };
      this.#items[first / ROWS_PER_ITEM]?.invalidateArea(area);
    }
  }

  #boxOf(rowInItem: number, column: number): Rect {
    const { cellWidth, cellHeight } = this.#options;
    return rect(column * cellWidth, rowInItem * cellHeight, cellWidth, cellHeight);
  }
}
