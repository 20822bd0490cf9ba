import { type FrameStats, type Point, type Rect, Scene, type SceneItem } from 'touchup';
import { Pointer } from './pointer.ts';
import { type Context, rect } from './theme.ts';
import { Tooltip } from './tooltip.ts';
import { type Root, Widget } from './widget.ts';
import { Movable } from './windows.ts';

const DOT_SPACING = 24;

/** The root of the tree. */
export class Desktop extends Widget implements Root {
  readonly scene: Scene;
  readonly pointer: Pointer;
  readonly tip: Tooltip;
  readonly #standIns: HTMLElement;
  readonly #widgets = new Map<SceneItem, Widget>();
  #topZ = 0;
  #placedAtRatio = 0;

  constructor(canvas: HTMLCanvasElement, standIns: HTMLElement, onFrame: (stats: FrameStats) => void) {
    super(rect(0, 0, 0, 0));
    this.#standIns = standIns;
    this.scene = new Scene(canvas, {
      mode: 'clip',
      background: '#dfe3ee',
      beforeFrame: () => this.#followCanvas(),
      onFrame,
    });
    this.desktop = this;
    this.item = this.scene.add({
      bounds: rect(0, 0, Infinity, Infinity),
      paint: (ctx, pass) => drawDots(ctx, pass.bounds),
    });
    this.tip = new Tooltip(this.scene);
    this.pointer = new Pointer(this, canvas);
    this.#followCanvas();
  }

  get pixelRatio(): number {
    return this.scene.scheduler.pixelRatio;
  }

  /** The frontmost widget at a point of the canvas. */
  widgetAt(point: Point): Widget {
    const widgets = this.scene.itemsAt(point.x, point.y).map((item) => this.#widgets.get(item));
    return widgets.find((widget) => widget?.holds(widget.item.toLocal(point))) ?? this;
  }

  adopt(widget: Widget): void {
    this.#widgets.set(widget.item, widget);
    if (!widget.element) return;
    this.#standIns.append(widget.element);
    this.placeStandIns();
    widget.element.addEventListener('focus', () => this.raise(widget));
    for (const type of ['focus', 'blur']) widget.element.addEventListener(type, () => widget.invalidate());
  }

  /** Brings a widget's window to the front. */
  raise(widget: Widget): void {
    if (widget.parent && widget.parent !== this) this.raise(widget.parent);
    else if (widget.parent && this.item.children.at(-1) !== widget.item) widget.item.z = ++this.#topZ;
  }

  placeStandIns(): void {
    for (const { element, item, box } of this.#widgets.values()) {
      const { x, y } = item.toCanvas({ x: 0, y: 0 });
      if (element)
        element.style.cssText = `left: ${x}px; top: ${y}px; width: ${box.width}px; height: ${box.height}px`;
    }
  }

  /** Keeps every window within reach when the canvas shrinks, and on whole pixels at a new ratio. */
  #followCanvas(): void {
    const { width, height } = this.scene.scheduler.size;
    if (width === this.box.width && height === this.box.height && this.#placedAtRatio === this.pixelRatio)
      return;
    this.box = rect(0, 0, width, height);
    this.#placedAtRatio = this.pixelRatio;
    for (const widget of this.#widgets.values()) {
      if (widget instanceof Movable) widget.moveBy(0, 0);
      else widget.place();
    }
  }
}

function drawDots(ctx: Context, { x, y, width, height }: Rect): void {
  ctx.fillStyle = '#b9c0d4';
  for (let top = y - (y % DOT_SPACING); top < y + height; top += DOT_SPACING) {
    for (let left = x - (x % DOT_SPACING); left < x + width; left += DOT_SPACING)
      ctx.fillRect(Math.round(left) + 12, Math.round(top) + 12, 2, 2);
  }
}
