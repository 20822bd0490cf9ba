import { Entry, Tape } from '@touchup/ink/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, whole } from '../../region/test/model.ts';
import { Keeper } from '../src/frames/keeper.ts';

const upTo = (count, from = 0) => Array.from({ length: count }, (_, i) => from + i);
const numbersOf = ({ tape, head, end }) => [...tape.values.subarray(head, end)];

/** Returns a function that records a frame, with an entry of `size` equal numbers for each of the given ones. */
function recorder(size = 4) {
  const keeper = new Keeper();
  const draft = new Entry(new Tape());
  let shown = [];
  return (numbers) => {
    keeper.expect(shown);
    shown = numbers.map((number) => {
      draft.tape.length = 0;
      draft.tape.append(Array(size).fill(number));
      return keeper.keep(draft.restart(draft.tape, 0, size));
    });
    return shown;
  };
}

test('whatever the frames, each call gets an entry of its own that holds its numbers', () => {
  check(
    fc.property(fc.array(fc.array(whole(0, 9), { maxLength: 30, size: 'max' })), (frames) => {
      const record = recorder(200);
      for (const numbers of frames) {
        const entries = record(numbers);
        expect(new Set(entries).size).toBe(numbers.length);
        expect(entries.map((entry) => `${numbersOf(entry)}`)).toEqual(
          numbers.map((number) => `${Array(200).fill(number)}`),
        );
      }
    }),
  );
});

test('after some calls take the place of others, the rest of the frame is soon used again', () => {
  check(
    fc.property(whole(0, 40), whole(0, 40), whole(0, 40), (at, gone, come) => {
      const record = recorder();
      const before = new Set(record(upTo(400)));
      const after = record(upTo(400).toSpliced(at, gone, ...upTo(come, 1000)));
      const copies = after.filter((entry) => !before.has(entry));
      expect(copies.length).toBeLessThanOrEqual(gone === come ? come : 3 * Math.max(gone, come));
    }),
  );
});

test('the numbers of entries that have gone do not pile up', () => {
  const record = recorder(100);
  const lengths = upTo(500).map(
    (frame) => record([...upTo(50), ...upTo(50, 100 * (frame + 1))])[0].tape.length,
  );
  expect(Math.max(...lengths)).toBeLessThan(4 * 100 * 100);
});
