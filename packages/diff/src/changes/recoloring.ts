// The same shapes in another colour. Each pixel then changes by its coverage times one and the same step in colour.
import type { Region } from '@touchup/region';
import { boxToRect, readRect } from '@touchup/region/internal';
import {
  channel,
  channelsOf,
  DITHER,
  distance,
  forEachDifference,
  forEachPixel,
  isBare,
  premultiply,
} from '../bitmap.ts';
import { unionOf } from '../changed-pixels.ts';
import type { Recolored } from './change.ts';
import type { Pairing, Vector } from './pairing.ts';

/** One place that has another colour. */
export interface Recoloring {
  before: Region;
  after: Region;
  from: number;
  to: number;
  /** Whether it is an area of solid colour. In thin strokes, no pixel may have the whole of either colour. */
  isFlat: boolean;
}

/** An area is flat if this share of it goes from the one colour to the other, and it is thicker than a line. */
const MIN_FLAT_SHARE = 0.5;
const MAX_LINE_RADIUS = 2;
/** On a blank ground, a colour that differs by more than this is a new thing rather than a tint. */
const MAX_TINT = 32;
/** How many pixels may break the rule, as a share of those that differ. */
const MAX_EXCEPTIONS = 0.02;
/** The same for new edges, of the pixels that take half the step or more. A faint tint around new text is no excuse. */
const MAX_NEW_EDGES = 0.05;
/** Text of another colour is drawn a little bolder or thinner, by up to this many levels. */
const TEXT_CONTRAST = 6;
/** The least that the fullest pixel of a word is covered. */
const MIN_COVERAGE = 0.6;
/** Strokes are matched against this many of the strongest recolourings. */
const MAX_RIVALS = 32;

/** The region has come by the first of the vectors, and single rows of it perhaps by the others. */
export function findRecoloring(forward: Pairing, vectors: Vector[], after: Region): Recoloring | undefined {
  const { source, target } = forward;
  const usable = vectors.filter((vector) => after.subtract(boxToRect(forward.reachOf(vector))).isEmpty);
  if (usable[0] !== vectors[0]) return undefined;
  const { top } = readRect(after.bounds);
  const offsets = offsetsByRow(forward, usable, after);

  let [from, to, most, solid, differing] = [0, 0, 0, 0, 0];
  const offsetIn = (y: number): number => offsets[y - top];
  forEachDifference(source, target, after, offsetIn, (old, now, count) => {
    differing += count;
    if (old === from && now === to) solid += count;
    else if (stepBetween(old, now) > most) [from, to, most, solid] = [old, now, stepBetween(old, now), count];
  });
  const strength = distance(from, to);
  if (strength === 0) return undefined;
  const isThick = !after.inflate(-MAX_LINE_RADIUS).isEmpty;
  const isFlat = isThick && solid >= MIN_FLAT_SHARE * after.area;
  const before = after.translate(-vectors[0].dx, -vectors[0].dy);
  const isOnBlank = isBare(source, before) || isBare(target, after);
  if (isOnBlank && (!isFlat || strength > MAX_TINT)) return undefined;

  let [exceptions, wellCovered] = [0, 0];
  const [start, end] = [premultiply(from), premultiply(to)];
  forEachDifference(source, target, after, offsetIn, (old, now, count) => {
    if (!goesAlong(premultiply(old), premultiply(now), start, end)) exceptions += count;
    if (2 * stepBetween(old, now) >= most) wellCovered += count;
  });
  if (exceptions > MAX_EXCEPTIONS * differing) return undefined;
  if (!isFlat && countNewEdges(forward, vectors[0], after, strength) > MAX_NEW_EDGES * wellCovered)
    return undefined;
  // A button that fades is told by its fill, though its label takes the larger step.
  const fill = isThick && !isFlat ? findFill(forward, after, offsetIn) : undefined;
  return { before, after, from, to, isFlat, ...fill };
}

/** The two colours of most of a region's pixels, if there are such, by a majority vote. */
function findFill(
  { source, target }: Pairing,
  region: Region,
  offsetIn: (y: number) => number,
): Partial<Recoloring> | undefined {
  let [from, to, lead, solid] = [0, 0, 0, 0];
  forEachDifference(source, target, region, offsetIn, (old, now, count) => {
    lead += old === from && now === to ? count : -count;
    if (lead < 0) [from, to, lead] = [old, now, -lead];
  });
  forEachDifference(source, target, region, offsetIn, (old, now, count) => {
    if (old === from && now === to) solid += count;
  });
  return solid >= MIN_FLAT_SHARE * region.area ? { from, to, isFlat: true } : undefined;
}

/** For each row of the region, the offset of the source under the vector that fits that row best. */
function offsetsByRow(forward: Pairing, vectors: Vector[], region: Region): number[] {
  const { source, target } = forward;
  const { y: top, height } = region.bounds;
  const errors = vectors.map(() => new Float64Array(height));
  for (const [i, vector] of vectors.length > 1 ? vectors.entries() : []) {
    forEachPixel(region, (x, y) => {
      const at = y * target.width + x;
      errors[i][y - top] += distance(target.words[at], source.words[at + forward.offsetOf(vector, y)]) ** 2;
    });
  }
  return Array.from({ length: height }, (_, row) => {
    const best = errors.reduce((best, error, i) => (error[row] < errors[best][row] ? i : best), 0);
    return forward.offsetOf(vectors[best], top + row);
  });
}

/** Of all channels together, since LCD text covers each by itself. */
function stepBetween(old: number, now: number): number {
  const [a, b] = [premultiply(old), premultiply(now)];
  let sum = 0;
  for (let shift = 0; shift < 32; shift += 8) sum += Math.abs(channel(a, shift) - channel(b, shift));
  return sum;
}

/** Whether each channel of a pixel takes some part of the step from one colour to the other. */
function goesAlong(old: number, now: number, from: number, to: number): boolean {
  for (let shift = 0; shift < 32; shift += 8) {
    const step = (channel(to, shift) - channel(from, shift)) / MIN_COVERAGE;
    const rise = channel(now, shift) - channel(old, shift);
    if (rise < Math.min(0, step) - TEXT_CONTRAST || rise > Math.max(0, step) + TEXT_CONTRAST) return false;
  }
  return true;
}

/** Neighbours that are alike in one picture and not in the other. Another shape has those, and another colour has none. */
function countNewEdges(forward: Pairing, vector: Vector, region: Region, strength: number): number {
  const { source, target } = forward;
  const reach = forward.reachOf(vector);
  const stepIn = (words: Int32Array, at: number, by: number): number => distance(words[at], words[at + by]);
  const least = DITHER + strength / 4;
  const isNew = (old: number, now: number): boolean => Math.min(old, now) <= 1 && Math.max(old, now) > least;
  let count = 0;
  const within = boxToRect({ ...reach, right: reach.right - 1, bottom: reach.bottom - 1 });
  forEachPixel(region.inflate(1).intersect(within), (x, y) => {
    const at = y * target.width + x;
    const from = at + forward.offsetOf(vector, y);
    const isAcross = isNew(stepIn(source.words, from, 1), stepIn(target.words, at, 1));
    if (isAcross || isNew(stepIn(source.words, from, source.width), stepIn(target.words, at, target.width)))
      count++;
  });
  return count;
}

/** One change for all the places that have gone from the same colour to the same other. */
export function mergeRecolorings(places: Recoloring[]): Recolored[] {
  const groups = new Map<string, Recoloring[]>();
  const leaders: Recoloring[] = [];
  const strengthOf = ({ from, to }: Recoloring): number => stepBetween(from, to);
  for (const place of places.toSorted((a, b) => strengthOf(b) - strengthOf(a))) {
    const { from, to } = (!place.isFlat && leaders.find((leader) => isPartOf(leader, place))) || place;
    const group = groups.get(`${from} ${to}`) ?? [];
    if (group.push(place) > 1) continue;
    groups.set(`${from} ${to}`, group);
    if (leaders.length < MAX_RIVALS) leaders.push(place);
  }
  return [...groups.values()].map((group) => ({
    kind: 'recolored',
    before: unionOf(group.map(({ before }) => before)),
    after: unionOf(group.map(({ after }) => after)),
    from: toHexColor(group[0].from),
    to: toHexColor(group[0].to),
  }));
}

/** Whether a place's colours are those of another, thinned by some ground. */
function isPartOf(whole: Recoloring, part: Recoloring): boolean {
  const overall = stepBetween(part.from, part.to) / stepBetween(whole.from, whole.to);
  // A small step says little about the coverage, since it is rounded.
  const least = overall - DITHER / stepBetween(whole.from, whole.to);
  function isThinned(shift: number): boolean {
    const [step, ownStep] = [whole, part].map(({ from, to }) => channel(to, shift) - channel(from, shift));
    const coverage = Math.min(least, Math.abs(step) > DITHER ? (ownStep - Math.sign(step)) / step : 1);
    const offset = Math.abs(channel(part.from, shift) - channel(whole.from, shift));
    const fits = Math.abs(ownStep - overall * step) <= DITHER + (1 - overall) * Math.abs(step);
    return fits && offset <= 255 * (1 - coverage);
  }
  return overall >= MIN_COVERAGE && [0, 8, 16, 24].every(isThinned);
}

function toHexColor(pixel: number): string {
  const channels = channelsOf(pixel);
  return `#${Buffer.from(channels[3] === 255 ? channels.subarray(0, 3) : channels).toString('hex')}`;
}
