import { type Rect, Region } from 'touchup';
import type { Cell } from './sheet-view.ts';

/** What the cells hold: a made-up number, until that is edited or cleared. */
export class SheetValues {
  readonly #edits = new Map<string, Cell & { text: string }>();
  /** In columns and rows, as there may be millions. */
  #cleared = Region.empty;

  textAt({ row, column }: Cell): string {
    const made = this.#cleared.containsPoint(column, row)
      ? ''
      : String(((row + 1) * 7919 * (column + 3)) % 10_000);
    return this.#edits.get(`${column},${row}`)?.text ?? made;
  }

  set({ row, column }: Cell, text: string): void {
    this.#edits.set(`${column},${row}`, { row, column, text });
  }

  clear(range: Rect): void {
    const cells = Region.fromRect(range);
    this.#cleared = this.#cleared.union(cells);
    for (const [key, { row, column }] of this.#edits)
      if (cells.containsPoint(column, row)) this.#edits.delete(key);
  }
}
