/**
 * A device shape is an item's geometry in device pixels, whichever transforms and coordinates have put it there. It is an
 * anchor, and numbers that stay the same when it moves:
 *
 *     translate(40, 10)  moveTo(5, 5)  lineTo(9, 5)      anchor (45, 15)
 *     moveTo(45, 15)  lineTo(49, 15)                     numbers  … MOVE 0 0  LINE 4 0
 *
 * Each number is scaled so that one tolerance serves them all.
 */
import {
  AffineTransform,
  ARGUMENTS,
  ARITY,
  CLOSE,
  type DisplayItem,
  type OpRange,
} from '@touchup/ink/internal';
import { haveSameStyle, mix, mixStyle } from '../display-list/equal.ts';
import { clipRectOf } from './clip-rect.ts';

/** In device pixels. */
const TOLERANCE = 1 / 64;
/** Scales a matrix, whose error grows with each coordinate that it is applied to. */
const MATRIX_SCALE = 2 ** 20;
/** Scales what has to be equal: an angle, a flag, a part of an image. */
const EXACT = 2 ** 100;
/** Past this many pixels, a browser's single precision no longer moves all shapes alike. */
const MAX_TRANSLATION = 2 ** 20;
/** How many of a shape's first numbers are hashed. */
const HASHED = 24;

/** For each segment's operation, from `MOVE` to `CLOSE`: how many points its arguments begin with, and how many lengths follow. */
const POINTS = [1, 1, 2, 3, 1, 2, 1, 1, 1, 0];
const LENGTHS = [0, 0, 0, 0, 1, 1, 2, 2, 2, 0];

export interface DeviceShape {
  /** The anchor. It is NaN for an item that cannot be followed, which then equals nothing. */
  x: number;
  y: number;
  readonly numbers: readonly number[];
  readonly start: number;
  readonly end: number;
  /** See `hashOfShape`. Zero until it is needed. */
  hash: number;
  /** One that has the shape's styles. */
  readonly item: DisplayItem;
}

export const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= TOLERANCE;

/** A whole number that is the same for most values that are near. Its steps lie clear of round fractions. */
export const coarse = (value: number): number => Math.floor(value * 2 + 0.37) | 0;

export function areAlike(a: DeviceShape, b: DeviceShape): boolean {
  if (!isNear(a.x, b.x) || !isNear(a.y, b.y) || a.end - a.start !== b.end - b.start) return false;
  for (let i = a.start, j = b.start; i < a.end; i++, j++)
    if (!isNear(a.numbers[i], b.numbers[j])) return false;
  return haveSameStyle(a.item, b.item);
}

/** Of all but the anchor, and blind to most rounding errors. */
export function hashOfShape(shape: DeviceShape): number {
  if (shape.hash !== 0) return shape.hash;
  const { numbers, start, end, item } = shape;
  let hash = mixStyle(end - start, item);
  for (let i = start; i < Math.min(end, start + HASHED); i++)
    hash = mix(hash, coarse(Math.abs(numbers[i]) < 2 ** 40 ? numbers[i] : numbers[i] / EXACT));
  shape.hash = (hash >> 2) | 1;
  return shape.hash;
}

export function hashWithAnchor(shape: DeviceShape): number {
  return mix(mix(hashOfShape(shape), coarse(shape.x)), coarse(shape.y)) >>> 2;
}

/** Works out the device shapes of items. */
export class ShapeBuilder {
  readonly #matrix = new AffineTransform();
  /** The last one that has been written. */
  readonly #written = new AffineTransform();
  // These begin as fractions, so that the engine stores doubles from the start.
  readonly #numbers: number[] = [0.5];
  #x = 0.5;
  #y = 0.5;
  #length = 0;
  #hasAnchor = false;
  #isSound = true;

  /** Most shapes are needed for one comparison only. These share their numbers, until the next call of either method. */
  briefShapesOf(items: readonly DisplayItem[]): DeviceShape[] {
    this.#length = 0;
    return items.map((item) => this.#build(item));
  }

  lastingShapeOf(item: DisplayItem): DeviceShape {
    this.#length = 0;
    const { x, y, numbers, start, end, hash } = this.#build(item);
    return { x, y, numbers: numbers.slice(0, end), start, end, hash, item };
  }

  #build(item: DisplayItem): DeviceShape {
    const { call, paint, contentId, head, start } = item;
    const { values } = item.buffer;
    const first = this.#length;
    this.#hasAnchor = false;
    this.#written.a = Number.NaN;
    const { otherClips } = clipRectOf(item);
    this.#isSound = otherClips !== undefined;

    const isPath = call === 'fill' || call === 'stroke';
    const isSliced = start - head - ARGUMENTS === 8;
    const place = isPath ? start : head + ARGUMENTS + (isSliced ? 4 : 0);
    this.#writeScaled(values, head, place, EXACT);
    this.#follow(item);
    if (!isPath) this.#writeArguments(values, place, 1, start - place - 2, start);
    // A gradient, a pattern and a path whose segments are unknown lie where the origin does.
    if (!this.#hasAnchor || typeof paint?.value === 'object' || (isPath && contentId !== undefined))
      this.#writePoint(0, 0);
    if (otherClips?.length) {
      for (const clip of otherClips) {
        this.#write(clip.rule === 'evenodd' ? -2 : -1);
        this.#follow(clip);
      }
    }
    const x = this.#isSound ? this.#x : Number.NaN;
    return { x, y: this.#y, numbers: this.#numbers, start: first, end: this.#length, hash: 0, item };
  }

  /** Leaves the matrix as the op range does. */
  #follow({ buffer: { values }, start, end }: OpRange): void {
    const matrix = this.#matrix;
    matrix.set(1, 0, 0, 1, 0, 0);
    let isWritten = false;
    for (let at = start, next = at; at < end; at = next) {
      const operation = values[at];
      next = at + 1 + ARITY[operation];
      if (operation > CLOSE) {
        matrix.apply(values, at);
        this.#isSound &&= Math.abs(matrix.e) + Math.abs(matrix.f) < MAX_TRANSLATION;
        isWritten = false;
      } else {
        if (!isWritten) this.#writeMatrix();
        isWritten = true;
        this.#write(operation);
        this.#writeArguments(values, at + 1, POINTS[operation], LENGTHS[operation], next);
      }
    }
    if (!isWritten) this.#writeMatrix();
  }

  #writeArguments(values: Float64Array, start: number, points: number, lengths: number, end: number): void {
    let at = start;
    for (; at < start + 2 * points; at += 2) this.#writePoint(values[at], values[at + 1]);
    if (at === end) return;
    const { a, b, c, d } = this.#matrix;
    this.#writeScaled(
      values,
      at,
      at + lengths,
      Math.max(Math.abs(a) + Math.abs(c), Math.abs(b) + Math.abs(d)),
    );
    this.#writeScaled(values, at + lengths, end, EXACT);
  }

  #writePoint(userX: number, userY: number): void {
    const { a, b, c, d, e, f } = this.#matrix;
    const x = a * userX + c * userY + e;
    const y = b * userX + d * userY + f;
    if (!this.#hasAnchor) {
      this.#hasAnchor = true;
      this.#x = x;
      this.#y = y;
    }
    this.#write(x - this.#x);
    this.#write(y - this.#y);
  }

  #writeMatrix(): void {
    const { a, b, c, d } = this.#matrix;
    const written = this.#written;
    if (a === written.a && b === written.b && c === written.c && d === written.d) return;
    written.set(a, b, c, d, 0, 0);
    this.#write(a * MATRIX_SCALE);
    this.#write(b * MATRIX_SCALE);
    this.#write(c * MATRIX_SCALE);
    this.#write(d * MATRIX_SCALE);
  }

  #writeScaled(values: Float64Array, start: number, end: number, scale: number): void {
    for (let at = start; at < end; at++) this.#write(values[at] * scale);
  }

  #write(value: number): void {
    this.#numbers[this.#length++] = value;
  }
}
