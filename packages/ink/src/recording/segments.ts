// The two segments that take more than six numbers.
import { ELLIPSE, ROUND_RECT } from './op-buffer.ts';

export function ellipseSegment(args: unknown[]): number[] {
  const [x, y, radiusX, radiusY, rotation, start, end, anticlockwise] = args as number[];
  return [ELLIPSE, +x, +y, +radiusX, +radiusY, +rotation, +start, +end, anticlockwise ? 1 : 0];
}

/** The `radii` of `roundRect` as a list, which can be read more than once. */
export function listRadii(radii: unknown = 0): unknown[] {
  return typeof radii === 'object' && radii && Symbol.iterator in radii
    ? [...(radii as Iterable<unknown>)]
    : [radii];
}

export function roundRectSegment([x, y, width, height]: unknown[], radii: unknown[]): number[] {
  const segment = [ROUND_RECT, ...[x, y, width, height].map((value) => +(value as number)), radii.length];
  for (let i = 0; i < 4; i++) {
    const radius = radii[i] === undefined ? 0 : (radii[i] as DOMPointInit | number);
    if (typeof radius === 'object') segment.push(+(radius?.x ?? 0), +(radius?.y ?? 0));
    else segment.push(+radius, +radius);
  }
  return segment;
}
