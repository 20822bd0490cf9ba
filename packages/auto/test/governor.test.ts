import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../region/test/model.ts';
import { Governor } from '../src/policy/governor.ts';
import { REASONS } from '../src/policy/reasons.ts';
import { judge } from '../src/policy/verdict.ts';

// A frame is what recording would come to: its calls, its plain cost, what is replayed of it, and why it is full.
const PAYING = { calls: 2000, plain: 20_000, replay: 1000 };
const ALL_NEW = { calls: 2000, plain: 20_000, reason: REASONS.largeChange };
const TRAILS = { calls: 2000, plain: 20_000, reason: REASONS.noClear };
const CHEAP = { calls: 50, plain: 200, replay: 10 };

const verdictOn = ({ calls, plain, extras = 0, replay = 0, reason }, overhead) =>
  judge({ plain, recording: calls / 2, extras, replay }, overhead, reason);

/** Returns a letter for each frame: `.` if it has passed through, `s` if it was sampled, and `R` if recorded. */
function play(governor, frames) {
  return frames
    .map((frame) => {
      const { state } = governor;
      if (state === 'waiting') governor.passed(frame.calls);
      else if (state === 'sampling') governor.sampled(frame.calls, frame.plain - frame.calls / 2);
      else
        governor.recorded(frame.calls, verdictOn(frame, governor.frameOverhead(frame.calls)), frame.isWarmUp);
      return { waiting: '.', sampling: 's', recording: 'R' }[state];
    })
    .join('');
}

function requested() {
  const governor = new Governor();
  governor.request();
  return governor;
}

const times = (count, frame) => Array(count).fill(frame);
const countOf = (letter, history) => history.split(letter).length - 1;

test.each([
  [{ calls: 200, plain: 1000, replay: 499 }, undefined],
  [{ calls: 200, plain: 1000, replay: 501 }, REASONS.largeChange],
  [{ calls: 200, plain: 1000, replay: 100, extras: 401 }, REASONS.costly],
  [{ calls: 200, plain: 500 }, REASONS.cheapFrame],
  [{ calls: 200, plain: 500, reason: REASONS.firstFrame }, REASONS.cheapFrame],
  [{ calls: 200, plain: 1000, reason: REASONS.firstFrame }, REASONS.firstFrame],
  [{ calls: 1, plain: 1, reason: REASONS.noClear }, REASONS.noClear],
])('with an overhead of 400, %o fails for the reason %s', (frame, failure) => {
  expect(verdictOn(frame, 400).failure).toBe(failure);
});

test('a canvas is recorded once the savings that it has missed would pay for an attempt', () => {
  expect(play(new Governor(), times(5, PAYING))).toBe('.sRRR');
  expect(play(new Governor(), times(7, { ...PAYING, calls: 100, plain: 3300 }))).toBe('.ssssRR');
});

test('a canvas that the app asks for is recorded at once, and for a smaller saving', () => {
  const modest = times(40, { calls: 200, plain: 1000, replay: 50 });
  expect(play(requested(), modest)).toBe('R'.repeat(40));
  expect(play(new Governor(), modest)).not.toContain('R');
});

test('cheap frames are never recorded, seldom sampled, and taken up as soon as their calls double', () => {
  const governor = new Governor();
  const history = play(governor, times(990, CHEAP));
  expect([countOf('R', history), countOf('s', history), governor.reason]).toEqual([
    0,
    30,
    REASONS.cheapFrame,
  ]);
  expect(play(governor, [CHEAP, CHEAP, CHEAP, ...times(3, PAYING)]).slice(3)).toBe('.sR');
});

test('an attempt gets three frames that do not pay, and a canvas that has paid gets five', () => {
  expect(play(new Governor(), times(7, ALL_NEW))).toBe('.sRRR..');
  expect(play(new Governor(), [...times(4, PAYING), ...times(7, ALL_NEW)])).toBe('.sRRRRRRR..');
});

test('frames that lose more than the others gain end recording, though they never come in a row', () => {
  const pair = [
    { ...PAYING, replay: 16_000 },
    { ...PAYING, extras: 30_000 },
  ];
  expect(play(requested(), times(5, pair).flat())).toContain('.');
});

test('frames that fill caches may cost anything', () => {
  const warmUp = { ...PAYING, extras: 1e6, isWarmUp: true };
  expect(play(new Governor(), [PAYING, PAYING, warmUp, warmUp, PAYING, PAYING])).toBe('.sRRRR');
});

test('one interruption ends an attempt, and five a run that has paid', () => {
  const interruptionsToEnd = (frames) => {
    const governor = new Governor();
    play(governor, times(frames, PAYING));
    let count = 0;
    for (; governor.state === 'recording'; count++) governor.interrupted(REASONS.clipped);
    return [count, governor.reason];
  };
  expect([2, 3].map(interruptionsToEnd)).toEqual([
    [1, REASONS.clipped],
    [5, REASONS.clipped],
  ]);
});

test('two lone shifts in a row end recording, however much each saves', () => {
  const governor = requested();
  const states = [0, 1].map(() => {
    play(governor, [{ calls: 1, plain: 1e6 }]);
    governor.settledLoneShift();
    return governor.state;
  });
  expect(states).toEqual(['recording', 'waiting']);
});

test('the first frame of an attempt does not replace the reason', () => {
  const governor = requested();
  governor.interrupted(REASONS.clipped);
  play(governor, [{ ...PAYING, reason: REASONS.firstFrame }]);
  expect(governor.reason).toBe(REASONS.clipped);
});

const pasts = fc.array(fc.constantFrom(PAYING, ...times(6, ALL_NEW), TRAILS, CHEAP), {
  maxLength: 300,
  size: 'max',
});

test('whatever came before, frames that pay are recorded within 130, and from then on', () => {
  check(
    fc.property(pasts, (past) => {
      const governor = new Governor();
      play(governor, past);
      expect(play(governor, times(200, PAYING))).toMatch(/^[.s]{0,130}R+$/);
    }),
  );
});

test('whatever came before, attempts on frames that never pay waste a small share of the time', () => {
  check(
    fc.property(pasts, fc.double({ min: 0, max: 2, noNaN: true }), (past, extraShare) => {
      const governor = new Governor();
      const frame = { ...ALL_NEW, extras: extraShare * ALL_NEW.plain };
      play(governor, past);
      const wasted = countOf('R', play(governor, times(5000, frame))) * verdictOn(frame, 2500).loss;
      expect(wasted / (5000 * frame.plain)).toBeLessThan(0.04);
    }),
  );
});
