// Which differences count. The same on real pages is in e2e/diff/verdicts.spec.ts.
import { expect, test } from 'vitest';
import { rect } from '../../region/test/model.ts';
import { findChanges } from '../src/index.ts';
import { comparator } from '../src/vitest.ts';
import { filled, painted } from './images.ts';
import { page, paragraphs, pictureOf, space, strokes } from './pages.ts';

const grey = (level) => [level, level, level, 255];
const white = filled(120, 80);
const kindsOf = (before, after, options) =>
  findChanges(before, after, options).changes.map(({ kind }) => kind);

const bevel = (upper, lower) => pictureOf(120, 80, (_, y) => grey({ 40: upper, 41: lower }[y] ?? 255));

/** A dark box at 20,20 of 80×40 with round corners. */
const rounded = (radius) =>
  pictureOf(120, 80, (x, y) => {
    const [dx, dy] = [Math.abs(x - 59.5) - 40, Math.abs(y - 39.5) - 20].map((d) => Math.max(0, d + radius));
    return grey(255 - Math.round(200 * Math.min(1, Math.max(0, radius + 0.5 - Math.hypot(dx, dy)))));
  });

test.each([
  ['two levels all over', white, filled(120, 80, grey(253))],
  ['a few weak pixels on a curve', rounded(8), rounded(8.2)],
])('%s pass', (_, before, after) => {
  expect(before.data.equals(after.data)).toBe(false);
  expect(findChanges(before, after)).toEqual({ same: true, changes: [] });
});

test.each([
  ['three levels all over', white, filled(120, 80, grey(252))],
  ['a pale line', white, painted(white, [[0, 40, 120, 1]], grey(245))],
  ['one strong pixel', white, painted(white, [[9, 9, 1, 1]], grey(200))],
  ['text in another grey', strokes(0), strokes(0, () => ({ ink: 12 }))],
  ['another radius', rounded(8), rounded(6)],
])('%s is a change, even with allowRedrawn', (_, before, after) => {
  expect(findChanges(before, after, { allowRedrawn: true }).same).toBe(false);
});

test('a long line is no noise, though its two sides cancel', () => {
  expect(findChanges(bevel(120, 200), bevel(130, 190)).same).toBe(false);
});

test('a threshold forgives all within it, and includeAA counts every edge', () => {
  expect(
    findChanges(
      strokes(0),
      strokes(0, () => ({ ink: 12 })),
      { threshold: 0.1 },
    ).same,
  ).toBe(true);
  expect(findChanges(rounded(8), rounded(8.2), { includeAA: true }).same).toBe(false);
});

test('corners are told as their box, and a sliver as its word', () => {
  const boundsOf = (before, after) => findChanges(before, after).changes.map(({ after }) => after.bounds);
  expect(boundsOf(rounded(8), rounded(6))).toEqual([rect(20, 20, 80, 40)]);
  const text = strokes(0, () => ({ gap: 3 }));
  expect(boundsOf(text, painted(text, [[56, 27, 2, 3]], grey(255)))).toEqual([rect(46, 25, 23, 10)]);
});

test('other anti-aliasing all over is one change, which allowRedrawn lets pass', () => {
  const pair = [strokes(0), strokes(0.25)];
  expect(findChanges(...pair)).toMatchObject({ same: false, changes: [{ kind: 'redrawn' }] });
  expect(findChanges(...pair, { allowRedrawn: true }).same).toBe(true);
});

test('what stands out from a redrawing is still listed', () => {
  const edited = strokes(0.25, (word) => (word === 8 ? { gap: 8 } : {}));
  const { same, changes } = findChanges(strokes(0), edited, { allowRedrawn: true });
  expect([same, changes.map(({ kind }) => kind)]).toEqual([false, ['changed', 'redrawn']]);
  expect(changes[0].after.containsPoint(97, 30)).toBe(true);
});

test('text in another grey is no part of a redrawing', () => {
  const paler = strokes(0.25, (word) => (word < 12 ? { ink: 40 } : {}));
  expect(findChanges(strokes(0), paler, { allowRedrawn: true }).same).toBe(false);
});

test('a button that fades is told by its fill, and not by its label', () => {
  const button = (fill, label) =>
    painted(painted(white, [[20, 20, 80, 30]], grey(fill)), [[30, 30, 40, 3]], grey(label));
  expect(findChanges(button(100, 250), button(90, 210)).changes).toMatchObject([
    { from: '#646464', to: '#5a5a5a' },
  ]);
});

test('new text on a faint tint is no recolouring from the one to the other', () => {
  const tinted = painted(filled(300, 200, grey(240)), [[50, 50, 2, 9]]);
  expect(kindsOf(filled(300, 200), tinted)).not.toContain('recolored');
});

test('an only that misses the picture is refused', () => {
  expect(() => findChanges(white, white, { only: rect(500, 0, 9, 9) })).toThrow(
    'which is 120×80: got 500,0,9,9',
  );
});

test('while Vitest waits for a stable picture, maxMove excuses nothing', () => {
  const shots = [0, 1].map((by) => page([space(by), ...paragraphs(3)], { height: 150 }));
  const [reference, actual] = shots.map(({ data, ...metadata }) => ({ data, metadata }));
  const passes = (createDiff) => comparator(reference, actual, { maxMove: 1, createDiff }).pass;
  expect([passes(true), passes(false)]).toEqual([true, false]);
});
