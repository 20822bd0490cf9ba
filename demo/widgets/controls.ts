import type { Point, Rect } from 'touchup';
import { create } from '../shared/dom.ts';
import { clamp } from '../shared/math.ts';
import { ACCENT, CARD, type Context, drawBox, drawText, INK, LINE, PAGE, rect, SOFT, TINT } from './theme.ts';
import { Widget } from './widget.ts';

const KNOB = 18;

export class Label extends Widget {
  #text: string;

  constructor(box: Rect, text: string) {
    super(box);
    this.#text = text;
  }

  setText(text: string): void {
    this.#text = text;
    this.invalidate();
  }

  override draw(ctx: Context): void {
    drawText(ctx, this.#text, 1, this.box.height / 2, SOFT);
  }
}

export class Button extends Widget {
  override readonly element: HTMLButtonElement;
  override cursor = 'pointer';
  override showsPointer = true;

  constructor(box: Rect, label: string, tooltip: string, onclick: () => void) {
    super(box);
    this.tooltip = tooltip;
    this.element = create('button', { onclick, ariaDescription: tooltip }, label);
  }

  override click(): void {
    this.element.click();
  }

  override draw(ctx: Context): void {
    const { width, height } = this.box;
    const isDown = this.isHovered && this.desktop.pointer.pressed === this;
    const fill = this.isHovered ? TINT : PAGE;
    drawBox(ctx, rect(0, 0, width, height), 7, isDown ? ACCENT : fill, this.isHovered ? ACCENT : LINE);
    drawText(ctx, this.element.textContent, width / 2, height / 2, isDown ? CARD : INK, 'center');
    this.drawFocusRing(ctx, 7);
  }
}

export class Checkbox extends Widget {
  override readonly element: HTMLInputElement;
  override cursor = 'pointer';
  override showsPointer = true;

  constructor(box: Rect, label: string) {
    super(box);
    this.element = create('input', { type: 'checkbox', ariaLabel: label, onchange: () => this.invalidate() });
  }

  override click(): void {
    this.element.click();
  }

  override draw(ctx: Context): void {
    const { checked, ariaLabel } = this.element;
    const middle = this.box.height / 2;
    drawBox(
      ctx,
      rect(2, middle - 9, 18, 18),
      4,
      checked ? ACCENT : CARD,
      checked || this.isHovered ? ACCENT : SOFT,
    );
    drawText(ctx, ariaLabel ?? '', 28, middle);
    this.drawFocusRing(ctx, 4);
    Object.assign(ctx, { strokeStyle: CARD, lineWidth: 2 });
    if (checked) ctx.stroke(new Path2D(`M6.5 ${middle} l3 3.5 l6 -7`));
  }
}

/** From 0 to 100. */
export class Slider extends Widget {
  override readonly element: HTMLInputElement;
  override cursor = 'ew-resize';

  constructor(box: Rect, label: string, onChange: (value: number) => void) {
    super(box);
    this.element = create('input', { type: 'range', ariaLabel: label });
    this.element.addEventListener('input', () => {
      this.invalidate();
      onChange(this.element.valueAsNumber);
    });
  }

  override press(point: Point): void {
    this.drag(point);
  }

  override drag({ x }: Point): void {
    this.element.valueAsNumber = 100 * clamp((x - KNOB / 2) / (this.box.width - KNOB), 0, 1);
    this.element.dispatchEvent(new Event('input'));
  }

  override draw(ctx: Context): void {
    const { width, height } = this.box;
    const knobX = ((width - KNOB) * this.element.valueAsNumber) / 100;
    drawBox(ctx, rect(2, height / 2 - 2, width - 4, 4), 2, LINE);
    drawBox(ctx, rect(2, height / 2 - 2, knobX, 4), 2, ACCENT);
    drawBox(ctx, rect(knobX, (height - KNOB) / 2, KNOB, KNOB), KNOB / 2, ACCENT);
    this.drawFocusRing(ctx, 7);
  }
}

export class ProgressBar extends Widget {
  override readonly element: HTMLProgressElement;

  constructor(box: Rect, label: string) {
    super(box);
    this.element = create('progress', { value: 0, ariaLabel: label });
  }

  /** From 0 to 1. */
  get value(): number {
    return this.element.value;
  }

  set value(value: number) {
    this.element.value = value;
    this.invalidate();
  }

  override draw(ctx: Context): void {
    const { width, height } = this.box;
    drawBox(ctx, rect(0, 0, width, height), height / 2, TINT);
    drawBox(ctx, rect(0, 0, width * this.value, height), height / 2, '#12a182');
  }
}
