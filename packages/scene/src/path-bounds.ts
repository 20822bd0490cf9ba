import type { Matrix, Point } from '@touchup/region';
import {
  type Box,
  boxAround,
  emptyBox,
  extendBox,
  inflateBox,
  makeBox,
  transformCorners,
  transformPoint,
} from '@touchup/region/internal';
import { type Cubic, cornerArc, cubicRange, mix, sweepOf, unitArc } from './curves.ts';

export const EVERYWHERE: Box = makeBox(-Infinity, -Infinity, Infinity, Infinity);

/** Points closer than this, in device pixels, are one point that rounding has split. */
const SAME_POINT = 1e-7;
/** Over a shorter distance, a browser's single precision may see any direction, or none. */
const UNSURE_LENGTH = 0.05;
/** Browsers approximate an arc too, each in its own way, to this share of its radius. */
const ARC_ERROR = 3e-4;
/** For a sharper turn, `arcTo` gives a line in one browser and an arc far away in another. */
const HAIRPIN = Math.PI - 0.01;

/** Where two pieces meet, and the directions into and out of it. */
interface Join {
  at: Point;
  incoming: Point;
  outgoing: Point;
}

const between = (from: Point, to: Point): Point => ({ x: to.x - from.x, y: to.y - from.y });
const lengthOf = ({ x, y }: Point): number => Math.sqrt(x * x + y * y);

/** Undoes the linear part of a matrix. */
function untransform({ a, b, c, d }: Matrix, { x, y }: Point): Point {
  const determinant = a * d - b * c;
  return { x: (d * x - c * y) / determinant, y: (a * y - b * x) / determinant };
}

/** Grows a box of device pixels by a disc whose radius is in the matrix's units. */
export function inflateByDisc(box: Box, radius: number, { a, b, c, d }: Matrix): Box {
  return inflateBox(box, radius * Math.hypot(a, c), radius * Math.hypot(b, d));
}

/**
 * Follows a canvas path, and knows the bounds of its fill and of its stroke. As on canvas, points are
 * transformed when they are added and the pen when it strokes, so all that is stored is in device pixels.
 */
export class PathBounds {
  readonly #matrix: () => Matrix;
  readonly #box = emptyBox();
  readonly #joins: Join[] = [];
  /** How far browsers may stray from the box. Infinite where they do not agree at all. */
  #slack = 0;
  #start: Point | undefined;
  #current: Point | undefined;
  #firstDirection: Point | undefined;
  #lastDirection: Point | undefined;
  /**
   * Browsers disagree on where a path goes on from after `roundRect`, or after closing a lone point.
   * It is somewhere in the box, so a subpath that starts there is bounded by its control points.
   */
  #isStartUnsure = false;
  #hasUnsureJoins = false;
  /** Whether a subpath so far is a line of no length, and whether another one came after such a one. */
  #isDot = false;
  #followsDot = false;

  constructor(matrix: () => Matrix) {
    this.#matrix = matrix;
  }

  fillBounds(): Box {
    return this.#slack === Infinity ? EVERYWHERE : inflateBox(this.#box, this.#slack);
  }

  strokeBounds(pen: CanvasPathDrawingStyles): Box {
    // Skia moves a dashed rectangle to the dot that came before it.
    if (this.#followsDot && pen.getLineDash().length > 0) this.#slack = Infinity;
    const { lineWidth, lineCap, lineJoin, miterLimit } = pen;
    const matrix = this.#matrix();
    const radius = lineWidth / 2;
    // With dashes a cap may be anywhere.
    const capReach = lineCap === 'square' ? Math.SQRT2 : 1;
    const joinReach = lineJoin === 'miter' && this.#hasUnsureJoins ? miterLimit : 1;
    const bounds = inflateByDisc(this.fillBounds(), radius * Math.max(capReach, joinReach), matrix);
    if (lineJoin !== 'miter') return bounds;
    for (const join of this.#joins) extendBox(bounds, miterBounds(join, radius, miterLimit, matrix));
    return bounds;
  }

  moveTo(x: number, y: number): void {
    this.#begin(this.#place(x, y));
    this.#isStartUnsure = false;
  }

  lineTo(x: number, y: number): void {
    this.#line(this.#place(x, y));
    this.#isDot = !this.#firstDirection;
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    const control = this.#place(controlX, controlY);
    const from = this.#current ?? this.#begin(control);
    const to = this.#place(x, y);
    if (this.#isStartUnsure) extendBox(this.#box, boxAround([control]));
    this.#curve([from, mix(from, control, 2 / 3), mix(to, control, 2 / 3), to]);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const control = this.#place(x1, y1);
    this.#curve([this.#current ?? this.#begin(control), control, this.#place(x2, y2), this.#place(x, y)]);
  }

  arc(x: number, y: number, radius: number, start: number, end: number, anticlockwise = false): void {
    this.ellipse(x, y, radius, radius, 0, start, end, anticlockwise);
  }

  ellipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    rotation: number,
    start: number,
    end: number,
    anticlockwise = false,
  ): void {
    const cos = Math.cos(rotation);
    const sin = Math.sin(rotation);
    const shape = { a: radiusX * cos, b: radiusX * sin, c: -radiusY * sin, d: radiusY * cos, e: x, f: y };
    this.#arc(shape, start, sweepOf(start, end, anticlockwise));
  }

  arcTo(cornerX: number, cornerY: number, x: number, y: number, radius: number): void {
    const matrix = this.#matrix();
    // The arc's size depends on where it comes from. On an empty path Firefox makes that up.
    if (!this.#current || (this.#isStartUnsure && this.#current === this.#start)) {
      this.#slack = Infinity;
      return;
    }
    const from = untransform(matrix, between({ x: matrix.e, y: matrix.f }, this.#current));
    const arc = cornerArc(from, { x: cornerX, y: cornerY }, { x, y }, radius);
    if (!arc) this.lineTo(cornerX, cornerY);
    else if (Math.abs(arc.sweep) > HAIRPIN) this.#slack = Infinity;
    else
      this.#arc({ a: radius, b: 0, c: 0, d: radius, e: arc.centre.x, f: arc.centre.y }, arc.start, arc.sweep);
  }

  rect(x: number, y: number, width: number, height: number): void {
    const corners = transformCorners(this.#matrix(), makeBox(x, y, x + width, y + height));
    this.moveTo(x, y);
    for (const corner of corners) this.#line(corner);
    this.closePath();
  }

  /** Rounding a corner only takes ink away. */
  roundRect(x: number, y: number, width: number, height: number): void {
    this.rect(x, y, width, height);
    this.#isStartUnsure = true;
  }

  closePath(): void {
    const start = this.#start;
    if (!start) return;
    if (this.#firstDirection) {
      this.#line(start);
      this.#joins.push({ at: start, incoming: this.#lastDirection as Point, outgoing: this.#firstDirection });
    } else {
      extendBox(this.#box, boxAround([start]));
      this.#isStartUnsure = true;
    }
    this.#begin(start);
  }

  #place(x: number, y: number): Point {
    return transformPoint(this.#matrix(), x, y);
  }

  #begin(point: Point): Point {
    this.#followsDot ||= this.#isDot && !this.#firstDirection;
    this.#isDot = false;
    this.#start = this.#current = point;
    this.#firstDirection = this.#lastDirection = undefined;
    return point;
  }

  #line(to: Point): void {
    const from = this.#current ?? this.#begin(to);
    this.#curve([from, from, to, to]);
  }

  /** An arc of the unit circle, as `shape` maps it. */
  #arc(shape: Matrix, start: number, sweep: number): void {
    const place = (point: Point): Point => {
      const { x, y } = transformPoint(shape, point.x, point.y);
      return this.#place(x, y);
    };
    const cubics = unitArc(start, sweep).map((cubic) => cubic.map(place) as Cubic);
    this.#line(cubics[0][0]);
    for (const cubic of cubics) this.#curve(cubic);
    const centre = place({ x: 0, y: 0 });
    const reach =
      lengthOf(between(centre, place({ x: 1, y: 0 }))) + lengthOf(between(centre, place({ x: 0, y: 1 })));
    this.#slack = Math.max(this.#slack, reach * ARC_ERROR);
  }

  #curve([p0, p1, p2, p3]: Cubic): void {
    const [left, right] = cubicRange(p0.x, p1.x, p2.x, p3.x);
    const [top, bottom] = cubicRange(p0.y, p1.y, p2.y, p3.y);
    extendBox(this.#box, makeBox(left, top, right, bottom));
    this.#current = p3;
    if (this.#isStartUnsure) {
      extendBox(this.#box, boxAround([p1, p2]));
      this.#hasUnsureJoins = true;
    }
    const isStep = (step: Point): boolean => lengthOf(step) > SAME_POINT;
    const outgoing = [between(p0, p1), between(p0, p2), between(p0, p3)].find(isStep);
    if (!outgoing) return;
    if (this.#lastDirection) this.#joins.push({ at: p0, incoming: this.#lastDirection, outgoing });
    this.#firstDirection ??= outgoing;
    this.#lastDirection = [between(p2, p3), between(p1, p3)].find(isStep) ?? between(p0, p3);
  }
}

/** The tip of a miter join, or nothing where the limit bevels it. */
function miterBounds(
  { at, incoming, outgoing }: Join,
  radius: number,
  miterLimit: number,
  matrix: Matrix,
): Box {
  if (Math.min(lengthOf(incoming), lengthOf(outgoing)) < UNSURE_LENGTH) {
    return inflateByDisc(boxAround([at]), radius * miterLimit, matrix);
  }
  const [into, outOf] = [incoming, outgoing].map((direction) => {
    const local = untransform(matrix, direction);
    return mix({ x: 0, y: 0 }, local, 1 / lengthOf(local));
  });
  // Half the turn, as its cosine and sine. The tip lies 1 / cosine radii out along the bisector.
  const outward = between(outOf, into);
  const sine = lengthOf(outward) / 2;
  const cosine = Math.sqrt(1 - sine * sine);
  // The 1% keeps a join that the browser's rounding puts just inside the limit.
  if (!(sine > 1e-6 && cosine * miterLimit > 0.99)) return emptyBox();
  const reach = radius / cosine / (2 * sine);
  return boxAround([transformPoint({ ...matrix, e: at.x, f: at.y }, outward.x * reach, outward.y * reach)]);
}
