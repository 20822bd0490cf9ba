import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../region/test/model.ts';
import { Governor, REASONS } from '../src/governor.ts';
import { judge } from '../src/verdict.ts';

/** Plays frames, each of which would get a verdict if it were recorded. Returns `R` for recorded and `.` for passed. */
function play(governor, verdicts, calls = 500, objection = undefined) {
  return verdicts
    .map((verdict) => {
      const { isWaiting } = governor;
      if (isWaiting) governor.passed(calls, objection);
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

test('after five frames that do not pay, it waits four times as long after each try, up to 64', () => {
  const history = play(new Governor(), times(181, REASONS.largeChange));
  expect(runsOf(history)).toEqual([5, 8, 2, 32, 2, 64, 2, 64, 2]);
});

test('one frame that pays gives back all its patience', () => {
  const governor = new Governor();
  play(governor, times(5 + 8 + 2 + 32, REASONS.largeChange));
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

test.each([
  [699, undefined],
  [701, REASONS.costly],
])('a frame of weight 1,000 with nothing drawn and %d spent is judged %s', (spent, verdict) => {
  expect(judge({ weight: 1000, replayedWeight: 0 }, undefined, spent)).toBe(verdict);
});

test.each([REASONS.cheapFrame, REASONS.noClear, REASONS.largeChange])(
  'while the sketch says "%s" there is no try, and one as soon as it stops',
  (objection) => {
    const [watched, failed] = [new Governor(), new Governor()];
    watched.watch();
    play(failed, times(5, REASONS.clipped));
    for (const governor of [watched, failed]) {
      expect(play(governor, times(2000), 500, objection)).not.toContain('R');
      expect(governor.passed(500, objection)).toBe(objection);
      expect(play(governor, times(3))).toBe('.RR');
    }
  },
);

test('a canvas that has never paid waits longest after its first try', () => {
  const governor = new Governor();
  governor.watch();
  expect(runsOf(play(governor, times(68, REASONS.largeChange)))).toEqual([1, 2, 64, 1]);
});

test('two frames that are nearly all new end a try or a run, and the wait is the shortest', () => {
  const [watched, paying] = [new Governor(), new Governor()];
  watched.watch();
  for (const governor of [watched, paying]) {
    play(governor, times(1));
    governor.hopeless();
    expect(runsOf(play(governor, times(11, REASONS.largeChange)))).toEqual([2, 8, 1]);
  }
});

test('however much is wasted in a try, it is a small share of the frames that follow', () => {
  check(
    fc.property(fc.double({ min: 0, max: 10, noNaN: true }), (waste) => {
      const governor = new Governor();
      let wasted = 0;
      for (let frame = 0; frame < 10_000; frame++) {
        if (governor.isWaiting) governor.passed(500);
        else {
          governor.recorded(REASONS.costly, waste);
          wasted += waste;
        }
      }
      expect(wasted / 10_000).toBeLessThan(0.07);
    }),
  );
});

test('measuring a frame is no failure if the next one pays, and counts as waste if that is dear too', () => {
  const after = (verdict) => {
    const governor = new Governor();
    governor.recorded(REASONS.firstFrame);
    governor.invested(2);
    return runsOf(play(governor, times(200, verdict)));
  };
  expect(after(undefined)).toEqual([200]);
  expect(after(REASONS.costly).slice(0, 2)).toEqual([1, 60]);
  expect(after(REASONS.largeChange).slice(0, 2)).toEqual([5, 8]);
});

test('a new back buffer buys one more frame, once in each try', () => {
  const governor = new Governor();
  const failWithExcuses = (count) =>
    Array.from({ length: count }, () => {
      if (!governor.isWaiting) governor.excuse();
      return play(governor, [REASONS.largeChange]);
    }).join('');
  expect(runsOf(failWithExcuses(6 + 8 + 3 + 1))).toEqual([6, 8, 3, 1]);
});

test('after a pan that has not paid, pans are ignored for 128 frames or until a frame pays', () => {
  const governor = new Governor();
  governor.pannedInVain();
  let frames = 0;
  for (; !governor.triesPans; frames++) governor.passed(500, REASONS.largeChange);
  expect(frames).toBe(128);
  governor.pannedInVain();
  governor.recorded(undefined);
  expect(governor.triesPans).toBe(true);
});
