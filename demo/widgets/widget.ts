import { type Point, type Rect, Region } from 'touchup';
import { ACCENT, type Context } from './theme.ts';

/** Room around a widget for its focus ring, in CSS pixels. */
const RING_REACH = 4;

/** What a widget needs from the root of its tree. */
export interface Root {
  readonly box: Rect;
  readonly pixelRatio: number;
  readonly pointer: { readonly hovered?: Widget; readonly pressed?: Widget };
  /** A widget has joined the tree. */
  adopt(widget: Widget): void;
  /** In device pixels. */
  invalidateRegion(region: Region): void;
  /** Says that all of an opaque widget has moved down by `dy` device pixels. */
  scroll(widget: Widget, dy: number): void;
  placeStandIns(): void;
}

/** A node of the tree. It draws in its own CSS pixels; its regions are in the canvas's device pixels. */
export abstract class Widget {
  readonly children: Widget[] = [];
  parent: Widget | undefined;
  /** Within the parent, in CSS pixels. */
  box: Rect;
  /** Stands in for the widget with keyboards and screen readers. */
  element: HTMLElement | undefined;
  tooltip: string | undefined;
  cursor = 'default';
  /** Whether it looks different when hovered or pressed. */
  showsPointer = false;

  constructor(box: Rect) {
    this.box = box;
  }

  /** `wanted` holds the part that is to be painted, for widgets that can skip the rest. */
  abstract draw(ctx: Context, wanted: Rect): void;

  // Points are in the widget's own CSS pixels.
  press?(point: Point): void;
  drag?(point: Point): void;
  click?(): void;
  wheel?(deltaY: number): void;

  get desktop(): Root {
    return (this.parent as Widget).desktop;
  }

  get pixelRatio(): number {
    return this.desktop.pixelRatio;
  }

  get isFocused(): boolean {
    return this.element === document.activeElement;
  }

  get isHovered(): boolean {
    return this.desktop.pointer.hovered === this;
  }

  /** Snapped to whole device pixels, so that neighbours meet without a seam at any ratio. */
  get deviceBox(): Rect {
    const { x = 0, y = 0 } = this.parent?.deviceBox ?? {};
    const snap = (css: number): number => Math.round(css * this.pixelRatio);
    const { box } = this;
    return { x: x + snap(box.x), y: y + snap(box.y), width: snap(box.width), height: snap(box.height) };
  }

  /** Where the pointer hits it. */
  get body(): Region {
    return Region.fromRect(this.deviceBox);
  }

  /** Where it may put ink. */
  get shape(): Region {
    return this.element ? this.body.inflate(RING_REACH * this.pixelRatio) : this.body;
  }

  /** Where nothing behind it shows. */
  get opaque(): Region {
    return Region.empty;
  }

  add<T extends Widget>(child: T): T {
    child.parent = this;
    this.children.push(child);
    this.desktop.adopt(child);
    return child;
  }

  /** This widget and all below it in the tree, back to front. */
  flatten(): Widget[] {
    return [this, ...this.children.flatMap((child) => child.flatten())];
  }

  /** Call it before and after a change of place or shape, and after a change of looks. */
  invalidate(): void {
    this.desktop.invalidateRegion(this.shape);
  }

  protected drawFocusRing(ctx: Context, radius: number): void {
    if (!this.isFocused) return;
    ctx.beginPath();
    ctx.roundRect(-2, -2, this.box.width + 4, this.box.height + 4, radius + 2);
    Object.assign(ctx, { strokeStyle: ACCENT, lineWidth: 2 });
    ctx.stroke();
  }
}
