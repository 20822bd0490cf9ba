import type { Rect } from '@touchup/region';
import { applyScroll, copyPixels, SCROLL_STRIP } from './blit.ts';
import { checkCssColor, contextOf } from './canvas.ts';
import { Fence } from './fence.ts';
import { createPass } from './pass.ts';
import { clipToRects } from './path.ts';
import type { Scroll } from './pending.ts';
import type { Plan } from './plan.ts';
import { shareCurrentColor, Twin } from './twin.ts';
import type { Canvas, Context, PaintMode, PaintPass } from './types.ts';

export type Painter = (ctx: Context, pass: PaintPass) => void;

/**
 * Under a clip of more rectangles than this, drawing everything costs up to twice a full repaint.
 * A painter that does so gets the back buffer instead.
 */
const MAX_UNCULLED_RECTS = 64;

/** Carries out plans: the only code that puts pixels on the canvas. */
export class Renderer {
  readonly ctx: Context;
  readonly #painter: Painter;
  readonly #mode: PaintMode;
  readonly #background: string | undefined;
  #buffer: Twin | undefined;
  /** Whether the painter has ever asked a pass which parts it covers. */
  #culls = false;

  constructor(canvas: Canvas, painter: Painter, mode: PaintMode, background: string | undefined) {
    this.ctx = contextOf(canvas);
    if (background !== undefined) checkCssColor('background', background, this.ctx);
    this.#painter = painter;
    this.#mode = mode;
    this.#background = background;
  }

  render(plan: Plan, scrolls: readonly Scroll[], pixelRatio: number, time: number): void {
    const { ctx } = this;
    if (plan.full) {
      this.paint(ctx, plan.passes[0], pixelRatio, time);
      return;
    }
    for (const scroll of scrolls) applyScroll(ctx, this.#backBuffer(SCROLL_STRIP), scroll);
    for (const rects of plan.passes) {
      if (this.#mode === 'clip' && (this.#culls || rects.length <= MAX_UNCULLED_RECTS)) {
        Fence.around(ctx).run(() => {
          clipToRects(ctx, rects);
          this.paint(ctx, rects, pixelRatio, time);
        });
      } else {
        // A clip would change the anti-aliasing, so shapes spill over on the buffer and only `rects` are kept.
        const buffer = this.#backBuffer(ctx.canvas.height);
        this.paint(buffer, rects, pixelRatio, time);
        for (const rect of rects) copyPixels(buffer, ctx, rect);
      }
    }
  }

  /** Clears rectangles of device pixels, and has the painter cover them. */
  paint(ctx: Context, rects: readonly Rect[], pixelRatio: number, time: number): void {
    if (ctx !== this.ctx) shareCurrentColor(this.ctx, ctx);
    const fence = Fence.around(ctx);
    for (const { x, y, width, height } of rects) ctx.clearRect(x, y, width, height);
    const background = this.#background;
    if (background !== undefined) {
      fence.run(() => {
        ctx.fillStyle = background;
        for (const { x, y, width, height } of rects) ctx.fillRect(x, y, width, height);
      });
    }
    fence.run(() => {
      ctx.scale(pixelRatio, pixelRatio);
      this.#painter(
        ctx,
        createPass(rects, pixelRatio, time, () => {
          this.#culls = true;
        }),
      );
    });
  }

  releaseBuffer(): void {
    this.#buffer?.dispose();
    this.#buffer = undefined;
  }

  dispose(): void {
    this.releaseBuffer();
    Fence.around(this.ctx).remove();
  }

  /** Made on first use. It holds nothing between frames, so a lost one is simply replaced. */
  #backBuffer(height: number): Context {
    const old = this.#buffer?.ctx;
    if (old && (old.isContextLost?.() || old.canvas.height < height)) this.releaseBuffer();
    this.#buffer ??= new Twin(this.ctx, height);
    return this.#buffer.ctx;
  }
}
