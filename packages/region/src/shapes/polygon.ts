import { MAX_RECTS } from '../check.ts';
import type { FillRule, Point } from '../geometry.ts';
import type { Bands } from '../storage/bands.ts';
import { builder, TooManyRects } from '../storage/builder.ts';
import { firstCentreFrom, nextChange } from './rows.ts';

/** A side of the polygon, as the rows whose centres it crosses. */
interface Side {
  top: number;
  bottom: number;
  winding: number;
  /** The first pixel of row `y` whose centre is on or right of the side. */
  columnAt: (y: number) => number;
  /** The current column, and the row at which it changes. */
  column: number;
  until: number;
}

/** The pixels whose centres are inside. A centre on a top or left side is in, so polygons that abut tile. */
export function scanPolygon(points: Point[], fillRule: FillRule): Bands {
  const waiting = sidesOf(points).sort((a, b) => b.top - a.top);
  const windingMask = fillRule === 'evenodd' ? 1 : -1;
  let active: Side[] = [];
  let y = waiting.at(-1)?.top ?? Infinity;
  builder.begin();
  while (y < Infinity) {
    while (waiting.at(-1)?.top === y) active.push(waiting.pop() as Side);
    let nextY = waiting.at(-1)?.top ?? Infinity;
    for (const side of active) {
      if (side.until === y) {
        side.column = side.columnAt(y);
        side.until = nextChange(side.columnAt, y, side.bottom);
      }
      nextY = Math.min(nextY, side.until);
    }
    active.sort((a, b) => a.column - b.column);
    for (let i = 0, winding = 0; i < active.length - 1; i++) {
      winding += active[i].winding;
      if (winding & windingMask) builder.addSpan(active[i].column, active[i + 1].column);
    }
    builder.endBand(y, nextY);
    y = nextY;
    active = active.filter((side) => side.bottom > nextY);
  }
  return builder.finish();
}

function sidesOf(points: Point[]): Side[] {
  const sides: Side[] = [];
  let steps = 0;
  points.forEach((from, i) => {
    const to = points[(i + 1) % points.length];
    const [upper, lower] = from.y < to.y ? [from, to] : [to, from];
    const top = firstCentreFrom(upper.y);
    const bottom = firstCentreFrom(lower.y);
    if (top === bottom) return;
    const dx = lower.x - upper.x;
    const dy = lower.y - upper.y;
    const columnAt = (y: number): number => firstCentreFrom(upper.x + ((y + 0.5 - upper.y) * dx) / dy);
    sides.push({ top, bottom, winding: upper === from ? 1 : -1, columnAt, column: 0, until: top });
    steps += Math.min(Math.abs(dx), dy);
  });
  // A rectangle can take up one step of a side on its left, and one on its right.
  if (steps > 2 * MAX_RECTS) throw new TooManyRects();
  return sides;
}
