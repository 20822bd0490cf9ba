import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, whole } from '../../region/test/model.ts';
import { BOTTOM, CheckpointPolicy } from '../src/checkpoint/checkpoint-policy.ts';

/** A bitmap of it costs 500. */
const CANVAS = { left: 0, top: 0, right: 1000, bottom: 496 };

/** Drawings of these costs, bottom to top, and of no size. */
function picture(costs) {
  const drawings = costs.map((cost, serial) => ({
    left: 0,
    top: 0,
    right: 0,
    bottom: 0,
    serial,
    cost,
  }));
  const policy = new CheckpointPolicy();
  return {
    drawings,
    policy,
    /** One drawing changes, and the damage touches them all. Returns what happened, by serial. */
    frame(changed) {
      const isSpoilt = policy.changed(drawings[changed]?.serial ?? BOTTOM);
      const held = policy.count(drawings, CANVAS, () => drawings);
      if (held) policy.bought(held);
      const serials = (list) => list?.map(({ serial }) => serial);
      return { isSpoilt, bought: serials(held), drawn: serials(policy.spare(drawings, CANVAS)) };
    },
  };
}

/** How many frames pass until a bitmap is bought. */
function framesUntilBought({ frame }, changed) {
  for (let count = 1; count < 999; count++) if (frame(changed).bought) return count;
  return Infinity;
}

test('a bitmap is bought once half its price has been wasted', () => {
  expect(framesUntilBought(picture([100, 1]), 1)).toBe((500 + 100) / 2 / 100);
});

test('it ends at the last heavy drawing below the change', () => {
  expect(picture([1, 900, 1, 1, 900]).frame(3)).toMatchObject({ bought: [0, 1], drawn: [2, 3, 4] });
});

test('a drawing is heavy by its size too', () => {
  const staged = picture([1, 1]);
  Object.assign(staged.drawings[0], CANVAS);
  expect(framesUntilBought(staged, 1)).toBe(2);
});

test('none is bought for light drawings, or for heavy ones above the change', () => {
  expect(framesUntilBought(picture([...Array(99).fill(49), 1]), 99)).toBe(Infinity);
  expect(framesUntilBought(picture([1, 900]), 0)).toBe(Infinity);
});

test('it does not stand in for a drawing that costs nothing', () => {
  expect(picture([0, 900, 1]).frame(2)).toMatchObject({ bought: [0, 1], drawn: [0, 2] });
});

test('each bitmap that has not paid doubles the wait, up to a limit, and one that has resets it', () => {
  const staged = picture([100, 1]);
  function life(frames) {
    const wait = framesUntilBought(staged, 1);
    for (let i = 0; i < frames; i++) staged.frame(1);
    expect(staged.frame(0).isSpoilt).toBe(true);
    return wait;
  }
  expect([0, 0, 0, 0, 0, 0, 5, 0].map(life)).toEqual([3, 6, 12, 24, 48, 96, 96, 3]);
});

const costs = fc.array(fc.constantFrom(0, 1, 60, 400, 2000), { minLength: 6, maxLength: 6 });
/** Runs of frames in which the same drawing changes. -1 is for all of them. */
const changes = fc
  .array(fc.tuple(whole(-1, 5), whole(1, 9)), { maxLength: 30, size: 'max' })
  .map((runs) => runs.flatMap(([changed, count]) => Array(count).fill(changed)));

test('a drawing is spared only while a bitmap holds it as it is', () => {
  let spared = 0;
  check(
    fc.property(costs, changes, (costs, changes) => {
      const { frame } = picture(costs);
      let inBitmap = [];
      for (const changed of changes) {
        const { isSpoilt, bought, drawn } = frame(changed);
        expect(isSpoilt).toBe(inBitmap.length > Math.max(changed, 0));
        inBitmap = bought ?? (isSpoilt ? [] : inBitmap);
        expect(drawn).toEqual([...costs.keys()].filter((i) => costs[i] === 0 || !inBitmap.includes(i)));
        spared += costs.length - drawn.length;
      }
    }),
    100,
  );
  expect(spared).toBeGreaterThan(1000);
});

test('bitmaps never cost more than twice what drawing everything does', () => {
  check(
    fc.property(costs, changes, (costs, changes) => {
      const { frame } = picture(costs);
      const costOf = (serials) => serials.reduce((sum, serial) => sum + costs[serial], 0);
      const bitmaps = changes.map((changed) => frame(changed).bought).filter(Boolean);
      const spent = bitmaps.reduce((sum, held) => sum + 500 + costOf(held), 0);
      expect(spent).toBeLessThanOrEqual(2 * changes.length * costOf([...costs.keys()]));
    }),
  );
});
