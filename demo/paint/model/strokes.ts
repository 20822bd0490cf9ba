// Anti-aliased outlines, each as the area to visit and the coverage within it.
import { type Point, type Rect, Region } from 'touchup';
import type { Coverage } from './edit.ts';

export interface Mark {
  area: Region;
  coverage: Coverage;
}

/** A place on a stroke, and its half width there. */
export interface Dab extends Point {
  radius: number;
}

/** How far a curve's straight pieces may stray from it, in pixels. */
const FLATNESS = 0.1;

const mix = (a: number, b: number, t: number): number => a + (b - a) * t;

export function between(a: Dab, b: Dab, t: number): Dab {
  return { x: mix(a.x, b.x, t), y: mix(a.y, b.y, t), radius: mix(a.radius, b.radius, t) };
}

/** A line with round ends, whose width may change along it. Its area hugs it, even on a diagonal. */
export function segment(from: Dab, to: Dab): Mark {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy);
  const reach = Math.max(from.radius, to.radius) + 1;
  const [alongX, alongY] = length > reach ? [(dx * reach) / length, (dy * reach) / length] : [0, 0];
  const area =
    length > reach
      ? Region.fromPolygon([
          { x: from.x - alongX - alongY, y: from.y - alongY + alongX },
          { x: from.x - alongX + alongY, y: from.y - alongY - alongX },
          { x: to.x + alongX + alongY, y: to.y + alongY - alongX },
          { x: to.x + alongX - alongY, y: to.y + alongY + alongX },
        ])
      : Region.fromRect(grow(rectBetween(from, to), reach));
  const perSquare = length > 0 ? 1 / length ** 2 : 0;
  function coverage(x: number, y: number): number {
    const t = Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) * perSquare));
    const distance = Math.sqrt((x - from.x - t * dx) ** 2 + (y - from.y - t * dy) ** 2);
    return mix(from.radius, to.radius, t) + 0.5 - distance;
  }
  return { area, coverage };
}

/** A quadratic Bézier curve. */
export function curve(from: Dab, control: Dab, to: Dab): Mark[] {
  const bend = Math.hypot(from.x - 2 * control.x + to.x, from.y - 2 * control.y + to.y);
  const pieces = Math.sqrt(bend / (4 * FLATNESS));
  return polyline(pieces, (t) => between(between(from, control, t), between(control, to, t), t));
}

export function ellipse({ x, y, width, height }: Rect, radius: number): Mark[] {
  const pieces = Math.PI * Math.sqrt(Math.max(width, height) / (4 * FLATNESS));
  return polyline(4 * Math.ceil(pieces / 4), (t) => ({
    x: x + (width / 2) * (1 + Math.cos(2 * Math.PI * t)),
    y: y + (height / 2) * (1 + Math.sin(2 * Math.PI * t)),
    radius,
  }));
}

/** On whole pixels, so that it is crisp. */
export function rectangle(rect: Rect, radius: number): Mark[] {
  const outer = Region.fromRect(rect).inflate(radius);
  return [{ area: outer.subtract(outer.inflate(-Math.round(2 * radius))), coverage: () => 1 }];
}

export function rectBetween(a: Point, b: Point): Rect {
  return {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(b.x - a.x),
    height: Math.abs(b.y - a.y),
  };
}

function polyline(pieces: number, dabAt: (t: number) => Dab): Mark[] {
  const count = Math.max(1, Math.ceil(pieces));
  return Array.from({ length: count }, (_, i) => segment(dabAt(i / count), dabAt((i + 1) / count)));
}

function grow({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}
