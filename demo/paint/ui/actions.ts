import { byId } from '../../shared/dom.ts';
import { COMMANDS } from '../model/commands.ts';
import type { Editor } from '../model/editor.ts';
import { askForNewDrawing } from './file-controls.ts';
import { exportPng } from './files.ts';
import { reportingErrors } from './notice.ts';
import type { Pointer } from './pointer.ts';
import { resizeBrush } from './settings.ts';
import type { View } from './view.ts';

interface Action {
  isEnabled?(): boolean;
  run(): unknown;
}

/** `mod` is Ctrl, or Cmd on a Mac. */
const SHORTCUTS: Record<string, string | undefined> = {
  'mod+z': 'undo',
  'mod+shift+z': 'redo',
  'mod+y': 'redo',
  'mod+o': 'open',
  'mod+s': 'export',
  'mod+a': 'selectAll',
  'mod+d': 'deselect',
  escape: 'deselect',
  delete: 'deleteSelection',
  backspace: 'deleteSelection',
  '+': 'zoomIn',
  '=': 'zoomIn',
  '-': 'zoomOut',
  '0': 'fit',
};

const PAN_KEYS: Record<string, [number, number] | undefined> = {
  arrowleft: [40, 0],
  arrowright: [-40, 0],
  arrowup: [0, 40],
  arrowdown: [0, -40],
};

/** On a layout with another alphabet, a key stands for what is in its place on an English one. */
function latinKeyOf({ key, code }: KeyboardEvent): string {
  const english = { BracketLeft: '[', BracketRight: ']' }[code] ?? /^Key(.)$/.exec(code)?.[1];
  return ((/^[^ -~]$/u.test(key) && english) || key).toLowerCase();
}

function createActions(editor: Editor, view: View): Record<string, Action> {
  const actions: Record<string, Action> = {
    new: { run: () => askForNewDrawing(editor) },
    open: { run: () => byId('picker').click() },
    export: { run: () => exportPng(editor.drawing) },
    undo: { isEnabled: () => editor.history.can('undo'), run: () => editor.travel('undo') },
    redo: { isEnabled: () => editor.history.can('redo'), run: () => editor.travel('redo') },
    zoomIn: { run: () => view.zoomBy(1) },
    zoomOut: { run: () => view.zoomBy(-1) },
    fit: { run: () => view.fit() },
  };
  for (const [name, { isEnabled, run }] of Object.entries(COMMANDS)) {
    actions[name] = { isEnabled: () => isEnabled(editor.drawing), run: () => run(editor) };
  }
  return actions;
}

/** Connects the buttons that have a `data-action`, and the keyboard. */
export function wireActions(
  editor: Editor,
  view: View,
  pointer: Pointer,
  toolKeys: Record<string, () => void>,
): void {
  const actions = createActions(editor, view);
  const isEnabled = (name: string): boolean => actions[name].isEnabled?.() ?? true;
  const perform = (name: string): unknown =>
    isEnabled(name) && !pointer.isDrawing && reportingErrors(actions[name].run);

  for (const button of document.querySelectorAll<HTMLButtonElement>('[data-action]')) {
    const name = button.dataset.action as string;
    const changed = (): boolean => button.toggleAttribute('disabled', !isEnabled(name));
    button.addEventListener('click', () => perform(name));
    editor.listeners.add({ changed });
    changed();
  }

  // After a click, Space and the arrow keys are meant for the drawing. Someone who came by Tab means the control.
  const { canvas } = view.scheduler;
  let hasClicked = false;
  addEventListener('pointerdown', () => {
    hasClicked = true;
  });
  addEventListener('keydown', (event) => {
    if (document.querySelector('dialog[open]')) return;
    const key = latinKeyOf(event);
    const chord = event.ctrlKey || event.metaKey ? `mod+${event.shiftKey ? 'shift+' : ''}${key}` : key;
    if (key === 'tab') hasClicked = false;
    if (hasClicked && (chord === ' ' || PAN_KEYS[chord])) canvas.focus({ preventScroll: true });
    const isOnDrawing = document.activeElement === canvas || document.activeElement === document.body;
    if (chord === 'escape' && pointer.isDrawing) pointer.cancel();
    else if (SHORTCUTS[chord]) perform(SHORTCUTS[chord]);
    else if (toolKeys[chord] && !event.altKey) toolKeys[chord]();
    else if (key === '[' || key === ']') resizeBrush(key === ']' ? 1.25 : 0.8);
    else if (chord === ' ' && isOnDrawing) pointer.isSpaceDown = true;
    else if (PAN_KEYS[chord] && isOnDrawing) view.pan(...PAN_KEYS[chord]);
    else return;
    event.preventDefault();
    pointer.showRing();
  });
  for (const type of ['keyup', 'blur']) {
    addEventListener(type, () => {
      pointer.isSpaceDown = false;
    });
  }
}
