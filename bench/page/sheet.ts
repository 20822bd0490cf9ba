// A spreadsheet with a frozen row and column, under an opaque panel, and the three steps that are timed on it.
import type { Rect } from 'touchup';

export const SHEET = { width: 1280, height: 800 };
export const CELL = { width: 64, height: 20 };
export const COLUMNS = SHEET.width / CELL.width;
export const ROWS = 2000;
export const PANEL = { width: 320, height: 240 };
export const FONT = '13px sans-serif';
export const COLORS = { paper: '#fff', header: '#eef0f5', line: '#d5d8e0', ink: '#123', panel: '#fff6d8' };
export const PANEL_LINES = Array.from({ length: 10 }, (_, i) => `Line ${i + 1} of the panel over the sheet`);

export type StepName = 'scroll' | 'edit' | 'drag';
type Context = CanvasRenderingContext2D;

/** Row 0 and column 0 are the frozen ones. */
export class Sheet {
  scrollY = 0;
  readonly panel: Rect = { x: 600, y: 300, ...PANEL };
  /** The cell that is edited. */
  readonly edited = { row: 7, column: 4 };
  #edits = 0;
  #steps = 0;

  /** Scrolls and drags go there and back. Returns how far this one has gone. */
  step(name: StepName): number {
    const turn = this.#steps++;
    if (name === 'edit') this.#edits++;
    const dy = name === 'scroll' ? (turn % 1000 < 500 ? 2 : -2) * CELL.height : 0;
    const dx = name === 'drag' ? (turn % 100 < 50 ? 4 : -4) : 0;
    this.scrollY += dy;
    this.panel.x += dx;
    return dx + dy;
  }

  textAt(row: number, column: number): string {
    if (row === 0) return column === 0 ? '' : String.fromCharCode(64 + column);
    const edits = row === this.edited.row && column === this.edited.column ? this.#edits : 0;
    return String(column === 0 ? row : (row * 7919 + column * 104_729 + edits) % 100_000);
  }

  /** The cells that touch any of the rects, in the coordinates of the whole sheet. */
  drawCells(ctx: Context, rects: readonly Rect[]): void {
    const drawn = rects.length > 1 ? new Set<number>() : undefined;
    ctx.font = FONT;
    for (const { x, y, width, height } of rects) {
      for (let row = Math.floor(y / CELL.height); row * CELL.height < y + height; row++) {
        for (let column = Math.floor(x / CELL.width); column * CELL.width < x + width; column++) {
          if (drawn?.has(row * COLUMNS + column)) continue;
          drawn?.add(row * COLUMNS + column);
          this.drawCell(ctx, row, column, column * CELL.width, row * CELL.height);
        }
      }
    }
  }

  drawCell(ctx: Context, row: number, column: number, x: number, y: number): void {
    ctx.fillStyle = COLORS.line;
    ctx.fillRect(x, y + CELL.height - 1, CELL.width, 1);
    ctx.fillRect(x + CELL.width - 1, y, 1, CELL.height);
    ctx.fillStyle = COLORS.ink;
    ctx.fillText(this.textAt(row, column), x + 4, y + 14);
  }
}

export function drawPanelText(ctx: Context): void {
  Object.assign(ctx, { font: FONT, fillStyle: COLORS.ink });
  for (const [i, line] of PANEL_LINES.entries()) ctx.fillText(line, 12, 24 + 22 * i);
}

const [FROZEN_WIDTH, FROZEN_HEIGHT] = [CELL.width, CELL.height];
const [BODY_WIDTH, BODY_HEIGHT] = [SHEET.width - FROZEN_WIDTH, SHEET.height - FROZEN_HEIGHT];

/** The parts of the sheet, on the canvas. */
export const PANES = [
  {
    x: FROZEN_WIDTH,
    y: FROZEN_HEIGHT,
    width: BODY_WIDTH,
    height: BODY_HEIGHT,
    color: COLORS.paper,
    scrolls: true,
  },
  { x: 0, y: FROZEN_HEIGHT, width: FROZEN_WIDTH, height: BODY_HEIGHT, color: COLORS.header, scrolls: true },
  { x: 0, y: 0, width: SHEET.width, height: FROZEN_HEIGHT, color: COLORS.header, scrolls: false },
];

export const cellRect = ({ row, column }: { row: number; column: number }): Rect => ({
  x: column * CELL.width,
  y: row * CELL.height,
  ...CELL,
});
