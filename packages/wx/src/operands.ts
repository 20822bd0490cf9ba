// Turns the many argument forms of wxRegion into core regions.
import { type Pixels, type Point, type Rect, Region } from '@touchup/region';
import {
  checkChoice,
  checkColor,
  checkNumber,
  checkPixels,
  checkPoint,
  regionOf,
  scanImage,
} from '@touchup/region/internal';

/** A point is in a polygon if a ray from it crosses an odd number of edges. */
export const ODDEVEN_RULE = 1;
/** A point is in a polygon if the outline winds around it. */
export const WINDING_RULE = 2;
/** wxPolygonFillMode. */
export type FillStyle = typeof ODDEVEN_RULE | typeof WINDING_RULE;

export function has(value: unknown, property: string): boolean {
  return typeof value === 'object' && value !== null && property in value;
}

/** From `(x, y, width, height)` or `(rect)`. */
export function rectOf(args: unknown[]): Rect {
  const [x, y, width, height] = args;
  return (args.length > 1 ? { x, y, width, height } : x) as Rect;
}

/** From `(x, y)` or `(point)`. */
export function pointOf(args: unknown[]): Point {
  return checkPoint('point', (args.length > 1 ? { x: args[0], y: args[1] } : args[0]) as Point);
}

export function fromCorners(topLeft: Point, bottomRight: Point): Region {
  const { x, y } = checkPoint('topLeft', topLeft);
  const far = checkPoint('bottomRight', bottomRight);
  return Region.fromRect({ x, y, width: far.x - x, height: far.y - y });
}

export function fromPoints(points: Point[], fillStyle: FillStyle = ODDEVEN_RULE): Region {
  checkChoice('fillStyle', fillStyle, [ODDEVEN_RULE, WINDING_RULE]);
  return Region.fromPolygon(points, fillStyle === WINDING_RULE ? 'nonzero' : 'evenodd');
}

/** As in wxWidgets, a colour replaces alpha as the mask, and its tolerance reaches only upward. */
export function fromBitmap(bitmap: Pixels, colour?: readonly number[], tolerance = 0): Region {
  if (colour === undefined) return Region.fromImageData(bitmap);
  const key = checkColor('colour', colour);
  checkNumber('tolerance', tolerance, 0);
  const isOpaque = (word: number): boolean =>
    key.some((least, channel) => {
      const value = (word >>> (8 * channel)) & 255;
      return value < least || value > least + tolerance;
    });
  return regionOf(scanImage(checkPixels('bitmap', bitmap, 4), isOpaque));
}
