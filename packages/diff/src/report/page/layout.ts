// Where things are in a figure, once gaps have pushed the rows of a picture apart.
import type { Rect } from '@touchup/region';
import type { Size } from '../../describe.ts';
import type { Gap } from '../../display/alignment.ts';

/** The least width, in image pixels, that a mark is zoomed to. */
const CLOSEST_ZOOM = 48;
const ZOOM_ASPECT = 1.5;
const ZOOM_MARGIN = 1.3;

function shiftAt(row: number, gaps: Gap[]): number {
  return gaps.reduce((sum, { y, height }) => (y <= row ? sum + height : sum), 0);
}

export function spread(rect: Rect, gaps: Gap[]): Rect {
  const [top, bottom] = [shiftAt(rect.y, gaps), shiftAt(rect.y + rect.height - 1, gaps)];
  return { ...rect, y: rect.y + top, height: rect.height + bottom - top };
}

/** The parts of a picture between its gaps. */
export function slicesOf({ width, height }: Size, gaps: Gap[]): Rect[] {
  const cuts = [0, ...gaps.map(({ y }) => y), height];
  return cuts.slice(1).map((end, i) => ({ x: 0, y: cuts[i], width, height: Math.max(0, end - cuts[i]) }));
}

export function boundsOf(rects: Rect[]): Rect {
  const [x, y] = [Math.min(...rects.map((rect) => rect.x)), Math.min(...rects.map((rect) => rect.y))];
  const right = Math.max(...rects.map((rect) => rect.x + rect.width));
  const bottom = Math.max(...rects.map((rect) => rect.y + rect.height));
  return { x, y, width: right - x, height: bottom - y };
}

export function zoomTo(bounds: Rect): Rect {
  const width = Math.max(CLOSEST_ZOOM, ZOOM_MARGIN * Math.max(bounds.width, bounds.height * ZOOM_ASPECT));
  const height = width / ZOOM_ASPECT;
  return {
    x: bounds.x + (bounds.width - width) / 2,
    y: bounds.y + (bounds.height - height) / 2,
    width,
    height,
  };
}
