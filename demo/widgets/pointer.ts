import type { Point } from 'touchup';
import type { Tooltip } from './tooltip.ts';
import type { Widget } from './widget.ts';

const LINE_HEIGHT = 24;

/** What the pointer needs from the root of the tree. */
interface Desktop {
  readonly tip: Tooltip;
  widgetAt(point: Point): Widget;
  raise(widget: Widget): void;
}

function restyle(widget: Widget | undefined): void {
  if (widget?.showsPointer) widget.invalidate();
}

/** Routes mouse, pen and touch to widgets. */
export class Pointer {
  hovered: Widget | undefined;
  /** Gets every move until the pointer is released. */
  pressed: Widget | undefined;
  readonly #desktop: Desktop;
  readonly #canvas: HTMLCanvasElement;

  constructor(desktop: Desktop, canvas: HTMLCanvasElement) {
    this.#desktop = desktop;
    this.#canvas = canvas;
    // Keeps the focus where a press has put it.
    canvas.addEventListener('mousedown', (event) => event.preventDefault());
    canvas.addEventListener('pointerdown', (event) => {
      if (event.button !== 0 || !event.isPrimary) return;
      canvas.setPointerCapture(event.pointerId);
      this.#press(event);
    });
    canvas.addEventListener('pointermove', (event) => {
      if (!event.isPrimary) return;
      this.pressed?.drag?.(this.#within(this.pressed, event));
      this.#hover(this.#widgetAt(event));
    });
    canvas.addEventListener('pointerup', (event) => this.#release(event, this.#widgetAt(event)));
    canvas.addEventListener('pointercancel', (event) => this.#release(event, undefined));
    canvas.addEventListener('pointerleave', () => this.#hover(undefined));
    canvas.addEventListener('wheel', (event) => this.#wheel(event), { passive: false });
  }

  #press(event: PointerEvent): void {
    const widget = this.#widgetAt(event);
    this.#hover(widget);
    this.pressed = widget;
    this.#desktop.tip.showSoon(undefined);
    this.#desktop.raise(widget);
    if (widget.element) widget.element.focus({ preventScroll: true });
    else (document.activeElement as HTMLElement).blur();
    widget.press?.(this.#within(widget, event), event);
    restyle(widget);
  }

  #release(event: PointerEvent, over: Widget | undefined): void {
    const { pressed } = this;
    if (!event.isPrimary) return;
    this.pressed = undefined;
    restyle(pressed);
    if (pressed === over) pressed?.click?.();
  }

  #hover(widget: Widget | undefined): void {
    if (widget === this.hovered) return;
    restyle(this.hovered);
    restyle(widget);
    this.hovered = widget;
    if (this.pressed) return;
    this.#canvas.style.cursor = widget?.cursor ?? '';
    this.#desktop.tip.showSoon(widget);
  }

  #wheel(event: WheelEvent): void {
    const widget = this.#widgetAt(event);
    if (!widget.wheel || event.ctrlKey) return;
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : LINE_HEIGHT;
    widget.wheel(event.deltaY * unit, event.deltaX * unit);
  }

  #widgetAt(event: MouseEvent): Widget {
    return this.#desktop.widgetAt({ x: event.offsetX, y: event.offsetY });
  }

  #within({ item }: Widget, event: MouseEvent): Point {
    return item.toLocal({ x: event.offsetX, y: event.offsetY });
  }
}
