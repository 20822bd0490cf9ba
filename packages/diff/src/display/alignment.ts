// Lines up the rows of two pictures, as a text diff lines up the lines of two files.
import { type Pixels, Region } from '@touchup/region';
import { areEqual, DITHER, distance, toBitmap } from '../bitmap.ts';
import { type Change, isMove, regionOn, regionsOf, type Side, type Sides } from '../changes/change.ts';
import type { Analysis } from '../changes/find-changes.ts';
import { MAX_ROUNDING } from '../changes/pairing.ts';
import { rectOf } from '../diff.ts';

/** Rows that show the same thing in both pictures. `before` and `after` are the top row in each. */
export interface Band extends Sides<number> {
  height: number;
}

/** Blank rows to put above row `y` of a picture. */
export interface Gap {
  y: number;
  height: number;
}

/** A row of each picture that have some ink in common. */
interface RowMatch extends Sides<number> {
  ink: number;
}

/** Matches that go down both pictures in order, told by the last of them. */
interface Chain {
  last: RowMatch;
  rest?: Chain;
  ink: number;
}

const MAX_DETOUR = 128;

/** Bands that go down both pictures in order, and hold as much ink as such bands can. Blank rows fit anywhere. */
export function alignRows({ images: { before, after }, changes }: Analysis): Band[] {
  const moves = changes.filter(isMove);
  if (moves.every(({ dy }) => dy === 0)) return [];
  // The row under a change differs from the one above it, though it has no ink.
  const still = Region.fromRect(rectOf(after))
    .intersect(rectOf(before))
    .subtract(regionsOf('after', changes).inflate(1));
  const matches: RowMatch[] = [];
  for (const { after: region, dy } of [{ after: still, dy: 0 }, ...moves]) {
    for (const [y, ink] of inkByRow(after, region)) matches.push({ before: y - dy, after: y, ink });
  }

  const bands: Band[] = [];
  for (let chain = heaviestChain(matches, before.height); chain; chain = chain.rest) {
    const [{ before, after }, below] = [chain.last, bands.at(-1)];
    if (below && isLevel(below, chain.last))
      Object.assign(below, { before, after, height: below.height + below.after - after });
    else bands.push({ before, after, height: 1 });
  }
  return bands.reverse().filter((band, i) => !isDetour(bands[i - 1], band, bands[i + 1]));
}

/** Whether two places have moved alike, give or take the rounding of text. */
function isLevel(a: Sides<number>, b: Sides<number>): boolean {
  return Math.abs(a.after - a.before - (b.after - b.before)) <= MAX_ROUNDING;
}

/** A sidebar may have more ink for a few rows, but lining those up would cut the main column twice. */
function isDetour(above: Band | undefined, { height }: Band, below: Band | undefined): boolean {
  return (
    !!above && !!below && isLevel(above, below) && height < Math.min(above.height, below.height, MAX_DETOUR)
  );
}

/** The heaviest increasing subsequence. A Fenwick tree has the best chain that ends above each row from before. */
function heaviestChain(matches: RowMatch[], rows: number): Chain | undefined {
  const tree = new Array<Chain | undefined>(rows + 1);
  const heavier = (a?: Chain, b?: Chain): Chain | undefined => ((b?.ink ?? 0) > (a?.ink ?? 0) ? b : a);
  function bestAbove(row: number): Chain | undefined {
    let best: Chain | undefined;
    for (let i = row; i > 0; i -= i & -i) best = heavier(best, tree[i]);
    return best;
  }
  // Matches of one row come from the bottom up, so that none of them follows another.
  for (const last of matches.toSorted((a, b) => a.after - b.after || b.before - a.before)) {
    const rest = bestAbove(last.before);
    const chain = { last, rest, ink: last.ink + (rest?.ink ?? 0) };
    for (let i = last.before + 1; i <= rows; i += i & -i) tree[i] = heavier(tree[i], chain);
  }
  return bestAbove(rows);
}

/** The gaps that bring each band to the same height in both pictures, give or take the rounding of text. */
export function gapsFor(bands: Band[]): Sides<Gap[]> {
  const gaps: Sides<Gap[]> = { before: [], after: [] };
  let offset = 0;
  for (const [i, band] of bands.entries()) {
    const step = band.after - band.before - offset;
    if (Math.abs(step) <= MAX_ROUNDING) continue;
    const side = step > 0 ? 'before' : 'after';
    const above = bands[i - 1];
    // Midway between two bands, a cut is least likely to go through ink.
    const y = above ? (Math.min(above[side] + above.height, band[side]) + band[side]) >> 1 : 0;
    gaps[side].push({ y, height: Math.abs(step) });
    offset += step;
  }
  return gaps;
}

/** A change's pixels in one picture. If it is only in the other, a line where it would be. */
export function placeOn(side: Side, change: Change, bands: Band[], image: Pixels): Region {
  const own = regionOn(side, change);
  if (own) return own;
  const other = side === 'after' ? 'before' : 'after';
  const { x, y, width } = (regionOn(other, change) as Region).bounds;
  const above = bands.findLast((band) => band[other] <= y);
  const end = bands.find((band) => band[other] > y)?.[side] ?? image.height;
  const top = Math.min(y + (above ? above[side] - above[other] : 0), end, image.height - 1);
  return Region.fromRect({ x: Math.min(x, image.width - 1), y: top, width, height: 1 }).intersect(
    rectOf(image),
  );
}

/** For each row in which the region has ink: how many of its pixels differ from the one above them. */
export function inkByRow(image: Pixels, region: Region): Map<number, number> {
  const bitmap = toBitmap(image);
  const { words } = bitmap;
  const rows = new Map<number, number>();
  for (const { x, y, width, height } of region) {
    for (let row = Math.max(1, y); row < y + height; row++) {
      const start = row * image.width + x;
      if (areEqual(bitmap, start, bitmap, start - image.width, width)) continue;
      let ink = 0;
      for (let at = start, end = at + width; at < end; at++) {
        if (distance(words[at], words[at - image.width]) > DITHER) ink++;
      }
      if (ink > 0) rows.set(row, ink + (rows.get(row) ?? 0));
    }
  }
  return rows;
}
