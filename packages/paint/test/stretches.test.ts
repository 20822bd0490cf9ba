import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../region/test/model.ts';
import { stretchesOf } from '../src/surface/stretches.ts';

const KINDS = {
  text: { side: 20, isPortable: false, weight: 1 },
  dot: { side: 20, isPortable: true, weight: 1 },
  grid: { side: 1000, isPortable: true, weight: 9 },
  unseen: { side: 20, isPortable: true, weight: 0 },
};
const drawingsOf = (kinds) =>
  kinds.map((kind, serial) => ({
    kind,
    serial,
    ...KINDS[kind],
    left: 0,
    top: 0,
    right: KINDS[kind].side,
    bottom: KINDS[kind].side,
  }));
const spell = (kinds) =>
  stretchesOf(drawingsOf(kinds.split(' '))).map(({ isAside, drawings }) => [
    isAside,
    drawings.map(({ kind }) => kind).join(' '),
  ]);

test('whatever inks is drawn once and in order, and never aside if it needs the page', () => {
  check(
    fc.property(fc.array(fc.constantFrom(...Object.keys(KINDS)), { maxLength: 20 }), (kinds) => {
      const drawings = drawingsOf(kinds);
      const stretches = stretchesOf(drawings);
      const inks = ({ weight }) => weight > 0;
      expect(stretches.flatMap((each) => each.drawings).filter(inks)).toEqual(drawings.filter(inks));
      expect(
        stretches.some((each) => each.isAside && each.drawings.some(({ isPortable }) => !isPortable)),
      ).toBe(false);
    }),
  );
});

test('a large drawing between texts goes aside, and what is unseen goes along into each stretch', () => {
  expect(spell('unseen text dot text grid dot text')).toEqual([
    [false, 'unseen text dot text'],
    [true, 'unseen grid dot'],
    [false, 'unseen text'],
  ]);
});
