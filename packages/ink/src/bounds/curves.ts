// The geometry of a canvas path's curves.
import type { Point } from '@touchup/region';

export const TURN = 2 * Math.PI;

function mix(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** The least and greatest value of one coordinate of a cubic: at its ends, or where its derivative is zero. */
export function cubicRange(p0: number, p1: number, p2: number, p3: number): [number, number] {
  let min = Math.min(p0, p3);
  let max = Math.max(p0, p3);
  if (Math.min(p1, p2) >= min && Math.max(p1, p2) <= max) return [min, max];
  const a = p3 - p0 + 3 * (p1 - p2);
  const b = p0 - 2 * p1 + p2;
  const c = p1 - p0;
  // This form of the quadratic formula stays accurate as `a` goes to zero.
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c));
  for (const t of [q / a, c / q]) {
    if (!(t > 0 && t < 1)) continue;
    const value = p0 + t * (3 * c + t * (3 * b + t * a));
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  return [min, max];
}

/** The signed angle that `arc` and `ellipse` turn through. */
export function sweepOf(start: number, end: number, anticlockwise: boolean): number {
  const sign = anticlockwise ? -1 : 1;
  const ahead = (end - start) * sign;
  // Going backwards by whole turns is a full circle in browsers.
  return sign * (ahead >= 0 ? Math.min(ahead, TURN) : TURN - (-ahead % TURN));
}

/** Whether an arc that begins at `start` gets to `angle`. */
export function reaches(start: number, sweep: number, angle: number): boolean {
  const ahead = ((angle - start) * Math.sign(sweep)) % TURN;
  return (ahead < 0 ? ahead + TURN : ahead) <= Math.abs(sweep) && sweep !== 0;
}

/** The circle that `arcTo` fits into a corner. Undefined where it draws a plain line to the corner. */
export function cornerArc(
  from: Point,
  corner: Point,
  to: Point,
  radius: number,
): { centre: Point; start: number; sweep: number } | undefined {
  const inX = corner.x - from.x;
  const inY = corner.y - from.y;
  const outX = to.x - corner.x;
  const outY = to.y - corner.y;
  const cross = inX * outY - inY * outX;
  const length = Math.hypot(inX, inY);
  if (radius === 0 || length < 1e-9 || Math.abs(cross) <= 1e-9 * length * Math.hypot(outX, outY))
    return undefined;
  const sweep = Math.atan2(cross, inX * outX + inY * outY);
  const touch = mix(corner, from, (radius * Math.abs(Math.tan(sweep / 2))) / length);
  const inward = (Math.sign(cross) * radius) / length;
  const centre = { x: touch.x - inY * inward, y: touch.y + inX * inward };
  return { centre, start: Math.atan2(touch.y - centre.y, touch.x - centre.x), sweep };
}
