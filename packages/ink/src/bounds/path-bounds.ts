import { type Box, EVERYWHERE, makeBox } from '@touchup/region/internal';
import { AffineTransform } from '../recording/affine-transform.ts';
import * as op from '../recording/op-buffer.ts';
import type { Pen } from '../recording/state.ts';
import { cornerArc, cubicRange, reaches, sweepOf, TURN } from './curves.ts';
import { extendByMiters, inflateByDisc, lengthOf } from './joins.ts';

/** Points closer than this, in device pixels, are one point that rounding has split. */
const SAME_POINT = 1e-7;
/** Browsers approximate an arc, each in its own way, to this share of its radius. */
const ARC_ERROR = 6e-4;
/** For a sharper turn, `arcTo` gives a line in one browser and an arc far away in another. */
const HAIRPIN = Math.PI - 0.01;
/** An ellipse that is thinner than this, in device pixels, may be drawn as lines, with their joins. */
const THIN_ELLIPSE = 0.1;
/** An arc that is within about this angle of whole quarter turns may be rounded past them. */
const SLIVER_ANGLE = 1e-3;
/** A canvas computes in single precision. A few steps of that are off by this share of the numbers in them. */
const ROUNDING = 2 ** -22;
/** The margin for anti-aliasing has this much to spare, in device pixels. */
const HARMLESS_ERROR = 1 / 16;

/** How far from its true place a browser may put a point, given the size of the numbers that lead to it. */
export function roundingError(magnitude: number): number {
  const error = magnitude * ROUNDING;
  return error < HARMLESS_ERROR ? 0 : error;
}

/**
 * Follows an op range, and knows the bounds of its path's fill and stroke. As on canvas, points are transformed
 * when they are added and the pen when it strokes, so all that is stored is in device pixels.
 */
export class PathBounds {
  /** The transform at the end of the ops. */
  readonly matrix = new AffineTransform();
  hasCurves = false;
  /** Whether a curve turns back against the way it set out. */
  hasHairpins = false;
  #left = 0;
  #top = 0;
  #right = 0;
  #bottom = 0;
  /** How far browsers may stray from the box. Infinite where they do not agree at all. */
  #slack = 0;
  #magnitude = 0;
  #transformMagnitude = 0;
  /** The point that was last placed. */
  #x = 0;
  #y = 0;

  #hasPoint = false;
  #startX = 0;
  #startY = 0;
  #currentX = 0;
  #currentY = 0;
  #hasDirection = false;
  #firstDx = 0;
  #firstDy = 0;
  #lastDx = 0;
  #lastDy = 0;
  /** Skia builds an arc from quarter turns. Rounding may add a sliver after the last, which points anywhere ahead. */
  #mayEndInSliver = false;
  #joins: number[] | undefined;
  /**
   * Browsers disagree on where a path goes on from after `roundRect`, or after closing a lone point.
   * It is somewhere in the box, so a subpath that starts there is bounded by its control points.
   */
  #isStartUnsure = false;
  #hasUnsureJoins = false;
  /** Whether a subpath so far is a line of no length, and whether another one came after such a one. */
  #isDot = false;
  #followsDot = false;

  /** Starts afresh. A path that is to be stroked needs its `pen`. */
  follow({ buffer, start, end }: op.OpRange, pen?: Pen): this {
    this.matrix.set(1, 0, 0, 1, 0, 0);
    this.#left = this.#top = Infinity;
    this.#right = this.#bottom = -Infinity;
    this.#slack = this.#magnitude = this.#transformMagnitude = 0;
    this.#hasPoint = this.#hasDirection = this.#isStartUnsure = this.#hasUnsureJoins = false;
    this.#isDot = this.#followsDot = this.hasCurves = this.hasHairpins = false;
    this.#joins = pen?.lineJoin === 'miter' ? [] : undefined;
    const { values } = buffer;
    for (let at = start; at < end; at += 1 + op.ARITY[values[at]]) {
      if (values[at] > op.CLOSE) this.#transform(values, at);
      else if (areFinite(values, at + 1, values[at] === op.ROUND_RECT ? 4 : op.ARITY[values[at]]))
        this.#segment(values, at);
    }
    return this;
  }

  fillBounds(): Box {
    if (!(this.#slack < Infinity)) return EVERYWHERE;
    const slack = this.#slack + roundingError(this.#magnitude + this.#transformMagnitude);
    return makeBox(this.#left - slack, this.#top - slack, this.#right + slack, this.#bottom + slack);
  }

  strokeBounds(lineWidth: number, { lineCap, miterLimit, lineDash }: Pen): Box {
    // Skia moves a dashed rectangle to the dot that came before it.
    if (this.#followsDot && lineDash.length > 0) return EVERYWHERE;
    const radius = lineWidth / 2;
    const isRounded = roundingError(this.#magnitude + this.#transformMagnitude) > 0;
    // With dashes a cap may be anywhere.
    const capReach = lineCap === 'square' ? Math.SQRT2 : 1;
    const joinReach = this.#joins && (this.#hasUnsureJoins || isRounded) ? miterLimit : 1;
    const bounds = inflateByDisc(this.fillBounds(), radius * Math.max(capReach, joinReach), this.matrix);
    if (this.#joins) extendByMiters(bounds, this.#joins, radius, miterLimit, this.matrix);
    return bounds;
  }

  rect(x: number, y: number, width: number, height: number): this {
    this.#moveTo(x, y);
    this.#lineTo(x + width, y);
    this.#lineTo(x + width, y + height);
    this.#lineTo(x, y + height);
    this.#close();
    return this;
  }

  /** Adds a path of which only a box around it is known. */
  somewhereIn({ left, top, right, bottom }: Box): this {
    this.#hasUnsureJoins = this.hasCurves = true;
    return left > right || top > bottom ? this : this.rect(left, top, right - left, bottom - top);
  }

  #transform(values: Float64Array, at: number): void {
    const { matrix } = this;
    // Browsers disagree on what becomes of a path under a transform that flattens it.
    if (this.#hasPoint && matrix.a * matrix.d === matrix.b * matrix.c) this.#slack = Infinity;
    const { e, f } = matrix;
    matrix.apply(values, at);
    if (this.#hasPoint && matrix.a * matrix.d === matrix.b * matrix.c) this.#slack = Infinity;
    if (e !== matrix.e || f !== matrix.f) this.#transformMagnitude += Math.abs(matrix.e) + Math.abs(matrix.f);
  }

  #segment(v: Float64Array, at: number): void {
    const x = v[at + 1];
    const y = v[at + 2];
    switch (v[at]) {
      case op.MOVE:
        this.#moveTo(x, y);
        break;
      case op.LINE:
        this.#lineTo(x, y);
        this.#isDot = !this.#hasDirection;
        break;
      case op.QUADRATIC:
        this.#curveTo(x, y, x, y, v[at + 3], v[at + 4], 2 / 3);
        break;
      case op.CUBIC:
        this.#curveTo(x, y, v[at + 3], v[at + 4], v[at + 5], v[at + 6], 1);
        break;
      case op.ARC:
        this.#arc(x, y, v[at + 3], v[at + 3], 0, v[at + 4], sweepOf(v[at + 4], v[at + 5], v[at + 6] === 1));
        break;
      case op.ELLIPSE:
        this.#arc(
          x,
          y,
          v[at + 3],
          v[at + 4],
          v[at + 5],
          v[at + 6],
          sweepOf(v[at + 6], v[at + 7], v[at + 8] === 1),
        );
        break;
      case op.ARC_TO:
        this.#arcTo(x, y, v[at + 3], v[at + 4], v[at + 5]);
        break;
      case op.CLOSE:
        this.#close();
        break;
      default:
        // Rounding a corner only takes ink away.
        this.rect(x, y, v[at + 3], v[at + 4]);
        this.#isStartUnsure = v[at] === op.ROUND_RECT;
    }
  }

  #place(x: number, y: number): void {
    const { a, b, c, d, e, f } = this.matrix;
    this.#x = a * x + c * y + e;
    this.#y = b * x + d * y + f;
    const magnitude = Math.abs(a * x) + Math.abs(c * y) + Math.abs(b * x) + Math.abs(d * y);
    if (magnitude > this.#magnitude) this.#magnitude = magnitude;
  }

  #include(x: number, y: number): void {
    this.#left = Math.min(this.#left, x);
    this.#top = Math.min(this.#top, y);
    this.#right = Math.max(this.#right, x);
    this.#bottom = Math.max(this.#bottom, y);
  }

  #begin(x: number, y: number): void {
    this.#followsDot ||= this.#isDot && !this.#hasDirection;
    this.#isDot = this.#hasDirection = false;
    this.#hasPoint = true;
    this.#startX = this.#currentX = x;
    this.#startY = this.#currentY = y;
  }

  #moveTo(x: number, y: number): void {
    this.#place(x, y);
    this.#begin(this.#x, this.#y);
    this.#isStartUnsure = false;
  }

  #lineTo(x: number, y: number): void {
    this.#place(x, y);
    this.#line(this.#x, this.#y);
  }

  #line(x: number, y: number): void {
    if (!this.#hasPoint) this.#begin(x, y);
    const dx = x - this.#currentX;
    const dy = y - this.#currentY;
    this.#advance(x, y, dx, dy, dx, dy);
  }

  /** Goes on to (x, y), setting out in one direction and arriving in another. */
  #advance(x: number, y: number, outX: number, outY: number, inX: number, inY: number): void {
    this.#include(this.#currentX, this.#currentY);
    this.#include(x, y);
    this.#hasUnsureJoins ||= this.#isStartUnsure;
    if (isStep(outX, outY)) {
      if (this.#hasDirection) this.#join(outX, outY);
      else {
        this.#firstDx = outX;
        this.#firstDy = outY;
      }
      this.#hasDirection = true;
      this.#lastDx = inX;
      this.#lastDy = inY;
      this.#mayEndInSliver = false;
    }
    this.#currentX = x;
    this.#currentY = y;
  }

  /** Notes a join at the current point. One that comes from no direction may have any miter. */
  #join(outX: number, outY: number): void {
    if (!this.#joins) return;
    const [inX, inY] = [this.#lastDx, this.#lastDy];
    const isUnsure =
      this.#mayEndInSliver && inX * outX + inY * outY < (lengthOf(inX, inY) * lengthOf(outX, outY)) / 2;
    this.#joins.push(this.#currentX, this.#currentY, isUnsure ? 0 : inX, isUnsure ? 0 : inY, outX, outY);
  }

  /** A cubic whose control points lie `pull` of the way from its ends to the given ones. */
  #curveTo(ax: number, ay: number, bx: number, by: number, x: number, y: number, pull: number): void {
    this.hasCurves = true;
    this.#place(x, y);
    const x3 = this.#x;
    const y3 = this.#y;
    this.#place(bx, by);
    if (this.#isStartUnsure) this.#include(this.#x, this.#y);
    const x2 = x3 + (this.#x - x3) * pull;
    const y2 = y3 + (this.#y - y3) * pull;
    this.#place(ax, ay);
    if (this.#isStartUnsure) this.#include(this.#x, this.#y);
    if (!this.#hasPoint) this.#begin(this.#x, this.#y);
    const x0 = this.#currentX;
    const y0 = this.#currentY;
    const x1 = x0 + (this.#x - x0) * pull;
    const y1 = y0 + (this.#y - y0) * pull;
    const [left, right] = cubicRange(x0, x1, x2, x3);
    const [top, bottom] = cubicRange(y0, y1, y2, y3);
    this.#include(left, top);
    this.#include(right, bottom);
    // A direction is towards the nearest control point that lies apart from the end.
    const out = isStep(x1 - x0, y1 - y0) ? 1 : isStep(x2 - x0, y2 - y0) ? 2 : 3;
    const into = isStep(x3 - x2, y3 - y2) ? 2 : isStep(x3 - x1, y3 - y1) ? 1 : 0;
    const xs = [x0, x1, x2, x3];
    const ys = [y0, y1, y2, y3];
    this.hasHairpins ||= (xs[out] - x0) * (x3 - x1) + (ys[out] - y0) * (y3 - y1) < 0;
    this.#advance(x3, y3, xs[out] - x0, ys[out] - y0, x3 - xs[into], y3 - ys[into]);
  }

  /** In device pixels, the point at angle t is the centre + u cos t + v sin t. */
  #arc(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    rotation: number,
    start: number,
    sweep: number,
  ): void {
    const { a, b, c, d } = this.matrix;
    const cos = rotation === 0 ? 1 : Math.cos(rotation);
    const sin = rotation === 0 ? 0 : Math.sin(rotation);
    const ux = radiusX * (a * cos + c * sin);
    const uy = radiusX * (b * cos + d * sin);
    const vx = radiusY * (c * cos - a * sin);
    const vy = radiusY * (d * cos - b * sin);
    this.#place(x, y);
    const centreX = this.#x;
    const centreY = this.#y;
    const isFullTurn = Math.abs(sweep) >= TURN;
    const cos0 = Math.cos(start);
    const sin0 = Math.sin(start);
    const cos1 = isFullTurn ? cos0 : Math.cos(start + sweep);
    const sin1 = isFullTurn ? sin0 : Math.sin(start + sweep);
    const pace = Math.max(-1, Math.min(1, sweep)) / 3;
    this.#line(centreX + ux * cos0 + vx * sin0, centreY + uy * cos0 + vy * sin0);
    this.#advance(
      centreX + ux * cos1 + vx * sin1,
      centreY + uy * cos1 + vy * sin1,
      (vx * cos0 - ux * sin0) * pace,
      (vy * cos0 - uy * sin0) * pace,
      (vx * cos1 - ux * sin1) * pace,
      (vy * cos1 - uy * sin1) * pace,
    );
    this.#mayEndInSliver = Math.abs(Math.sin(2 * sweep)) < SLIVER_ANGLE;
    const reachX = lengthOf(ux, vx);
    const reachY = lengthOf(uy, vy);
    for (let side = 1; side >= -1; side -= 2) {
      if (isFullTurn || reaches(start, sweep, Math.atan2(side * vx, side * ux)))
        this.#include(centreX + side * reachX, this.#currentY);
      if (isFullTurn || reaches(start, sweep, Math.atan2(side * vy, side * uy)))
        this.#include(this.#currentX, centreY + side * reachY);
    }
    const reach = reachX + reachY;
    this.hasCurves ||= !isFullTurn || radiusX !== radiusY;
    // The angles are rounded too.
    this.#slack = Math.max(this.#slack, reach * ARC_ERROR + roundingError(reach * Math.abs(start)));
    this.#hasUnsureJoins ||= reach > 0 && Math.abs(ux * vy - uy * vx) < THIN_ELLIPSE * reach;
  }

  #arcTo(cornerX: number, cornerY: number, x: number, y: number, radius: number): void {
    // The arc's size depends on where it comes from. On an empty path Firefox makes that up.
    const isAtStart = this.#currentX === this.#startX && this.#currentY === this.#startY;
    if (!this.#hasPoint || (this.#isStartUnsure && isAtStart)) {
      this.#slack = Infinity;
      return;
    }
    const { a, b, c, d, e, f } = this.matrix;
    const dx = (this.#currentX - e) / (a * d - b * c);
    const dy = (this.#currentY - f) / (a * d - b * c);
    const from = { x: d * dx - c * dy, y: a * dy - b * dx };
    const arc = cornerArc(from, { x: cornerX, y: cornerY }, { x, y }, radius);
    this.#place(cornerX, cornerY);
    if (roundingError(this.#magnitude) > 0 || (arc && !(Math.abs(arc.sweep) <= HAIRPIN)))
      this.#slack = Infinity;
    else if (arc) this.#arc(arc.centre.x, arc.centre.y, radius, radius, 0, arc.start, arc.sweep);
    else this.#line(this.#x, this.#y);
  }

  #close(): void {
    if (!this.#hasPoint) return;
    const x = this.#startX;
    const y = this.#startY;
    if (this.#hasDirection) {
      this.#line(x, y);
      this.#join(this.#firstDx, this.#firstDy);
    } else {
      this.#include(x, y);
      this.#isStartUnsure = true;
    }
    this.#begin(x, y);
  }
}

function isStep(dx: number, dy: number): boolean {
  return dx * dx + dy * dy > SAME_POINT * SAME_POINT;
}

/** A call with a number that is not finite does nothing. */
export function areFinite(values: Float64Array, start: number, count: number): boolean {
  let zero = 0;
  for (let i = 0; i < count; i++) zero *= values[start + i];
  return zero === 0;
}
