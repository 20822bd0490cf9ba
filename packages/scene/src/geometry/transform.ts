// Affine transforms, in double precision. Each maps an item's coordinates to those of something around it.
import type { Matrix, Point } from '@touchup/region';
import {
  type Box,
  denoise,
  makeBox,
  overlap,
  scaling,
  transformPoint,
  translateBox,
} from '@touchup/region/internal';

/** How an item lies in its parent: moved, then turned, then scaled. */
export interface Place {
  readonly x: number;
  readonly y: number;
  readonly rotation: number;
  readonly scale: number;
}

export interface Scrolled {
  readonly scrollX: number;
  readonly scrollY: number;
}

export const IDENTITY: Readonly<Matrix> = /* @__PURE__ */ scaling(1);

/** Halves round up, also where floating point has left one a hair short. So a whole move never changes how one rounds. */
export const nearestPixel = (device: number): number => Math.floor(device + 0.5 + 1e-6);

export const zoomOf = ({ a, b }: Matrix): number => (b === 0 ? Math.abs(a) : Math.hypot(a, b));

/** Whether it does more than move and enlarge. */
export const isTurned = ({ a, b, c, d }: Matrix): boolean => !(b === 0 && c === 0 && a > 0 && d > 0);

/** Whether the sides of a rectangle stay along the axes, as after a quarter turn. */
export const isUpright = ({ a, b, c, d }: Matrix): boolean => (b === 0 && c === 0) || (a === 0 && d === 0);

export function placedIn({ a, b, c, d, e, f }: Matrix, { x, y, rotation, scale }: Place): Matrix {
  const cos = Math.cos(rotation) * scale;
  const sin = Math.sin(rotation) * scale;
  // Turns that add up to a quarter would otherwise leave a trace of a slant.
  const trace = 1e-12 * scale * (Math.abs(a) + Math.abs(b));
  return {
    a: without(trace, a * cos + c * sin),
    b: without(trace, b * cos + d * sin),
    c: without(trace, c * cos - a * sin),
    d: without(trace, d * cos - b * sin),
    e: e + x * a + y * c,
    f: f + x * b + y * d,
  };
}

export const movedIn = (matrix: Matrix, x: number, y: number): Matrix =>
  placedIn(matrix, { x, y, rotation: 0, scale: 1 });

const without = (trace: number, factor: number): number => (Math.abs(factor) < trace ? 0 : factor);

/** How far a scroll moves things: by whole device pixels along each axis. A unit of the result has `pixelRatio` of those. */
export function scrollOffset({ a, b, c, d }: Matrix, { scrollX, scrollY }: Scrolled, pixelRatio = 1): Point {
  const [zoomX, zoomY] = [Math.hypot(a, b), Math.hypot(c, d)];
  const across = nearestPixel(scrollX * zoomX * pixelRatio) / pixelRatio;
  const down = nearestPixel(scrollY * zoomY * pixelRatio) / pixelRatio;
  return { x: -across * (a / zoomX) - down * (c / zoomY), y: -across * (b / zoomX) - down * (d / zoomY) };
}

export function scrolledBy(matrix: Matrix, scroll: Scrolled, pixelRatio = 1): Matrix {
  if (scroll.scrollX === 0 && scroll.scrollY === 0) return matrix;
  const { a, b, c, d, e, f } = matrix;
  const { x, y } = scrollOffset(matrix, scroll, pixelRatio);
  return { a, b, c, d, e: e + x, f: f + y };
}

/** The upright box around a transformed one, with a margin. Edges may be infinite. */
export function mapBox(matrix: Matrix, { left, top, right, bottom }: Box, margin = 0): Box {
  const { a, b, c, d, e, f } = matrix;
  if (!isTurned(matrix))
    return makeBox(
      left * a + e - margin,
      top * d + f - margin,
      right * a + e + margin,
      bottom * d + f + margin,
    );
  return makeBox(
    e + least(a, left, right) + least(c, top, bottom) - margin,
    f + least(b, left, right) + least(d, top, bottom) - margin,
    e - least(-a, left, right) - least(-c, top, bottom) + margin,
    f - least(-b, left, right) - least(-d, top, bottom) + margin,
  );
}

/** The least product of a factor and a number in a range. */
const least = (factor: number, from: number, to: number): number =>
  factor && factor * (factor > 0 ? from : to);

export function unmapBox(matrix: Matrix, box: Box): Box {
  const { a, d, e, f } = matrix;
  if (isTurned(matrix)) return mapBox(inverseAboutOrigin(matrix), translateBox(box, -e, -f));
  return makeBox((box.left - e) / a, (box.top - f) / d, (box.right - e) / a, (box.bottom - f) / d);
}

/** Whether a box overlaps another that is transformed. Two rectangles that lie apart do so along a side of one. */
export const overlapsMapped = (box: Box, other: Box, matrix: Matrix): boolean =>
  overlap(box, mapBox(matrix, other)) && overlap(unmapBox(matrix, box), other);

export const mapPoint = (matrix: Matrix, { x, y }: Point): Point => transformPoint(matrix, x, y);

export function unmapPoint(matrix: Matrix, { x, y }: Point): Point {
  const { left, top } = unmapBox(matrix, makeBox(x, y, x, y));
  return { x: denoise(left), y: denoise(top) };
}

/** From where one transform puts a point to where another does. */
export function transformBetween(from: Matrix, to: Matrix): Matrix {
  const back = inverseAboutOrigin(from);
  const [a, b] = [to.a * back.a + to.c * back.b, to.b * back.a + to.d * back.b];
  const [c, d] = [to.a * back.c + to.c * back.d, to.b * back.c + to.d * back.d];
  const isShift = from.a === to.a && from.b === to.b && from.c === to.c && from.d === to.d;
  if (isShift) return { ...IDENTITY, e: to.e - from.e, f: to.f - from.f };
  return { a, b, c, d, e: to.e - a * from.e - c * from.f, f: to.f - b * from.e - d * from.f };
}

function inverseAboutOrigin({ a, b, c, d }: Matrix): Matrix {
  const determinant = a * d - b * c;
  return { a: d / determinant, b: -b / determinant, c: -c / determinant, d: a / determinant, e: 0, f: 0 };
}

export const holds = ({ left, top, right, bottom }: Box, { x, y }: Point): boolean =>
  x >= left && x < right && y >= top && y < bottom;
