// What the buttons do to layers and to the selection. Each is one undo step.
import { Region } from 'touchup';
import {
  activeFloating,
  activeLayer,
  anchored,
  boundsOf,
  createLayer,
  type Drawing,
  type Layer,
  landingOf,
  MAX_LAYERS,
  whyUnseen,
} from './drawing.ts';
import type { Editor } from './editor.ts';

export interface Command {
  isEnabled(drawing: Drawing): boolean;
  run(editor: Editor): void;
}

/** How far grow and shrink go, in pixels. */
const SELECTION_STEP = 2;

const activeIndex = (drawing: Drawing): number => drawing.layers.indexOf(activeLayer(drawing));
const hasSelection = ({ selection }: Drawing): boolean => !selection.isEmpty;

export function withLayer({ layers }: Drawing, id: string, changes: Partial<Layer>): Partial<Drawing> {
  return { layers: layers.map((layer) => (layer.id === id ? { ...layer, ...changes } : layer)) };
}

function command(change: (drawing: Drawing) => Partial<Drawing>, isEnabled: Command['isEnabled']): Command {
  return { isEnabled, run: (editor) => editor.change(change(editor.drawing)) };
}

function reselect(
  change: (selection: Region, all: Region) => Region,
  isEnabled: Command['isEnabled'],
): Command {
  return command((drawing) => {
    const all = Region.fromRect(boundsOf(drawing));
    return { floating: undefined, selection: change(anchored(drawing).selection, all).intersect(all) };
  }, isEnabled);
}

/** Whatever floats goes on floating. Anchored, it would take the paint under it along when it is next moved. */
function inflateSelection(by: number): Command {
  return command((drawing) => {
    const selection = drawing.selection.inflate(by);
    return { selection: drawing.floating ? selection : selection.intersect(boundsOf(drawing)) };
  }, hasSelection);
}

function reorder(step: number): Command {
  return command(
    (drawing) => {
      const index = activeIndex(drawing);
      return { layers: drawing.layers.toSpliced(index, 1).toSpliced(index + step, 0, activeLayer(drawing)) };
    },
    (drawing) => activeIndex(drawing) + step in drawing.layers,
  );
}

export const COMMANDS: Record<string, Command> = {
  selectAll: reselect(
    (_, all) => all,
    () => true,
  ),
  deselect: reselect(
    () => Region.empty,
    (drawing) => hasSelection(drawing) || drawing.floating !== undefined,
  ),
  invert: reselect(
    (selection, all) => all.subtract(selection),
    () => true,
  ),
  grow: inflateSelection(SELECTION_STEP),
  shrink: inflateSelection(-SELECTION_STEP),
  deleteSelection: {
    isEnabled: (drawing) =>
      (hasSelection(drawing) || !!activeFloating(drawing)) && !whyUnseen(activeLayer(drawing)),
    run(editor) {
      editor.commit();
      const floating = activeFloating(editor.drawing);
      // The selection goes with floating pixels, or a second press would delete the paint that was under them.
      editor.preview({ ...anchored(editor.drawing), ...(floating && { selection: Region.empty }) });
      if (floating) editor.edit.uncover(landingOf(floating, editor.drawing), floating);
      else editor.edit.ink(editor.drawing.selection, { opacity: 1 });
      editor.commit();
    },
  },

  addLayer: command(
    (drawing) => {
      const numbers = drawing.layers.map(({ name }) => Number(/^Layer (\d+)$/.exec(name)?.[1] ?? 0));
      const layer = createLayer(`Layer ${Math.max(...numbers) + 1}`);
      return { layers: drawing.layers.toSpliced(activeIndex(drawing) + 1, 0, layer), activeId: layer.id };
    },
    ({ layers }) => layers.length < MAX_LAYERS,
  ),
  removeLayer: command(
    (drawing) => {
      const layers = drawing.layers.toSpliced(activeIndex(drawing), 1);
      const activeId = layers[Math.max(0, activeIndex(drawing) - 1)].id;
      return { ...(activeFloating(drawing) ? anchored(drawing) : drawing), layers, activeId };
    },
    ({ layers }) => layers.length > 1,
  ),
  raiseLayer: reorder(1),
  lowerLayer: reorder(-1),
};
