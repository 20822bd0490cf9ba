import { PaintScheduler } from 'touchup';

const BAR_WIDTH = 2;
/** The bars begin to the right of the label. */
const FIRST_COLUMN = 20;
const FRAME_BUDGET_MS = 1000 / 60;
const TALLEST_MS = 50;

/** Frame times as bars under a sweeping cursor, so that a new one damages a single column. */
export class Plot {
  readonly #scheduler: PaintScheduler;
  readonly #bars: ({ ms: number; color: string } | undefined)[] = [];
  #cursor = FIRST_COLUMN;

  constructor(canvas: HTMLCanvasElement) {
    this.#scheduler = new PaintScheduler(canvas, {
      background: '#f4f5f8',
      paint: (ctx, { bounds }) => {
        const { height } = this.#scheduler.size;
        const heightOf = (ms: number): number => Math.max(1, height * Math.sqrt(ms / TALLEST_MS));
        const last = (bounds.x + bounds.width) / BAR_WIDTH;
        for (let column = Math.floor(bounds.x / BAR_WIDTH); column < last; column++) {
          const bar = this.#bars[column];
          if (!bar) continue;
          ctx.fillStyle = bar.color;
          ctx.fillRect(column * BAR_WIDTH, height, BAR_WIDTH, -heightOf(bar.ms));
        }
        const line = Math.round(height - heightOf(FRAME_BUDGET_MS));
        ctx.fillStyle = '#5c6478';
        ctx.fillRect(bounds.x, line, bounds.width, 1);
        ctx.fillText('60 fps', 4, line - 4);
      },
    });
  }

  add(ms: number, color: string): void {
    const { width, height } = this.#scheduler.size;
    if (this.#cursor * BAR_WIDTH >= width) this.#cursor = FIRST_COLUMN;
    this.#scheduler.invalidate({ x: this.#cursor * BAR_WIDTH, y: 0, width: 2 * BAR_WIDTH, height });
    this.#bars[this.#cursor++] = { ms, color };
    this.#bars[this.#cursor] = undefined;
  }
}
