import { COMMANDS } from '../../demo/paint/model/commands.ts';
import { blankDrawing, paintable } from '../../demo/paint/model/drawing.ts';
import { Editor } from '../../demo/paint/model/editor.ts';
import { type Settings, TOOLS } from '../../demo/paint/model/tools.ts';
import { View } from '../../demo/paint/ui/view.ts';
import { addCanvas, type Contender } from './contenders.ts';

const SETTINGS: Settings = { color: [20, 30, 40], size: 24, opacity: 0.8, tolerance: 0, combine: 'replace' };
const STEP = 8;
const STEPS_PER_STROKE = 100;

/** The paint app, with four layers that are painted all over. A frame is one step of the brush. */
export function brush(side: number, isFitted: boolean): Contender {
  const editor = new Editor(blankDrawing({ width: side, height: side }));
  for (let layer = 1; layer < 4; layer++) {
    COMMANDS.addLayer.run(editor);
    editor.edit.ink(paintable(editor.drawing), { color: [layer * 60, 200, 250], opacity: 0.3 });
  }
  editor.commit();
  const view = new View(addCanvas(1), editor);
  while (!isFitted && view.zoom < 1) view.zoomBy(1);
  view.scheduler.flush();

  let steps = 0;
  const sample = (step: number, stroke: number) => ({
    x: side / 2 - 400 + step * STEP,
    y: side / 2 - 400 + ((stroke * 37) % 800) + 30 * Math.sin(step / 8),
    pressure: 1,
    isConstrained: false,
  });
  let gesture = TOOLS.brush(editor, SETTINGS, sample(0, 0));
  function frame(): void {
    const [step, stroke] = [++steps % STEPS_PER_STROKE, Math.floor(steps / STEPS_PER_STROKE)];
    if (step === 0) {
      editor.commit();
      gesture = TOOLS.brush(editor, SETTINGS, sample(0, stroke));
    } else gesture.move?.([sample(step, stroke)]);
    view.scheduler.flush();
  }
  return { canvas: view.scheduler.canvas, frame, repaintAll() {} };
}
