import { byId } from '../shared/dom.ts';
import { Header } from '../shared/header.ts';
import { clamp } from '../shared/math.ts';
import { blankDrawing, type Drawing } from './model/drawing.ts';
import { Editor } from './model/editor.ts';
import { wireActions } from './ui/actions.ts';
import { Autosave } from './ui/autosave.ts';
import { wireFileControls } from './ui/file-controls.ts';
import { hintAtFloating, hintAtScrolling } from './ui/hints.ts';
import { wireLayersPanel } from './ui/layers-panel.ts';
import { messageOf, notify } from './ui/notice.ts';
import { Pointer } from './ui/pointer.ts';
import { wireSliders } from './ui/settings.ts';
import { Store } from './ui/store.ts';
import { buildToolbox } from './ui/toolbox.ts';
import { View } from './ui/view.ts';

const header = new Header('Paint');
const canvas = byId<HTMLCanvasElement>('canvas');
const toolKeys = buildToolbox();
const store = new Store();

/** Fills the canvas at 100%, but for a margin. */
function firstDrawing(): Drawing {
  const side = (css: number): number => clamp(Math.floor((css * 0.94 * devicePixelRatio) / 8) * 8, 64, 4096);
  return blankDrawing({ width: side(canvas.clientWidth), height: side(canvas.clientHeight) });
}

const saved = await store.load().catch((error) => {
  notify('storage', `The saved drawing could not be read, and is left as it is. ${messageOf(error)}`);
});
const editor = new Editor(saved ?? firstDrawing());
const view = new View(canvas, editor, header.report);
header.watch(view.scheduler);
Object.assign(window, { editor, view });

view.onZoom = () => {
  const { width, height } = editor.drawing;
  byId('zoom').value = `${Math.round(view.zoom * 100)}%`;
  byId('dimensions').textContent = `${width}×${height}`;
};
view.onZoom();

new Autosave(editor, store);
wireActions(editor, view, new Pointer(editor, view), toolKeys);
wireFileControls(editor);
wireLayersPanel(editor);
wireSliders();
hintAtFloating(editor);
hintAtScrolling();
