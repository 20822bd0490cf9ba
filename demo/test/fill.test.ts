import { expect, test } from 'vitest';
import { COMMANDS } from '../paint/model/commands.ts';
import { activeLayer, blankDrawing, colorAt } from '../paint/model/drawing.ts';
import { Editor } from '../paint/model/editor.ts';
import { createTile, toPixels } from '../paint/model/surface.ts';
import { use } from './gestures.ts';

const [WIDTH, HEIGHT] = [300, 200];
const GREEN = { color: [0, 128, 0] };
const ACROSS = [
  [40, 30],
  [280, 170],
];
const bytesOf = ({ drawing }) => toPixels(activeLayer(drawing).surface, WIDTH, HEIGHT).data;

function newEditor(hasClearLayer) {
  const editor = new Editor(blankDrawing({ width: WIDTH, height: HEIGHT }));
  if (hasClearLayer) COMMANDS.addLayer.run(editor);
  return editor;
}

test('what is erased is the same as what was never painted', () => {
  const editor = newEditor(true);
  use(editor, 'brush', ACROSS, { color: [255, 0, 0] });
  use(editor, 'eraser', ACROSS, { size: 20 });
  expect(bytesOf(editor).some(Boolean)).toBe(false);
});

test('the bucket and the wand see no erased paint that an earlier release has saved', () => {
  const editor = newEditor(true);
  activeLayer(editor.drawing).surface.set(1, createTile([255, 0, 0, 0]));
  use(editor, 'wand', [[9, 9]]);
  expect(editor.drawing.selection.area).toBe(WIDTH * HEIGHT);
  use(editor, 'fill', [[9, 9]], GREEN);
  expect([...new Set(new Uint32Array(bytesOf(editor).buffer))]).toEqual([0xff008000]);
});

test.each([false, true].flatMap((isClear) => [0, 64, 200].map((tolerance) => [isClear, tolerance])))(
  'a fill meets an outline as if it had been there first (clear layer %s, tolerance %i)',
  (isClear, tolerance) => {
    const [filled, underneath, unfilled] = [0, 1, 2].map(() => newEditor(isClear));
    use(underneath, 'fill', [[160, 100]], GREEN);
    for (const editor of [filled, underneath, unfilled]) use(editor, 'ellipse', ACROSS, { size: 4 });
    use(filled, 'fill', [[160, 100]], { ...GREEN, tolerance });
    let worst = 0;
    for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
      const point = { x: pixel % WIDTH, y: Math.floor(pixel / WIDTH) };
      const isInside = Math.hypot((point.x + 0.5 - 160) / 120, (point.y + 0.5 - 100) / 70) < 1;
      const expected = colorAt((isInside ? underneath : unfilled).drawing, point);
      const differences = [...colorAt(filled.drawing, point)].map((value, i) =>
        Math.abs(value - expected[i]),
      );
      worst = Math.max(worst, ...differences);
    }
    expect(worst).toBeLessThanOrEqual(2);
  },
);

test('a fill leaves a crisp outline and what is beyond it alone', () => {
  const editor = newEditor(false);
  use(editor, 'rectangle', ACROSS, { size: 1, color: [128, 128, 128] });
  const before = bytesOf(editor);
  use(editor, 'fill', [[160, 100]], GREEN);
  const changes = [...bytesOf(editor)].map((byte, at) => `${before[at]} ${byte}`);
  expect([...new Set(changes)].sort()).toEqual(['128 128', '255 0', '255 128', '255 255']);
});
