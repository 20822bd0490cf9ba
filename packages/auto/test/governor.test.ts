import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../region/test/model.ts';
import { Governor, judge, REASONS } from '../src/governor.ts';

/** Plays frames, each of which would get a verdict if it were recorded. Returns `R` for recorded and `.` for passed. */
function play(governor, verdicts, calls = 500) {
  return verdicts
    .map((verdict) => {
      const { isWaiting } = governor;
      if (isWaiting) governor.passed(calls);
      else governor.recorded(verdict);
      return isWaiting ? '.' : 'R';
    })
    .join('');
}

const times = (count, verdict = undefined) => Array(count).fill(verdict);
const runsOf = (history) => history.match(/R+|\.+/g).map(({ length }) => length);

test.each([
  [1000, 700, undefined, undefined],
  [1000, 701, undefined, REASONS.largeChange],
  [100, 0, undefined, undefined],
  [99, 0, undefined, REASONS.cheapFrame],
  [99, 99, REASONS.firstFrame, REASONS.cheapFrame],
  [1000, 1000, REASONS.firstFrame, REASONS.firstFrame],
  [0, 0, REASONS.noClear, REASONS.noClear],
])(
  'a frame of weight %d, with %d drawn and the reason %s, is judged %s',
  (weight, replayedWeight, reason, verdict) => {
    expect(judge({ weight, replayedWeight }, reason)).toBe(verdict);
  },
);

test('after five frames that do not pay, it waits twice as long after each try, up to 64', () => {
  const history = play(new Governor(), times(199, REASONS.largeChange));
  expect(runsOf(history)).toEqual([5, 8, 2, 16, 2, 32, 2, 64, 2, 64, 2]);
});

test('one frame that pays gives back all its patience', () => {
  const governor = new Governor();
  play(governor, times(5 + 8 + 2 + 16, REASONS.largeChange));
  expect(runsOf(play(governor, [undefined, ...times(14, REASONS.largeChange)]))).toEqual([6, 8, 1]);
});

test('cheap frames get a try after 1,024, or as soon as their calls grow', () => {
  const governor = new Governor();
  expect(runsOf(play(governor, times(1040, REASONS.cheapFrame), 100))).toEqual([5, 1024, 2, 9]);
  expect(play(governor, times(3), 101)).toBe('.RR');
});

test('the first frame of a try does not replace the reason', () => {
  const governor = new Governor();
  governor.interrupted(REASONS.clipped);
  governor.recorded(REASONS.firstFrame);
  expect(governor.reason).toBe(REASONS.clipped);
});

const verdicts = fc.array(
  fc.constantFrom(undefined, ...times(9, REASONS.largeChange), REASONS.noClear, REASONS.cheapFrame),
  {
    maxLength: 300,
    size: 'max',
  },
);

test('whatever came before, frames that pay are recorded within 64, and from then on', () => {
  check(
    fc.property(verdicts, (past) => {
      const governor = new Governor();
      play(governor, past);
      expect(play(governor, times(99))).toMatch(/^\.{0,64}R+$/);
    }),
  );
});

test('whatever came before, few frames are recorded while none pays', () => {
  check(
    fc.property(verdicts, (past) => {
      const governor = new Governor();
      play(governor, past);
      expect(play(governor, times(1000, REASONS.largeChange)).replaceAll('.', '').length).toBeLessThan(45);
    }),
  );
});
