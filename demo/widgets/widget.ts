import type { Point, Rect, SceneItem } from 'touchup';
import { ACCENT, type Context, rect } from './theme.ts';

/** What a widget needs from the root of its tree. */
export interface Root {
  readonly box: Rect;
  readonly pixelRatio: number;
  readonly pointer: { readonly hovered?: Widget; readonly pressed?: Widget };
  readonly tip: { showSoon(widget: undefined): void };
  /** A widget has joined the tree. */
  adopt(widget: Widget): void;
  placeStandIns(): void;
}

/** A control. Its item places, clips, paints and hit-tests it, so all that it has to say is that its looks have changed. */
export abstract class Widget {
  /** These three are set when it is added. */
  parent: Widget | undefined;
  desktop!: Root;
  item!: SceneItem;
  /** Within the parent, in CSS pixels. */
  box: Rect;
  /** Stands in for the widget with keyboards and screen readers. */
  element: HTMLElement | undefined;
  tooltip: string | undefined;
  cursor = 'default';
  /** Whether it looks different when hovered or pressed. */
  showsPointer = false;
  /** How far its ink goes past its box: by default, as far as a focus ring. */
  protected reach = 4;

  constructor(box: Rect) {
    this.box = box;
  }

  draw(_ctx: Context): void {}

  /** Its item is there, and can be given options and children. */
  protected mounted?(): void;

  // Points are in the widget's own CSS pixels.
  press?(point: Point, event: PointerEvent): void;
  drag?(point: Point): void;
  click?(): void;
  wheel?(deltaY: number, deltaX: number): void;

  get isFocused(): boolean {
    return this.element === document.activeElement;
  }

  get isHovered(): boolean {
    return this.desktop.pointer.hovered === this;
  }

  /** Whether the pointer hits it there. */
  holds({ x, y }: Point): boolean {
    return x >= 0 && y >= 0 && x < this.box.width && y < this.box.height;
  }

  /** `within` is one of this widget's items. */
  add<T extends Widget>(child: T, within: SceneItem = this.item): T {
    const { width, height } = child.box;
    const { reach } = child;
    child.parent = this;
    child.desktop = this.desktop;
    child.item = within.add({
      bounds: rect(-reach, -reach, width + 2 * reach, height + 2 * reach),
      draw: (ctx) => child.draw(ctx),
    });
    child.place();
    this.desktop.adopt(child);
    child.mounted?.();
    return child;
  }

  /** Follows `box`. On whole device pixels it is crisp at any ratio, and a drag can reuse its pixels. */
  place(): void {
    this.item.update({ x: this.snap(this.box.x), y: this.snap(this.box.y) });
  }

  invalidate(): void {
    this.item.invalidate();
  }

  protected snap(css: number): number {
    return Math.round(css * this.desktop.pixelRatio) / this.desktop.pixelRatio;
  }

  protected drawFocusRing(ctx: Context, radius: number): void {
    if (!this.isFocused) return;
    ctx.beginPath();
    ctx.roundRect(-2, -2, this.box.width + 4, this.box.height + 4, radius + 2);
    Object.assign(ctx, { strokeStyle: ACCENT, lineWidth: 2 });
    ctx.stroke();
  }
}
