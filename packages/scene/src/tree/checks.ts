import type { Point, Rect } from '@touchup/region';
import {
  type Box,
  checkFinite,
  checkObject,
  readUnboundedRect,
  wrongType,
  wrongValue,
} from '@touchup/region/internal';

export function readPoint(point: Point): Point {
  const { x, y } = checkObject('point', point);
  return { x: checkFinite('point.x', x), y: checkFinite('point.y', y) };
}

export function readOptionalRect(rect: Rect | undefined, name: string): Box | undefined {
  return rect === undefined ? undefined : readUnboundedRect(rect, name);
}

export function checkVisible(visible: boolean): boolean {
  if (typeof visible !== 'boolean') throw wrongType('visible', 'a boolean', visible);
  return visible;
}

export function checkScale(scale: number): number {
  if (checkFinite('scale', scale) <= 0) throw wrongValue('scale', 'above 0', scale);
  return scale;
}

export function checkLength(name: string, length: number): number {
  if (checkFinite(name, length) < 0) throw wrongValue(name, '0 or more', length);
  return length;
}

export function checkHit<T>(hit: T): T {
  if (typeof hit !== 'boolean' && typeof hit !== 'function')
    throw wrongType('hit', 'a boolean or a function', hit);
  return hit;
}
