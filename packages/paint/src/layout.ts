import { checkFinite, checkNumber, checkObject, wrongValue } from '@touchup/region/internal';
import { checkBitmapSize, globalOf, isElement } from './canvas.ts';
import type { Canvas, Size } from './types.ts';

export interface Layout {
  /** In CSS pixels. */
  size: Size;
  pixelRatio: number;
  /** The bitmap, in device pixels. */
  width: number;
  height: number;
}

export function checkPixelRatio(pixelRatio: number): number {
  if (checkFinite('pixelRatio', pixelRatio) <= 0) throw wrongValue('pixelRatio', 'above 0', pixelRatio);
  return pixelRatio;
}

function checkSize(size: Size): Size {
  const { width, height } = checkObject('size', size);
  return {
    width: checkNumber('size.width', checkFinite('size.width', width), 0),
    height: checkNumber('size.height', checkFinite('size.height', height), 0),
  };
}

/** Keeps a canvas's bitmap in step with its CSS size and pixel ratio, each of them either fixed or followed. */
export class Sizer {
  /** What the bitmap was last set to. */
  layout!: Layout;
  readonly #canvas: Canvas;
  #size: Size;
  #fixedRatio: number | undefined;
  /** The element's size in device pixels, where the browser tells it. */
  #snapped: ResizeObserverSize | undefined;
  #observer: ResizeObserver | undefined;
  #follows = false;

  constructor(canvas: Canvas, size: Size | undefined, pixelRatio: number | undefined) {
    this.#canvas = canvas;
    this.#size = { width: canvas.width, height: canvas.height };
    this.#fixedRatio = pixelRatio === undefined ? undefined : checkPixelRatio(pixelRatio);
    if (size !== undefined) this.fix(size);
    else if (isElement(canvas)) {
      this.#follows = true;
      this.#measure(canvas);
    }
    this.apply();
  }

  /** Calls back when a followed element's size changes, before the browser shows it. */
  observe(onResize: () => void): void {
    const canvas = this.#canvas;
    if (!this.#follows || !isElement(canvas)) return;
    this.#observer = new (globalOf(canvas).ResizeObserver)(([entry]) => {
      this.#snapped = entry.devicePixelContentBoxSize?.[0];
      this.#measure(canvas);
      onResize();
    });
    try {
      this.#observer.observe(canvas, { box: 'device-pixel-content-box' });
    } catch {
      this.#observer.observe(canvas);
    }
  }

  /** Stops following the element. A size that is refused changes nothing. */
  fix(size: Size, pixelRatio: number | undefined = this.#fixedRatio): void {
    const { width, height } = checkSize(size);
    const ratio = pixelRatio === undefined ? this.#displayRatio() : checkPixelRatio(pixelRatio);
    checkBitmapSize(Math.round(width * ratio), Math.round(height * ratio), this.#canvas);
    this.stop();
    this.#setSize({ width, height });
    this.#fixedRatio = pixelRatio;
    if (isElement(this.#canvas)) {
      Object.assign(this.#canvas.style, {
        boxSizing: 'content-box',
        width: `${width}px`,
        height: `${height}px`,
      });
    }
  }

  /** Sets the bitmap's size if it is out of date, which wipes it, and says whether it did. */
  apply(): boolean {
    const canvas = this.#canvas;
    const size = this.#size;
    const pixelRatio = this.#fixedRatio ?? this.#displayRatio();
    const width = devicePixels(size.width * pixelRatio, this.#snapped?.inlineSize);
    const height = devicePixels(size.height * pixelRatio, this.#snapped?.blockSize);
    const old: Layout | undefined = this.layout;
    const isCurrent =
      old?.size === size && old.pixelRatio === pixelRatio && old.width === width && old.height === height;
    if (isCurrent && canvas.width === width && canvas.height === height) return false;
    checkBitmapSize(width, height, canvas);
    this.layout = { size, pixelRatio, width, height };
    const before = this.#follows && isElement(canvas) && contentSize(canvas);
    canvas.width = width;
    canvas.height = height;
    if (before) holdSize(canvas, before);
    return true;
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#follows = false;
    this.#snapped = undefined;
  }

  #displayRatio(): number {
    return (isElement(this.#canvas) && globalOf(this.#canvas).devicePixelRatio) || 1;
  }

  /** A hidden or detached element keeps the size that it had. */
  #measure(element: HTMLCanvasElement): void {
    freezeNaturalSize(element, this.#size);
    this.#setSize(contentSize(element) ?? this.#size);
  }

  /** Keeps the object while the size is the same, so that `apply` can compare by identity. */
  #setSize(size: Size): void {
    if (size.width !== this.#size.width || size.height !== this.#size.height) this.#size = size;
  }
}

/** The browser's own rounding is used where it fits. It does not under a fixed or an emulated ratio. */
function devicePixels(exact: number, snapped: number | undefined): number {
  return snapped !== undefined && Math.abs(snapped - exact) < 1 ? snapped : Math.round(exact);
}

/** Fractional, and before any CSS transform. Undefined if the element is not laid out. */
function contentSize(element: HTMLCanvasElement): Size | undefined {
  if (element.getClientRects().length === 0) return undefined;
  const style = globalOf(element).getComputedStyle(element);
  const px = (property: string): number => Number.parseFloat(style.getPropertyValue(property)) || 0;
  const frame = (side: string): number =>
    style.boxSizing === 'border-box' ? px(`padding-${side}`) + px(`border-${side}-width`) : 0;
  return {
    width: Math.max(0, px('width') - frame('left') - frame('right')),
    height: Math.max(0, px('height') - frame('top') - frame('bottom')),
  };
}

/**
 * Where CSS leaves a canvas's size open, its bitmap decides, and a bitmap that follows the size would feed back.
 * Containment keeps the natural size that the page gave it, and leaves every style rule in force.
 */
function freezeNaturalSize(element: HTMLCanvasElement, { width, height }: Size): void {
  const { containIntrinsicSize, aspectRatio } = globalOf(element).getComputedStyle(element);
  if (containIntrinsicSize !== 'none') return;
  element.style.contain = 'size';
  element.style.containIntrinsicSize = `${width}px ${height}px`;
  if (aspectRatio.startsWith('auto')) element.style.aspectRatio = `auto ${width} / ${height}`;
}

/** The fallback without containment: a side that followed the bitmap is pinned to what it was. */
function holdSize(element: HTMLCanvasElement, before: Size): void {
  for (const side of ['width', 'height'] as const) {
    if (contentSize(element)?.[side] === before[side]) continue;
    element.style.boxSizing = 'content-box';
    element.style[side] = `${before[side]}px`;
  }
}
