import { type Point, type Rect, Region } from 'touchup';
import { create } from '../shared/dom.ts';
import { clamp } from '../shared/math.ts';
import {
  ACCENT,
  CARD,
  type Context,
  drawBox,
  drawShadowedBox,
  drawText,
  INK,
  rect,
  SHADOW_REACH,
} from './theme.ts';
import { Widget } from './widget.ts';

export const TITLE_HEIGHT = 34;
const CORNER_RADIUS = 10;
/** This much of a window always stays on the canvas. */
const KEPT_IN_SIGHT = 60;
const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-10, 0],
  ArrowRight: [10, 0],
  ArrowUp: [0, -10],
  ArrowDown: [0, 10],
};

/** A window, which is moved by dragging or with the arrow keys. */
export abstract class Movable extends Widget {
  readonly title: string;
  override cursor = 'move';
  #grip: Point = { x: 0, y: 0 };

  constructor(box: Rect, title: string) {
    super(box);
    this.title = title;
    this.element = create('div', {
      tabIndex: 0,
      role: 'group',
      ariaLabel: `${title} window. Arrow keys move it.`,
    });
    this.element.addEventListener('keydown', ({ key }) => ARROWS[key] && this.moveBy(...ARROWS[key]));
  }

  override press(point: Point): void {
    this.#grip = point;
  }

  override drag({ x, y }: Point): void {
    this.moveBy(x - this.#grip.x, y - this.#grip.y);
  }

  moveBy(dx: number, dy: number): void {
    const { box, desktop } = this;
    box.x = clamp(box.x + dx, KEPT_IN_SIGHT - box.width, desktop.box.width - KEPT_IN_SIGHT);
    box.y = clamp(box.y + dy, 0, desktop.box.height - KEPT_IN_SIGHT);
    this.place();
    desktop.placeStandIns();
    desktop.tip.showSoon(undefined);
  }
}

export class PlainWindow extends Movable {
  protected override reach = SHADOW_REACH;

  protected override mounted(): void {
    // Less its round corners, through which the background shows.
    this.item.update({ opaque: rect(4, 4, this.box.width - 8, this.box.height - 8) });
  }

  override draw(ctx: Context): void {
    const { width, height } = this.box;
    drawShadowedBox(ctx, rect(0, 0, width, height), CORNER_RADIUS, CARD);
    drawBox(ctx, rect(5, 5, width - 10, TITLE_HEIGHT - 5), 6, this.isFocused ? ACCENT : INK);
    drawText(ctx, this.title, 16, 20, CARD);
  }
}

/** A region, read from a picture's alpha, is where the window paints and is hit. */
export class ShapedWindow extends Movable {
  protected override mounted(): void {
    const { width, height } = this.box;
    const ctx = new OffscreenCanvas(width, height).getContext('2d') as OffscreenCanvasRenderingContext2D;
    ctx.fill(flower(width, height));
    this.item.clip = Region.fromImageData(ctx.getImageData(0, 0, width, height));
  }

  override draw(ctx: Context): void {
    const { width, height } = this.box;
    const gradient = ctx.createLinearGradient(0, 0, width, height);
    gradient.addColorStop(0, this.isFocused ? '#8f5bf0' : '#f2762e');
    gradient.addColorStop(1, this.isFocused ? ACCENT : '#d4145f');
    ctx.fillStyle = gradient;
    ctx.fill(flower(width, height));
    drawText(ctx, this.title, width / 2, height * 0.75, CARD, 'center');
  }
}

/** Six petals around a hole. */
function flower(width: number, height: number): Path2D {
  const [petal, petals] = [new Path2D(), new Path2D()];
  petal.arc(0, 0.6, 0.38, 0, 2 * Math.PI);
  const toBox = new DOMMatrix([width / 2, 0, 0, height / 2, width / 2, height / 2]);
  for (let degrees = 0; degrees < 360; degrees += 60) petals.addPath(petal, toBox.rotate(degrees));
  return petals;
}
