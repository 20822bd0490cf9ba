/** A half-open rectangle. A DOMRect fits. */
export interface Rect {
  /** The left edge. */
  x: number;
  /** The top edge. */
  y: number;
  /** The right edge, `x + width`, is outside. */
  width: number;
  /** The bottom edge, `y + height`, is outside. */
  height: number;
}

/** A position. A DOMPoint fits. */
export interface Point {
  /** Grows to the right. */
  x: number;
  /** Grows downward. */
  y: number;
}

/** Rows of pixels, top to bottom, without padding. An ImageData fits. */
export interface Pixels {
  /** Four bytes of RGBA for each pixel of an image, or one for each of a mask. */
  data: Uint8ClampedArray | Uint8Array;
  /** Pixels in a row. */
  width: number;
  /** The number of rows. */
  height: number;
}

/** Maps (x, y) to (ax + cy + e, bx + dy + f). A DOMMatrix fits. */
export interface Matrix {
  /** Horizontal scale. */
  a: number;
  /** Vertical skew. */
  b: number;
  /** Horizontal skew. */
  c: number;
  /** Vertical scale. */
  d: number;
  /** Horizontal translation. */
  e: number;
  /** Vertical translation. */
  f: number;
}

/** Which points a polygon that crosses itself holds, as on canvas. */
export type FillRule = 'nonzero' | 'evenodd';

/** A rectangle by its edges, the form that the algorithms work in. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function makeBox(left: number, top: number, right: number, bottom: number): Box {
  return { left, top, right, bottom };
}

export const EVERYWHERE: Readonly<Box> = /* @__PURE__ */ makeBox(-Infinity, -Infinity, Infinity, Infinity);

/** Contains nothing, and becomes the first box that it is extended by. */
export function emptyBox(): Box {
  return makeBox(Infinity, Infinity, -Infinity, -Infinity);
}

export function isEmptyBox(box: Box): boolean {
  return !(box.left < box.right && box.top < box.bottom);
}

export function boxArea(box: Box): number {
  return (box.right - box.left) * (box.bottom - box.top);
}

export function boxToRect({ left, top, right, bottom }: Box): Rect {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** Grows `box` in place until it holds `other`. */
export function extendBox(box: Box, other: Box): void {
  if (other.left < box.left) box.left = other.left;
  if (other.top < box.top) box.top = other.top;
  if (other.right > box.right) box.right = other.right;
  if (other.bottom > box.bottom) box.bottom = other.bottom;
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function encloses(outer: Box, { left, top, right, bottom }: Box): boolean {
  return left >= outer.left && top >= outer.top && right <= outer.right && bottom <= outer.bottom;
}

export function intersectBoxes(a: Box, b: Box): Box {
  return makeBox(
    Math.max(a.left, b.left),
    Math.max(a.top, b.top),
    Math.min(a.right, b.right),
    Math.min(a.bottom, b.bottom),
  );
}

export function inflateBox({ left, top, right, bottom }: Box, x: number, y: number = x): Box {
  return makeBox(left - x, top - y, right + x, bottom + y);
}

export function translateBox({ left, top, right, bottom }: Box, dx: number, dy: number): Box {
  return makeBox(left + dx, top + dy, right + dx, bottom + dy);
}

export function scaleBox({ left, top, right, bottom }: Box, by: number): Box {
  return makeBox(left * by, top * by, right * by, bottom * by);
}

/** Every pixel that the box touches. */
export function roundOut({ left, top, right, bottom }: Box): Box {
  return makeBox(Math.floor(left), Math.floor(top), Math.ceil(right), Math.ceil(bottom));
}

/** Only the pixels that the box fills completely. */
export function roundIn({ left, top, right, bottom }: Box): Box {
  return makeBox(Math.ceil(left), Math.ceil(top), Math.floor(right), Math.floor(bottom));
}

/** Takes rounding noise off a value that is meant to be whole, such as 10 × 1.1. */
export function denoise(value: number): number {
  const whole = Math.round(value);
  return Math.abs(value - whole) < 1e-9 ? whole : value;
}

export const scaling = (by: number): Matrix => ({ a: by, b: 0, c: 0, d: by, e: 0, f: 0 });

export function transformPoint({ a, b, c, d, e, f }: Matrix, x: number, y: number): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

export function transformCorners(matrix: Matrix, { left, top, right, bottom }: Box): Point[] {
  return [
    transformPoint(matrix, left, top),
    transformPoint(matrix, right, top),
    transformPoint(matrix, right, bottom),
    transformPoint(matrix, left, bottom),
  ];
}

export function boxAround(points: Point[]): Box {
  const box = emptyBox();
  for (const { x, y } of points) extendBox(box, makeBox(x, y, x, y));
  return box;
}
