import {
  clipToRegion,
  type FrameStats,
  type PaintPass,
  PaintScheduler,
  type Point,
  type Rect,
  type Region,
} from 'touchup';
import { Pointer } from './pointer.ts';
import { type Context, rect } from './theme.ts';
import { Tooltip } from './tooltip.ts';
import { type Root, Widget } from './widget.ts';
import { Movable } from './windows.ts';

const DOT_SPACING = 24;

/** The root of the tree, and all that the toolkit has to do with Touchup. */
export class Desktop extends Widget implements Root {
  readonly scheduler: PaintScheduler;
  readonly pointer: Pointer;
  readonly tip = new Tooltip();
  readonly #standIns: HTMLElement;

  constructor(canvas: HTMLCanvasElement, standIns: HTMLElement, onFrame: (stats: FrameStats) => void) {
    super(rect(0, 0, 0, 0));
    this.#standIns = standIns;
    this.tip.parent = this;
    this.pointer = new Pointer(this, canvas);
    this.scheduler = new PaintScheduler(canvas, {
      background: '#dfe3ee',
      beforeFrame: () => this.#followCanvas(),
      paint: (ctx, pass) => this.#paint(ctx, pass),
      onFrame,
    });
    this.#followCanvas();
  }

  override get desktop(): Root {
    return this;
  }

  override get pixelRatio(): number {
    return this.scheduler.pixelRatio;
  }

  override flatten(): Widget[] {
    return [...super.flatten(), this.tip];
  }

  /** Finds each widget's visible region from front to back, then draws from back to front. */
  #paint(ctx: Context, pass: PaintPass): void {
    const visible: [Widget, Region][] = [];
    let exposed = pass.region;
    for (const widget of this.flatten().reverse()) {
      const region = exposed.intersect(widget.shape);
      if (region.isEmpty) continue;
      visible.push([widget, region]);
      exposed = exposed.subtract(widget.opaque);
    }
    for (const [widget, region] of visible.reverse()) {
      const { x, y } = widget.deviceBox;
      ctx.save();
      ctx.resetTransform();
      clipToRegion(ctx, region);
      ctx.setTransform(this.pixelRatio, 0, 0, this.pixelRatio, x, y);
      widget.draw(ctx, this.#toCss(region.translate(-x, -y).bounds));
      ctx.restore();
    }
  }

  invalidateRegion(region: Region): void {
    this.scheduler.invalidate(region.transform(new DOMMatrix().scale(1 / this.pixelRatio)));
  }

  scroll(widget: Widget, dy: number): void {
    this.scheduler.scroll(this.#toCss(widget.deviceBox), 0, dy / this.pixelRatio);
    // Whatever lies over the widget was dragged along, and has to be put back.
    const all = this.flatten();
    for (const above of all.slice(all.indexOf(widget) + 1)) {
      const overlap = widget.body.intersect(above.shape);
      this.invalidateRegion(overlap.union(overlap.translate(0, dy)).intersect(widget.body));
    }
  }

  /** The frontmost widget at a point in device pixels. */
  widgetAt({ x, y }: Point): Widget {
    return super.flatten().findLast((widget) => widget.body.containsPoint(x, y)) ?? this;
  }

  adopt(widget: Widget): void {
    widget.invalidate();
    if (!widget.element) return;
    this.#standIns.append(widget.element);
    this.placeStandIns();
    widget.element.addEventListener('focus', () => this.raise(widget));
    for (const type of ['focus', 'blur']) widget.element.addEventListener(type, () => widget.invalidate());
  }

  /** Brings a widget's window to the front. Only where others overlapped it does anything change. */
  raise(widget: Widget): void {
    const index = this.children.findIndex((child) => child.flatten().includes(widget));
    if (index < 0) return;
    const [raised, ...above] = this.children.splice(index);
    this.children.push(...above, raised);
    for (const other of above) this.invalidateRegion(raised.shape.intersect(other.shape));
  }

  placeStandIns(): void {
    for (const { element, deviceBox } of this.flatten()) {
      const { x, y, width, height } = this.#toCss(deviceBox);
      if (element)
        element.style.cssText = `left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`;
    }
  }

  draw(ctx: Context, { x, y, width, height }: Rect): void {
    ctx.fillStyle = '#b9c0d4';
    for (let top = y - (y % DOT_SPACING); top < y + height; top += DOT_SPACING) {
      for (let left = x - (x % DOT_SPACING); left < x + width; left += DOT_SPACING)
        ctx.fillRect(left + 12, top + 12, 2, 2);
    }
  }

  #toCss({ x, y, width, height }: Rect): Rect {
    const { pixelRatio } = this;
    return rect(x / pixelRatio, y / pixelRatio, width / pixelRatio, height / pixelRatio);
  }

  /** Keeps every window within reach when the canvas shrinks. */
  #followCanvas(): void {
    const { width, height } = this.scheduler.size;
    if (width === this.box.width && height === this.box.height) return;
    this.box = rect(0, 0, width, height);
    for (const child of this.children) if (child instanceof Movable) child.moveBy(0, 0);
  }
}
