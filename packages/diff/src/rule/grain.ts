// Dithering and JPEG leave grain: a difference that wavers about zero, also where nothing is drawn.
import { Region } from '@touchup/region';
import { boxToRect, inflateBox } from '@touchup/region/internal';
import { type Aligned, channel, forEachEdge, forEachPixel, premultiply } from '../bitmap.ts';

/** The most that a blur leaves of grain, in levels. */
export const MAX_GRAIN = 12;
/** JPEG also shifts whole blocks and lines, by up to this many levels. */
export const MAX_GRAIN_OFFSET = 5;
/** How far around a spot the grain is looked for. */
const MARGIN = 8;
/** A spot that fills this share of its bounds is taken for them, which is quicker. */
const MIN_FILL = 1 / 8;
/** In grain, more than this share of the pixels are turns. LCD text has up to 0.02. */
const MIN_TURNS = 0.03;
/** A lossy format leaves no more than this share of the edges as they were. */
const MAX_INTACT_EDGES = 0.25;

/**
 * A turn is a pixel from which the difference changes its sign by a small step, both to the right and downwards.
 * Shapes differ in larger steps, and shadows and gradients turn only along a line.
 */
export function isGrainy({ a, b, isDifferent }: Aligned, spot: Region): boolean {
  const { bounds } = spot;
  const isDense = spot.area >= MIN_FILL * bounds.width * bounds.height;
  const around = (isDense ? Region.fromRect(bounds) : spot)
    .inflate(MARGIN)
    .intersect(boxToRect(inflateBox(a.box, -1)));
  const riseAt = (at: number, shift: number): number =>
    channel(premultiply(b.words[at]), shift) - channel(premultiply(a.words[at]), shift);
  function turnsTowards(at: number, next: number): boolean {
    for (let shift = 0; shift < 32; shift += 8) {
      const rise = riseAt(at, shift);
      const nextRise = riseAt(next, shift);
      if (rise * nextRise < 0 && Math.abs(rise - nextRise) <= MAX_GRAIN) return true;
    }
    return false;
  }
  let turns = 0;
  forEachPixel(around, (x, y) => {
    const at = y * a.width + x;
    if (
      isDifferent[y] &&
      a.words[at] !== b.words[at] &&
      turnsTowards(at, at + 1) &&
      turnsTowards(at, at + a.width)
    )
      turns++;
  });
  return turns > MIN_TURNS * around.area;
}

/** Whether all of the picture has been through a lossy format, and not just a photo in it. */
export function isLossyThroughout({ a, b, isDifferent }: Aligned): boolean {
  let [edges, intact] = [0, 0];
  forEachEdge(b, Region.empty, (at) => {
    edges++;
    if (!isDifferent[Math.floor(at / b.width)] || a.words[at] === b.words[at]) intact++;
  });
  return intact < MAX_INTACT_EDGES * edges;
}
