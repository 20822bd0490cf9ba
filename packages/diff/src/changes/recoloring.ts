import { type Box, boxArea, encloses } from '@touchup/region/internal';
import { channelsOf } from './bitmap.ts';
import type { Pairing, Vector } from './pairing.ts';

export interface Recoloring {
  from: number;
  to: number;
}

/** The share of a box that has to go from the one colour to the other. */
const MIN_FLAT_SHARE = 0.25;
/** How many pixels may break the rule, as a share of those that follow it. */
const MAX_EXCEPTIONS = 0.01;

/**
 * The one colour of a box that has become another, if what lies on that colour has stayed. The box has come by the
 * first of the vectors, and single rows of it perhaps by the others.
 */
export function findRecoloring(forward: Pairing, vectors: Vector[], box: Box): Recoloring | undefined {
  const usable = vectors.filter((vector) => encloses(forward.reachOf(vector), box));
  if (usable[0] !== vectors[0]) return undefined;
  function forEachDifference(
    vector: Vector,
    y: number,
    visit: (before: number, after: number) => void,
  ): void {
    const { target, source } = forward;
    const offset = forward.offsetOf(vector, y);
    for (let at = y * target.width + box.left, end = at + box.right - box.left; at < end; at++) {
      if (source.words[at + offset] !== target.words[at]) visit(source.words[at + offset], target.words[at]);
    }
  }

  // Boyer and Moore's vote for the majority.
  let [from, to, lead] = [0, 0, 0];
  function vote(before: number, after: number): void {
    if (lead === 0) [from, to] = [before, after];
    lead += before === from && after === to ? 1 : -1;
  }
  for (let y = box.top; y < box.bottom; y++) forEachDifference(vectors[0], y, vote);

  function tally(vector: Vector, y: number): { recolored: number; exceptions: number } {
    const row = { recolored: 0, exceptions: 0 };
    forEachDifference(vector, y, (before, after) => {
      if (before === from && after === to) row.recolored++;
      else if (before === from || before === to || after === from || after === to) row.exceptions++;
    });
    return row;
  }
  let [recolored, exceptions] = [0, 0];
  for (let y = box.top; y < box.bottom; y++) {
    const [best] = usable.map((vector) => tally(vector, y)).sort((a, b) => a.exceptions - b.exceptions);
    recolored += best.recolored;
    exceptions += best.exceptions;
  }
  const holds = recolored >= MIN_FLAT_SHARE * boxArea(box) && exceptions <= MAX_EXCEPTIONS * recolored;
  return holds ? { from, to } : undefined;
}

export function toHexColor(pixel: number): string {
  const channels = channelsOf(pixel);
  return `#${Buffer.from(channels[3] === 255 ? channels.subarray(0, 3) : channels).toString('hex')}`;
}
