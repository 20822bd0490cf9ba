import { Region } from 'touchup';
import { expect, test } from 'vitest';
import { COMMANDS } from '../paint/model/commands.ts';
import { blankDrawing, colorAt } from '../paint/model/drawing.ts';
import { Editor } from '../paint/model/editor.ts';
import { History } from '../paint/model/history.ts';

const size = { width: 1024, height: 1024 };

function paint(editor, rect, grey) {
  editor.edit.ink(Region.fromRect({ x: 0, y: 0, ...rect }), { color: [grey, grey, grey], opacity: 1 });
  editor.commit();
}

test('a step keeps the pixels that changed, and an edit that changes none is no step', () => {
  const editor = new Editor(blankDrawing(size));
  paint(editor, size, 255);
  expect(editor.history.can('undo')).toBe(false);
  paint(editor, { width: 1024, height: 2 }, 0);
  expect(editor.history.bytes / (1024 * 2 * 4)).toBeCloseTo(1.1, 1);
});

test('the oldest steps go when the budget is spent', () => {
  const editor = new Editor(blankDrawing(size), new History(1_000_000));
  for (let grey = 1; grey <= 10; grey++) paint(editor, { width: 256, height: 256 }, grey);
  expect(editor.history.bytes).toBeLessThanOrEqual(1_000_000);
  while (editor.history.can('undo')) editor.travel('undo');
  expect([...colorAt(editor.drawing, { x: 0, y: 0 })]).toEqual([7, 7, 7, 255]);
});

test('a removed layer counts against the budget until it is brought back', () => {
  const editor = new Editor(blankDrawing(size));
  COMMANDS.addLayer.run(editor);
  paint(editor, size, 0);
  const megabytes = () => Math.round(editor.history.bytes / 2 ** 20);
  COMMANDS.removeLayer.run(editor);
  expect(megabytes()).toBe(8);
  editor.travel('undo');
  expect(megabytes()).toBe(4);
});

test('a replaced drawing comes back, even one larger than the budget', () => {
  const editor = new Editor(blankDrawing(size), new History(1_000_000));
  paint(editor, size, 9);
  editor.change(blankDrawing({ width: 8, height: 8 }));
  editor.travel('undo');
  expect([...colorAt(editor.drawing, { x: 900, y: 900 })]).toEqual([9, 9, 9, 255]);
});
