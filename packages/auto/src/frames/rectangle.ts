import { ARITY, CLOSE, LINE, MOVE, Product, type Program, RECT } from '@touchup/ink/internal';
import type { Point } from '@touchup/region';
import { type Box, boxAround, transformPoint } from '@touchup/region/internal';

/** A path in device pixels, if it is one upright rectangle: a `rect`, or lines from corner to corner. */
export function rectangleOf({ tape: { values }, start, end }: Program): Box | undefined {
  const matrix = new Product();
  const points: Point[] = [];
  let isClosed = false;
  for (let at = start; at < end; at += 1 + ARITY[values[at]]) {
    const [operation, x, y, width, height] = values.subarray(at, at + 5);
    const add = (dx: number, dy: number): number => points.push(transformPoint(matrix, x + dx, y + dy));
    if (operation > CLOSE) matrix.apply(values, at);
    else if (operation === CLOSE) isClosed = true;
    else if (operation === RECT && points.length === 0) {
      for (const [across, down] of [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ])
        add(across * width, down * height);
      isClosed = true;
    } else if (!isClosed && (operation === LINE || (operation === MOVE && points.length === 0))) add(0, 0);
    else return undefined;
  }
  const [a, b, c, d, last = a] = points;
  if (!d || points.length > 5 || last.x !== a.x || last.y !== a.y) return undefined;
  const turns = (one: 'x' | 'y', other: 'x' | 'y'): boolean =>
    a[one] === b[one] && b[other] === c[other] && c[one] === d[one] && d[other] === a[other];
  return turns('x', 'y') || turns('y', 'x') ? boxAround(points) : undefined;
}
