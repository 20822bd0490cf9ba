import { checkObjectCount } from '../check.ts';
import type { Point } from '../geometry.ts';
import { type Bands, BOTTOM, bandsEnd, FIRST_BAND, NEXT, TOP } from '../storage/bands.ts';

/**
 * The boundary as closed loops of corners, clockwise on screen around the inside.
 *
 * Each stored edge is an upright piece of the boundary: a left edge runs up and a right edge runs down.
 * Linking each piece to the one that follows it leaves only the loops to read off.
 */
export function outlineOf(bands: Bands): Point[][] {
  const firstEdge = bands[FIRST_BAND];
  const following = new Int32Array(bands.length);
  const endsAt = new Int32Array(bands.length);
  let corners = 0;
  const isLeft = (edge: number): boolean => ((edge - firstEdge) & 1) === 0;

  /** Pairs up, from left to right, the pieces that meet the line `y` from above and from below. */
  function link(y: number, start: number, middle: number, end: number): void {
    let unpaired = 0;
    for (let above = start, below = middle; above < middle || below < end; ) {
      // Where two spans touch at a corner, the right edge goes first, and their loops stay apart.
      const order = below === end ? -1 : above === middle ? 1 : bands[above] - bands[below];
      const edge = order < 0 || (order === 0 && !isLeft(above)) ? above++ : below++;
      if (unpaired === 0) {
        unpaired = edge;
        continue;
      }
      const arrives = isLeft(edge) === edge >= middle;
      following[arrives ? edge : unpaired] = arrives ? unpaired : edge;
      endsAt[arrives ? edge : unpaired] = y;
      if (bands[edge] !== bands[unpaired]) corners += 2;
      unpaired = 0;
    }
  }

  for (let band = FIRST_BAND, end = bandsEnd(bands); band < end; band += NEXT) {
    const joinsAbove = band > FIRST_BAND && bands[band - NEXT + BOTTOM] === bands[band + TOP];
    const joinsBelow = band + NEXT < end && bands[band + NEXT + TOP] === bands[band + BOTTOM];
    link(bands[band + TOP], bands[joinsAbove ? band - NEXT : band], bands[band], bands[band + NEXT]);
    if (!joinsBelow) link(bands[band + BOTTOM], bands[band], bands[band + NEXT], bands[band + NEXT]);
  }

  checkObjectCount('corners', corners);
  const loops: Point[][] = [];
  for (let first = firstEdge; first < bands.length; first++) {
    if (following[first] === 0) continue;
    const loop: Point[] = [];
    for (let edge = first; following[edge] !== 0; ) {
      const next = following[edge];
      const y = endsAt[edge];
      if (bands[next] !== bands[edge]) loop.push({ x: bands[edge], y }, { x: bands[next], y });
      following[edge] = 0;
      edge = next;
    }
    loops.push(loop);
  }
  return loops;
}
