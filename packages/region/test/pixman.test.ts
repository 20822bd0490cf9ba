import { expect, test } from 'vitest';
import { loadPixman, toBoxes } from '../../../scripts/pixman.ts';
import { Region } from '../src/index.ts';
import { scatter } from './model.ts';

const pixman = loadPixman();

// A contributor's machine may lack the library; CI may not.
test.skipIf(!pixman && !process.env.CI).each([
  [1, 40, 200],
  [10, 80, 200],
  [100, 300, 20],
  [1000, 1500, 2],
  [10_000, 1000, 1],
])('%i rects over %i px give the same rectangles as pixman', (count, side, rounds) => {
  for (let round = 0; round < rounds; round++) {
    const inputs = [1, 2].map((n) =>
      scatter(count, round * 7919 + n * 104729, { width: side, height: side }),
    );
    const [a, b] = inputs.map((rects) => Region.fromRects(rects));
    const [nativeA, nativeB] = inputs.map((rects) => pixman.fromBoxes(toBoxes(rects)));
    const onlyA = pixman.subtract(nativeA, nativeB);
    const onlyB = pixman.subtract(nativeB, nativeA);
    const pairs = [
      [a, nativeA],
      [b, nativeB],
      [a.union(b), pixman.union(nativeA, nativeB)],
      [a.intersect(b), pixman.intersect(nativeA, nativeB)],
      [a.subtract(b), onlyA],
      [b.subtract(a), onlyB],
      [a.xor(b), pixman.union(onlyA, onlyB)],
    ];
    // Lists are compared because pixman's own equality tells empty regions apart.
    for (const [ours, theirs] of pairs) {
      expect(JSON.stringify([...ours])).toBe(JSON.stringify(pixman.rectsOf(theirs)));
      pixman.free(theirs);
    }
  }
});
