import { expect, test } from 'vitest';
import { seeded } from '../../e2e/kit/random.ts';
import { COMMANDS } from '../paint/model/commands.ts';
import { blankDrawing } from '../paint/model/drawing.ts';
import { Editor } from '../paint/model/editor.ts';
import { DRAWING_KEY, decodeDrawing, encodeDrawing, encodeTile, tilesOf } from '../paint/model/format.ts';
import { toPixels } from '../paint/model/surface.ts';
import { press, use } from './gestures.ts';
import { PixelModel } from './pixel-model.ts';

function savedAndLoaded(drawing) {
  const tiles = [...tilesOf(drawing)].map(([key, tile]) => [key, encodeTile(tile)]);
  return decodeDrawing(structuredClone(new Map([[DRAWING_KEY, encodeDrawing(drawing, 'id')], ...tiles])));
}

function straightColors({ layers, width, height }, index) {
  const { data } = toPixels(layers[index].surface, width, height);
  return Array.from({ length: width * height }, (_, pixel) => [...data.subarray(4 * pixel, 4 * pixel + 4)]);
}

const premultiplied = ([r, g, b, a]) => [(r * a) / 255, (g * a) / 255, (b * a) / 255, a];

// Each crosses the border between two tiles.
test.each([
  [1, 270, 6],
  [2, 6, 270],
  [3, 262, 8],
  [4, 8, 262],
])('random editing agrees with a model of each pixel (seed %i)', (seed, width, height) => {
  const { whole, pick, chance } = seeded(seed);
  const model = new PixelModel(width, height);
  let editor = new Editor(blankDrawing({ width, height }));
  COMMANDS.addLayer.run(editor);
  editor = new Editor(editor.drawing);

  const along = (side) => whole(Math.max(0, side - 40), side - 1);
  const point = () => [along(width), along(height)];
  const step = (side) => whole(-1, 1) * whole(0, Math.min(side + 2, 45));
  const ink = () => ({ color: [whole(0, 255), whole(0, 255), whole(0, 255)], opacity: pick([1, 1, 0.4]) });
  const similar = (at, tolerance) =>
    model.similar(at, tolerance, straightColors(editor.drawing, model.state.active));
  const run = (name) => COMMANDS[name].isEnabled(editor.drawing) && COMMANDS[name].run(editor);

  const edits = {
    paint(at = point(), settings = { ...ink(), size: whole(1, 16) }) {
      use(editor, 'brush', [at], settings);
      model.dab(at, settings, settings.color);
    },
    erase(at = point(), settings = { ...ink(), size: whole(4, 30) }) {
      use(editor, 'eraser', [at], settings);
      model.dab(at, settings);
    },
    fill(at = point(), settings = { ...ink(), tolerance: pick([0, 64]) }) {
      model.fill(at, similar(at, settings.tolerance), settings);
      use(editor, 'fill', [at], settings);
    },
    select(from = point(), to = point(), combine = pick(['replace', 'replace', 'union', 'subtract'])) {
      use(editor, 'selectRectangle', [from, to], { combine });
      const isBetween = (value, axis) => value >= from[axis] !== value >= to[axis];
      model.select(
        model.all.filter((pixel) => model.pointOf(pixel).every(isBetween)),
        combine,
      );
    },
    wand(at = point()) {
      const core = similar(at, 64);
      use(editor, 'wand', [at]);
      // It may add a soft edge of up to two pixels.
      const reach = [-2, -1, 0, 1, 2].flatMap((dy, _, steps) => steps.map((dx) => [dx, dy]));
      const isEdge = (pixel) =>
        editor.drawing.selection.containsPoint(...model.pointOf(pixel)) &&
        model.around(pixel, reach).some((near) => core.has(near));
      model.select(
        model.all.filter((pixel) => core.has(pixel) || isEdge(pixel)),
        'replace',
      );
    },
    move(dx = step(width), dy = step(height)) {
      use(editor, 'move', [
        [0, 0],
        [step(width), step(height)],
        [dx, dy],
      ]);
      if (dx !== 0 || dy !== 0) model.move(dx, dy);
    },
    deselect: () => [run('deselect'), model.select([], 'replace')],
    delete: () => [run('deleteSelection'), model.deleteSelection()],
  };
  const others = {
    undo: () => [editor.travel('undo'), model.travel('undo')],
    redo: () => [editor.travel('redo'), model.travel('redo')],
    escape: () => [press(editor, pick(['move', 'brush', 'lasso']), [point(), point()]), editor.cancel()],
    chooseLayer(active = whole(0, 1)) {
      editor.change({ activeId: editor.drawing.layers[active].id });
      model.set({ active });
    },
    reload() {
      const loaded = savedAndLoaded(editor.drawing);
      // Saving alone changes nothing.
      if (chance(0.6)) return;
      editor = new Editor(loaded);
      model.reload();
    },
  };

  const names = [...Object.keys({ ...edits, ...others }), 'paint', 'paint', 'move', 'move', 'move', 'undo'];
  for (let turn = 0; turn < 250; turn++) {
    const [name, before] = [pick(names), model.state];
    (edits[name] ?? others[name])();
    const layers = [0, 1].map((index) => straightColors(editor.drawing, index).map(premultiplied));
    const expected = model.state.layers.flat(2);
    const worst = layers.flat(2).reduce((most, value, i) => Math.max(most, Math.abs(value - expected[i])), 0);
    const { selection } = editor.drawing;
    expect(worst, `turn ${turn}: ${name}`).toBeLessThan(2);
    expect(selection.area, `turn ${turn}: ${name}`).toBe(model.state.selection.length);
    expect(model.state.selection.every(([x, y]) => selection.containsPoint(x, y))).toBe(true);
    // The model goes on from the rounded values, so that rounding does not add up.
    model.set({ layers });
    if (name in edits) model.commit(before);
    expect(editor.history.can('redo'), `turn ${turn}: ${name}`).toBe(model.history.redo.length > 0);
  }
});
