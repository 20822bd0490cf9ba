import { Region } from 'touchup';
import { clamp } from '../shared/math.ts';
import {
  CARD,
  type Context,
  drawShadowedBox,
  drawText,
  INK,
  rect,
  SHADOW_REACH,
  textWidth,
} from './theme.ts';
import { Widget } from './widget.ts';

const DELAY_MS = 400;

/** The one tooltip, over all windows. Its shadow is ink outside its box, so its shape is the larger. */
export class Tooltip extends Widget {
  text: string | undefined;
  #timer = 0;

  constructor() {
    super(rect(0, 0, 0, 0));
  }

  override get shape(): Region {
    return this.text ? this.body.inflate(SHADOW_REACH * this.pixelRatio) : Region.empty;
  }

  /** Hides at once, and comes back under the widget if it has something to say. */
  showSoon(widget: Widget | undefined): void {
    clearTimeout(this.#timer);
    this.invalidate();
    this.text = undefined;
    const text = widget?.tooltip;
    if (!text) return;
    this.#timer = window.setTimeout(() => {
      const { x, y, height } = widget.deviceBox;
      const width = textWidth(text) + 20;
      const left = clamp(x / this.pixelRatio, 4, this.desktop.box.width - width - 4);
      this.box = rect(left, (y + height) / this.pixelRatio + 8, width, 28);
      this.text = text;
      this.invalidate();
    }, DELAY_MS);
  }

  draw(ctx: Context): void {
    drawShadowedBox(ctx, { ...this.box, x: 0, y: 0 }, 6, INK);
    drawText(ctx, this.text ?? '', 10, 14, CARD);
  }
}
