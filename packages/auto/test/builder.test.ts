import { DisplayItem, OpBuffer } from '@touchup/ink/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, whole } from '../../region/test/model.ts';
import { DisplayListBuilder } from '../src/display-list/builder.ts';

const upTo = (count, from = 0) => Array.from({ length: count }, (_, i) => from + i);
const numbersOf = ({ buffer, head, end }) => [...buffer.values.subarray(head, end)];

/** Returns a function that records a frame, with an item of `size` equal numbers for each of the given ones. */
function recorder(size = 4) {
  const builder = new DisplayListBuilder({ width: 9, height: 9 });
  const draft = new DisplayItem(new OpBuffer());
  return (numbers) => {
    for (const number of numbers) {
      draft.buffer.length = 0;
      draft.buffer.append(Array(size).fill(number));
      builder.add(draft.restart(draft.buffer, 0, size));
    }
    const { items } = builder.list;
    builder.next();
    return items;
  };
}

test('whatever the frames, each call gets an item of its own that holds its numbers', () => {
  check(
    fc.property(fc.array(fc.array(whole(0, 9), { maxLength: 30, size: 'max' })), (frames) => {
      const record = recorder(200);
      for (const numbers of frames) {
        const items = record(numbers);
        expect(new Set(items).size).toBe(numbers.length);
        expect(items.map((item) => `${numbersOf(item)}`)).toEqual(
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
      const copies = after.filter((item) => !before.has(item));
      expect(copies.length).toBeLessThanOrEqual(gone === come ? come : 3 * Math.max(gone, come));
    }),
  );
});

test('the numbers of items that have gone do not pile up', () => {
  const record = recorder(100);
  const lengths = upTo(500).map(
    (frame) => record([...upTo(50), ...upTo(50, 100 * (frame + 1))])[0].buffer.length,
  );
  expect(Math.max(...lengths)).toBeLessThan(4 * 100 * 100);
});
