import { contextOf, createCanvas, isElement, release } from './canvas.ts';
import type { Context } from './types.ts';

/** Chromium takes `currentColor` from a canvas's inline style alone, so a twin does not inherit it. */
export function shareCurrentColor({ canvas: original }: Context, { canvas: twin }: Context): void {
  if (isElement(original) && isElement(twin)) twin.style.color = original.style.color;
}

/**
 * A scratch canvas on which drawing code gives the same pixels as on the original. Relative font sizes, text
 * direction and language come from an element's style, so the twin of an element is its unseen child.
 */
export class Twin {
  readonly ctx: Context;
  readonly #host: HTMLElement | undefined;

  constructor(like: Context, height: number = like.canvas.height, width: number = like.canvas.width) {
    const original = like.canvas;
    const canvas = createCanvas(width, height, original);
    this.ctx = contextOf(canvas, (like as CanvasRenderingContext2D).getContextAttributes?.());
    if (isElement(original) && isElement(canvas)) {
      this.#host = original.ownerDocument.createElement('span');
      this.#host.hidden = true;
      // A closed root keeps the page's selectors and style rules from finding a second canvas.
      this.#host.attachShadow({ mode: 'closed' }).append(canvas);
      original.append(this.#host);
    }
  }

  dispose(): void {
    release(this.ctx);
    this.#host?.remove();
  }
}
