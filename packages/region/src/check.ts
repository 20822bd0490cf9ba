import { type Box, isEmptyBox, makeBox, type Pixels, type Point, type Rect, roundOut } from './geometry.ts';

/** The distance between any two coordinates still fits 32 bits. */
export const MAX_COORDINATE = 2 ** 30 - 1;
/** Random noise over an 8K screen makes about 8 million rectangles. */
export const MAX_RECTS = 40_000_000;
/** Of one call's parts or corners, each of which is an object. */
export const MAX_OBJECTS = 4_000_000;
/** 16,384 × 16,384, eight times an 8K screen. */
export const MAX_PIXELS = 2 ** 28;

/** A value as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'bigint') return `${value}n`;
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value);
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, got ${show(value)}`);
}

export function wrongValue(name: string, expected: string, value: unknown): RangeError {
  return new RangeError(`${name} must be ${expected}, got ${show(value)}`);
}

export function checkObject<T>(name: string, value: T): T {
  if (typeof value !== 'object' || value === null) throw wrongType(name, 'an object', value);
  return value;
}

export function checkFunction<T>(name: string, value: T): T {
  if (typeof value !== 'function') throw wrongType(name, 'a function', value);
  return value;
}

export function checkIterable<T>(name: string, value: Iterable<T>): Iterable<T> {
  if (typeof value?.[Symbol.iterator] !== 'function') throw wrongType(name, 'iterable', value);
  return value;
}

export function checkChoice<T>(name: string, value: T, choices: readonly T[]): T {
  if (!choices.includes(value)) throw wrongValue(name, choices.map(show).join(' or '), value);
  return value;
}

export function checkNumber(name: string, value: unknown, min = -Infinity, max = Infinity): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  throw notInRange(name, value, min, max);
}

function notInRange(name: string, value: unknown, min: number, max: number): Error {
  if (typeof value !== 'number') return wrongType(name, 'a number', value);
  return wrongValue(name, min === -Infinity ? 'a number' : `from ${min} to ${max}`, value);
}

export function checkFinite(name: string, value: unknown): number {
  if (Number.isFinite(checkNumber(name, value))) return value as number;
  throw wrongValue(name, 'finite', value);
}

export function checkInteger(name: string, value: unknown, min: number, max = Infinity): number {
  const number = checkNumber(name, value, min, max);
  if (Math.floor(number) !== number) throw wrongValue(name, 'a whole number', value);
  return number;
}

export function checkCoordinate(name: string, value: unknown): number {
  if (typeof value === 'number' && Math.abs(value) <= MAX_COORDINATE) return value;
  throw notInRange(name, value, -MAX_COORDINATE, MAX_COORDINATE);
}

export function checkPoint(name: string, point: Point): Point {
  const { x, y } = checkObject(name, point);
  return { x: checkCoordinate(`${name}.x`, x), y: checkCoordinate(`${name}.y`, y) };
}

export function checkBox(box: Box): Box {
  checkCoordinate('The left edge', box.left);
  checkCoordinate('The top edge', box.top);
  checkCoordinate('The right edge', box.right);
  checkCoordinate('The bottom edge', box.bottom);
  return box;
}

/** A rect's edges, flipped where its size is negative. They may be huge or infinite. */
export function readUnboundedRect(rect: Rect, name = 'rect'): Box {
  const { x, y, width, height } = checkObject(name, rect);
  const farX = farEdge(checkField(name, 'x', x), checkField(name, 'width', width));
  const farY = farEdge(checkField(name, 'y', y), checkField(name, 'height', height));
  return makeBox(Math.min(x, farX), Math.min(y, farY), Math.max(x, farX), Math.max(y, farY));
}

/** Puts the name together only for an error. */
function checkField(name: string, field: string, value: unknown): number {
  return typeof value === 'number' && !Number.isNaN(value) ? value : checkNumber(`${name}.${field}`, value);
}

/** An infinite size reaches infinity even from the opposite one, where a plain sum is NaN. */
function farEdge(start: number, size: number): number {
  return Number.isFinite(size) ? start + size : size;
}

export function readRect(rect: Rect, name = 'rect'): Box {
  const box = readUnboundedRect(rect, name);
  const reach = Math.max(-box.left, -box.top, box.right, box.bottom);
  if (reach > MAX_COORDINATE) throw outOfReach(name, rect);
  return box;
}

function outOfReach(name: string, { x, y, width, height }: Rect): RangeError {
  return new RangeError(
    `${name} must lie within ±${MAX_COORDINATE}, got { x: ${x}, y: ${y}, width: ${width}, height: ${height} }`,
  );
}

/** The pixels that a rect touches; none if it has no area. */
export function readPixelRect(rect: Rect, name = 'rect'): Box {
  const box = readRect(rect, name);
  return isEmptyBox(box) ? box : roundOut(box);
}

/** Running out of memory would end the process. */
export function checkObjectCount(name: string, count: number): void {
  if (count > MAX_OBJECTS) throw wrongValue(`The number of ${name}`, `at most ${MAX_OBJECTS}`, count);
}

export function checkPixelCount(width: number, height: number): void {
  if (width * height > MAX_PIXELS) {
    throw new RangeError(`A ${width}×${height} bitmap is over the limit of ${MAX_PIXELS} pixels`);
  }
}

export function checkPixels(name: string, pixels: Pixels, bytesPerPixel: number): Pixels {
  const { data, width, height } = checkObject(name, pixels);
  checkInteger(`${name}.width`, width, 0, MAX_PIXELS);
  checkInteger(`${name}.height`, height, 0, MAX_PIXELS);
  checkPixelCount(width, height);
  // By tag, since instanceof fails on an array from an iframe.
  if (!/^\[object Uint8(Clamped)?Array]$/.test(show(data))) {
    throw wrongType(`${name}.data`, 'a Uint8ClampedArray or Uint8Array', data);
  }
  const length = width * height * bytesPerPixel;
  if (data.length !== length) {
    throw wrongValue(`${name}.data.length`, `${length} for ${width}×${height} pixels`, data.length);
  }
  return pixels;
}

export function checkColor(name: string, color: readonly number[]): number[] {
  if (color?.length !== 3) throw wrongType(name, '[r, g, b]', color);
  return Array.from(color, (channel, i) => checkNumber(`${name}[${i}]`, channel, 0, 255));
}
