/**
 * Finds the vector by which most shapes have moved. Some shapes of the new list each look for the nearest of the old
 * that is like them, and vote for the way from there. A map has many shapes that are alike, so a shape is known by its
 * neighbours too.
 */
import type { Point } from '@touchup/region';
import { mix } from '../display-list/equal.ts';
import { coarse, type DeviceShape, hashOfShape, isNear } from './device-shape.ts';

const VOTERS = 32;
/** The share of them that a vector needs. */
const QUORUM = 1 / 6;
const NEIGHBOURS = 2;

interface Voter {
  readonly shape: DeviceShape;
  readonly key: number;
  nearest: DeviceShape | undefined;
  distance: number;
}

/** In whole device pixels, and not zero. Undefined if there is no such vector. */
export function voteOnVector(
  before: readonly DeviceShape[],
  after: readonly DeviceShape[],
): Point | undefined {
  const count = Math.min(VOTERS, after.length);
  const votersByShape = new Map<number, Voter[]>();
  for (let n = 0; n < count; n++) {
    const index = Math.floor(((n + 0.5) * after.length) / count);
    const voter = { shape: after[index], key: keyAt(after, index), nearest: undefined, distance: Infinity };
    const shape = hashOfShape(voter.shape);
    votersByShape.set(shape, [...(votersByShape.get(shape) ?? []), voter]);
  }
  for (let index = 0; index < before.length; index++) {
    const voters = votersByShape.get(hashOfShape(before[index]));
    if (!voters) continue;
    const key = keyAt(before, index);
    for (const voter of voters) if (voter.key === key) consider(voter, before[index]);
  }
  return countVotes([...votersByShape.values()].flat());
}

/** A hash of the shapes that follow one, and of the way to each. */
function keyAt(shapes: readonly DeviceShape[], index: number): number {
  const first = shapes[index];
  let key = 0;
  for (let i = index + 1; i <= index + NEIGHBOURS && i < shapes.length; i++) {
    const next = shapes[i];
    key = mix(mix(mix(key, hashOfShape(next)), coarse(next.x - first.x)), coarse(next.y - first.y));
  }
  return key >> 2;
}

function consider(voter: Voter, old: DeviceShape): void {
  const dx = voter.shape.x - old.x;
  const dy = voter.shape.y - old.y;
  const distance = Math.abs(dx) + Math.abs(dy);
  if (!(distance < voter.distance && isNear(dx, Math.round(dx)) && isNear(dy, Math.round(dy)))) return;
  voter.nearest = old;
  voter.distance = distance;
}

function countVotes(voters: Voter[]): Point | undefined {
  const votes = voters
    .flatMap(({ shape, nearest }) =>
      nearest ? [{ x: Math.round(shape.x - nearest.x), y: Math.round(shape.y - nearest.y) }] : [],
    )
    .filter(({ x, y }) => x !== 0 || y !== 0);
  const tally = votes.map((vote) => votes.filter(({ x, y }) => x === vote.x && y === vote.y).length);
  const most = Math.max(...tally);
  return most >= voters.length * QUORUM ? votes[tally.indexOf(most)] : undefined;
}
