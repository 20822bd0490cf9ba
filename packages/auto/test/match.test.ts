import { DEFAULT_EFFECTS, DEFAULT_PEN, DisplayItem, OpBuffer } from '@touchup/ink/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, whole } from '../../region/test/model.ts';
import { areEqual, hashOf } from '../src/display-list/equal.ts';
import { matchItems, UNMATCHED } from '../src/display-list/match.ts';

/** A frame with one item for each number. Equal numbers give equal items. */
function frameOf(numbers, changes = {}) {
  return numbers.map((number) => {
    const item = new DisplayItem(new OpBuffer(4));
    item.buffer.append([1, 1, 0, number]);
    return Object.assign(item, { start: 4, end: 4 }, changes);
  });
}

const match = (before, after) => [...matchItems(frameOf(before), frameOf(after), areEqual, hashOf)];
const unmatched = (before, after) => after.filter((_, i) => match(before, after)[i] === UNMATCHED);
const upTo = (count) => [...Array(count).keys()];

test('whatever the frames, matched items are equal and in the same order in both', () => {
  const frame = (kinds) => fc.array(whole(0, kinds), { maxLength: 60, size: 'max' });
  const pair = fc.constantFrom(2, 10, 80).chain((kinds) => fc.tuple(frame(kinds), frame(kinds)));
  check(
    fc.property(pair, ([before, after]) => {
      const pairs = [...match(before, after).entries()].filter(([, old]) => old !== UNMATCHED);
      expect(pairs.map(([, old]) => before[old])).toEqual(pairs.map(([fresh]) => after[fresh]));
      expect(pairs.every(([, old], i) => i === 0 || old > pairs[i - 1][1])).toBe(true);
    }),
  );
});

test('matches that are known beforehand are completed, and put in order', () => {
  const known = Int32Array.of(3, UNMATCHED, 1, UNMATCHED, UNMATCHED);
  const matches = matchItems(frameOf([0, 1, 2, 3, 4]), frameOf([3, 0, 1, 2, 9]), areEqual, hashOf, known);
  expect([...matches]).toEqual([UNMATCHED, 0, 1, 2, UNMATCHED]);
});

test('an equal frame matches item for item, repeats included', () => {
  check(
    fc.property(
      fc.array(whole(0, 3)),
      (frame) => void expect(match(frame, frame)).toEqual(upTo(frame.length)),
    ),
  );
});

test('where some items take the place of others, only they are unmatched', () => {
  check(
    fc.property(whole(0, 40), whole(0, 12), whole(0, 12), (at, gone, come) => {
      const fresh = upTo(come).map((i) => 100 + i);
      expect(unmatched(upTo(40), upTo(40).toSpliced(at, gone, ...fresh))).toEqual(fresh);
    }),
  );
});

test('an item that changes places costs one match, however far it goes', () => {
  check(
    fc.property(whole(0, 59), whole(0, 59), (from, to) => {
      const after = upTo(60).toSpliced(from, 1).toSpliced(to, 0, from);
      expect(unmatched(upTo(60), after).length).toBe(from === to ? 0 : 1);
    }),
  );
});

test.each([
  ['reversed', (frame) => frame.toReversed(), {}],
  ['all new', (frame) => frame.map((number) => -1 - number), {}],
  ['all of one hash, and none equal', (frame) => frame.fill(0), { call: 'stroke' }],
])('a frame that is %s takes a few comparisons for each item', (_, change, changes) => {
  const numbers = upTo(5000);
  const after = frameOf(change(numbers), changes);
  const before = frameOf(numbers);
  let comparisons = 0;
  matchItems(before, after, (a, b) => ++comparisons && areEqual(a, b), hashOf);
  expect(comparisons).toBeGreaterThan(0);
  expect(comparisons).toBeLessThan(10 * numbers.length);
});

function clipOf(number, changes = {}) {
  const buffer = new OpBuffer();
  buffer.append([number]);
  return { buffer, start: 0, end: 1, rule: 'nonzero', token: buffer, ...changes };
}

const OTHER_VALUES = { string: 'other', number: 7, boolean: true };
const eachField = (part, defaults) =>
  Object.entries(defaults).map(([name, value]) => {
    const other = { lineDash: [1], shadowColor: { value: 'red' }, imageSmoothingEnabled: false }[name];
    return [name, () => ({ [part]: { ...defaults, [name]: other ?? OTHER_VALUES[typeof value] } })];
  });

test.each([
  ['call', () => ({ call: 'stroke' })],
  ['paint', () => ({ paintId: 'red' })],
  ['content', () => ({ contentId: 3 })],
  ['text style', () => ({ text: { key: 'bold' } })],
  ['split between arguments and program', () => ({ start: 3 })],
  ['clip', () => ({ clip: clipOf(2) })],
  ['rule of the clip', () => ({ clip: clipOf(1, { rule: 'evenodd' }) })],
  ['path of the clip', () => ({ clip: clipOf(1, { pathId: 5 }) })],
  ['outer clip', () => ({ clip: clipOf(1, { outer: clipOf(1) }) })],
  ...eachField('pen', DEFAULT_PEN),
  ...eachField('effects', DEFAULT_EFFECTS),
])('items are told apart by their %s', (_, changes) => {
  const [plain, first, second] = [{}, changes(), changes()].map(
    (each) => frameOf([1], { clip: clipOf(1), ...each })[0],
  );
  expect([areEqual(plain, first), areEqual(first, plain), areEqual(first, second)]).toEqual([
    false,
    false,
    true,
  ]);
  expect(hashOf(first)).toBe(hashOf(second));
});

test('an item with a NaN equals itself', () => {
  expect(match([NaN, 1], [NaN, 1])).toEqual([0, 1]);
});
