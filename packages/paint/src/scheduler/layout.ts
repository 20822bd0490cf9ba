import { checkFinite, checkNumber, checkObject, wrongValue } from '@touchup/region/internal';
import { checkBitmapSize, globalOf, isElement } from '../page/canvas.ts';
import {
  contentSize,
  cssZoom,
  freezeNaturalSize,
  holdSize,
  restoreStyle,
  setStyle,
  snappedSize,
} from '../page/element-box.ts';
import type { Canvas, Cleanup, Size } from '../types.ts';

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
export class CanvasSizer {
  /** What the bitmap was last set to. */
  layout!: Layout;
  readonly #canvas: Canvas;
  readonly #options: { size: Size | undefined; pixelRatio: number | undefined };
  /** That of the bitmap as it was found. */
  readonly #naturalSize: Size;
  #size!: Size;
  #fixedRatio: number | undefined;
  /** The element's size in device pixels, where the browser tells it. */
  #snapped: Size | undefined;
  #follows = false;

  constructor(canvas: Canvas, size: Size | undefined, pixelRatio: number | undefined) {
    this.#canvas = canvas;
    this.#naturalSize = { width: canvas.width, height: canvas.height };
    this.#options = {
      size: size === undefined ? undefined : checkSize(size),
      pixelRatio: pixelRatio === undefined ? undefined : checkPixelRatio(pixelRatio),
    };
    this.reset();
    this.apply();
  }

  /** Goes by the options, as at first. */
  reset(): void {
    const canvas = this.#canvas;
    const { size, pixelRatio } = this.#options;
    this.#size = this.#naturalSize;
    this.#fixedRatio = pixelRatio;
    if (size) this.fix(size);
    else if (isElement(canvas)) {
      if (this.layout) restoreStyle(canvas);
      this.#follows = true;
      this.#measure(canvas);
    }
  }

  /** Gives the element its own style back. Only a side that would then follow the bitmap is pinned. */
  release(): void {
    const canvas = this.#canvas;
    if (!isElement(canvas)) return;
    restoreStyle(canvas);
    holdSize(canvas, this.#size);
  }

  /** Calls back when the element's size or zoom changes, before the browser shows it. */
  observe(onResize: () => void): Cleanup {
    const canvas = this.#canvas;
    if (!isElement(canvas) || !globalOf(canvas).ResizeObserver) return () => {};
    const observer = new (globalOf(canvas).ResizeObserver)(([entry]) => {
      this.#snapped = snappedSize(entry);
      if (this.#follows) this.#measure(canvas);
      onResize();
    });
    try {
      observer.observe(canvas, { box: 'device-pixel-content-box' });
    } catch {
      observer.observe(canvas);
    }
    return () => observer.disconnect();
  }

  /** Stops following the element. A size that is refused changes nothing. */
  fix(size: Size, pixelRatio: number | undefined = this.#fixedRatio): void {
    const { width, height } = checkSize(size);
    const ratio = pixelRatio === undefined ? this.#displayRatio() : checkPixelRatio(pixelRatio);
    checkBitmapSize(Math.round(width * ratio), Math.round(height * ratio));
    this.#follows = false;
    this.#setSize({ width, height });
    this.#fixedRatio = pixelRatio;
    if (isElement(this.#canvas))
      setStyle(this.#canvas, { boxSizing: 'content-box', width: `${width}px`, height: `${height}px` });
  }

  /** Sets the bitmap's size if it is out of date, which wipes it, and says whether it did. */
  apply(): boolean {
    const canvas = this.#canvas;
    const size = this.#size;
    const pixelRatio = this.#fixedRatio ?? this.#displayRatio();
    const snapped = this.#follows ? this.#snapped : undefined;
    const width = devicePixels(size.width * pixelRatio, snapped?.width);
    const height = devicePixels(size.height * pixelRatio, snapped?.height);
    const old: Layout | undefined = this.layout;
    const isCurrent =
      old?.size === size && old.pixelRatio === pixelRatio && old.width === width && old.height === height;
    if (isCurrent && canvas.width === width && canvas.height === height) return false;
    checkBitmapSize(width, height);
    this.layout = { size, pixelRatio, width, height };
    const before = this.#follows && isElement(canvas) && contentSize(canvas);
    canvas.width = width;
    canvas.height = height;
    if (before) holdSize(canvas, before);
    return true;
  }

  #displayRatio(): number {
    const canvas = this.#canvas;
    return isElement(canvas) ? (globalOf(canvas).devicePixelRatio || 1) * cssZoom(canvas) : 1;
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
