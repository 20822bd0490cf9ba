import type { Scene, SceneItem } from 'touchup';
import { clamp } from '../shared/math.ts';
import { CARD, type Context, drawShadowedBox, drawText, INK, rect, textWidth } from './theme.ts';
import type { Widget } from './widget.ts';

const DELAY_MS = 400;

/** The one tooltip, over all windows. The scene measures it, shadow and all. */
export class Tooltip {
  readonly #item: SceneItem;
  #timer = 0;

  constructor(scene: Scene) {
    this.#item = scene.add({ z: Infinity, visible: false });
  }

  /** Hides at once, and comes back under the widget if it has something to say. */
  showSoon(widget: Widget | undefined): void {
    clearTimeout(this.#timer);
    this.#item.visible = false;
    const text = widget?.tooltip;
    if (!text) return;
    this.#timer = window.setTimeout(() => {
      const { x, y } = widget.item.toCanvas({ x: 0, y: widget.box.height + 8 });
      const width = textWidth(text) + 20;
      function draw(ctx: Context): void {
        drawShadowedBox(ctx, rect(0, 0, width, 28), 6, INK);
        drawText(ctx, text as string, 10, 14, CARD);
      }
      this.#item.update({ x: clamp(x, 4, widget.desktop.box.width - width - 4), y, visible: true, draw });
    }, DELAY_MS);
  }
}
