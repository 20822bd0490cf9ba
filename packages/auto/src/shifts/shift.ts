// Which entries of a frame are the last frame's, moved by one whole number of device pixels.
import type { Entry } from '@touchup/ink/internal';
import type { Point } from '@touchup/region';
import { areEqual, hashOf } from '../frames/equal.ts';
import type { Frame } from '../frames/frame.ts';
import { keepLongestRun, matchItems, UNMATCHED } from '../frames/match.ts';
import { areAlike, type Figure, hashWithAnchor, type Tracer } from './figure.ts';
import { voteOnVector } from './vote.ts';

export interface Shift extends Point {
  /** For each new entry, the index of an old one that has moved there or has stayed, or `UNMATCHED`. They ascend. */
  readonly matches: Int32Array;
  /** For each new entry, 1 if it has a match, and that has moved. */
  readonly hasMoved: Uint8Array;
}

export function findShift(shown: Frame, frame: Frame, tracer: Tracer): Shift | undefined {
  const before = shown.entries.map((entry, i) => shown.figures?.[i] ?? tracer.figureOf(entry));
  const after = tracer.sketchAll(frame.entries);
  shown.figures = before;
  const vector = voteOnVector(before, after);
  if (!vector) return undefined;
  for (const figure of after) move(figure, -vector.x, -vector.y);
  const moved = matchItems(before, after, areAlike, hashWithAnchor);
  const matches = withFixed(moved.slice(), shown.entries, frame.entries);
  const hasMoved = new Uint8Array(matches.length);
  for (let i = 0; i < matches.length; i++)
    if (matches[i] !== UNMATCHED && matches[i] === moved[i]) hasMoved[i] = 1;
  return { ...vector, matches, hasMoved };
}

/** Adds the matches of the entries that have stayed where they were: overlays, axes, backdrops. */
function withFixed(matches: Int32Array, before: Entry[], after: Entry[]): Int32Array {
  const isTaken = new Uint8Array(before.length);
  const [old, fresh]: number[][] = [[], []];
  for (let i = 0; i < matches.length; i++) {
    if (matches[i] === UNMATCHED) fresh.push(i);
    else isTaken[matches[i]] = 1;
  }
  for (let i = isTaken.indexOf(0); i >= 0; i = isTaken.indexOf(0, i + 1)) old.push(i);
  const fixed = matchItems(
    old.map((i) => before[i]),
    fresh.map((i) => after[i]),
    areEqual,
    hashOf,
  );
  for (const [n, match] of fixed.entries()) if (match !== UNMATCHED) matches[fresh[n]] = old[match];
  return keepLongestRun(matches);
}

/**
 * A matched entry takes over its match's figure, and not its own. So it is always compared with where its pixels were
 * first painted, and rounding errors cannot add up.
 */
export function handOnFigures({ figures }: Frame, frame: Frame, matches: Int32Array, shift?: Shift): void {
  if (!figures) return;
  frame.figures = [];
  for (let i = 0; i < matches.length; i++) {
    const figure = matches[i] === UNMATCHED ? undefined : figures[matches[i]];
    if (figure && shift?.hasMoved[i]) move(figure, shift.x, shift.y);
    frame.figures.push(figure);
  }
}

function move(figure: Figure, dx: number, dy: number): void {
  figure.x += dx;
  figure.y += dy;
}
