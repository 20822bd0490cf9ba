import { expect, test } from 'vitest';
import { rectangleOf } from '../src/bounds/rectangle.ts';
import { DisplayItem } from '../src/recording/display-item.ts';
import {
  ARC,
  CLOSE,
  LINE,
  MOVE,
  OpBuffer,
  RECT,
  ROTATE,
  SCALE,
  TRANSLATE,
} from '../src/recording/op-buffer.ts';
import { createClip } from '../src/recording/state.ts';

function bufferOf(numbers) {
  const buffer = new OpBuffer();
  buffer.append(numbers);
  return buffer;
}

function itemOf(call, args, ops) {
  const buffer = bufferOf([1, 1, 0, ...args, ...ops]);
  return Object.assign(new DisplayItem(buffer).restart(buffer, 0, 3 + args.length), { call });
}

const edgesOf = (box) => box && [box.left, box.top, box.right, box.bottom];
const SIDES = [MOVE, 1, 2, LINE, 1, 6, LINE, 4, 6, LINE, 4, 2];

test.each([
  ['a rect', [RECT, 1, 2, 3, 4], [1, 2, 4, 6]],
  ['a closed one, drawn backwards', [RECT, 4, 6, -3, -4, CLOSE], [1, 2, 4, 6]],
  ['one under transforms', [TRANSLATE, 10, 0, SCALE, -2, 1, RECT, 1, 2, 3, 4], [2, 2, 8, 6]],
  ['three sides', SIDES, [1, 2, 4, 6]],
  ['four sides', [...SIDES, LINE, 1, 2, CLOSE], [1, 2, 4, 6]],
  ['a fourth side that goes elsewhere', [...SIDES, LINE, 0, 2], undefined],
  ['five sides', [...SIDES, LINE, 1, 2, LINE, 9, 9], undefined],
  ['a bow tie', [MOVE, 1, 2, LINE, 4, 6, LINE, 1, 6, LINE, 4, 2], undefined],
  ['two rects', [RECT, 1, 2, 3, 4, RECT, 1, 2, 3, 4], undefined],
  ['a rect and a line', [RECT, 1, 2, 3, 4, LINE, 1, 2], undefined],
  ['a turned rect', [ROTATE, 0.1, RECT, 1, 2, 3, 4], undefined],
  ['a flattened one', [RECT, 1, 2, 3, 4, SCALE, 0, 1], undefined],
  ['one with a NaN', [RECT, 1, 2, NaN, 4], undefined],
  ['one from far away', [TRANSLATE, 1e7, 0, RECT, -1e7, 2, 3, 4], undefined],
  ['a circle', [ARC, 0, 0, 9, 0, 7, 0], undefined],
  ['no path', [], undefined],
])('as a fill and as a clip, %s', (_, ops, edges) => {
  const shapes = [itemOf('fill', [0], ops), createClip(bufferOf(ops), undefined, 'nonzero')];
  expect(shapes.map(rectangleOf).map(edgesOf)).toEqual([edges, edges]);
});

test('of the calls that take a rectangle, those that fill it are one', () => {
  const calls = ['fillRect', 'clearRect', 'strokeRect', 'drawImage'];
  const found = calls.map((call) => edgesOf(rectangleOf(itemOf(call, [1, 2, 3, 4], [SCALE, 2, 2]))));
  expect(found).toEqual([[2, 4, 8, 12], [2, 4, 8, 12], undefined, undefined]);
});

test('a fill is none after a later transform, and nor is a Path2D that is known only by its id', () => {
  expect(rectangleOf(itemOf('fill', [0], [RECT, 1, 2, 3, 4, ROTATE, 1]))).toBeUndefined();
  expect(
    rectangleOf(Object.assign(itemOf('fill', [0], [RECT, 1, 2, 3, 4]), { contentId: 7 })),
  ).toBeUndefined();
});
