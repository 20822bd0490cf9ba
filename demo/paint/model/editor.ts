import { Region } from 'touchup';
import { activeLayer, type Drawing, type Layer } from './drawing.ts';
import { Edit } from './edit.ts';
import { type Direction, History } from './history.ts';
import { tileRect } from './surface.ts';

export interface EditorListener {
  /** The picture has changed here, in the drawing's pixels. */
  damaged?(area: Region): void;
  /** `editor.drawing` or the history has changed. */
  changed?(previous: Drawing): void;
  /** A step of its own is coming, so a gesture has to end now. */
  interrupted?(): void;
}

/** Holds the drawing. Changes show at once as a preview, until `commit` makes them one undo step. */
export class Editor {
  readonly listeners = new Set<EditorListener>();
  readonly history: History;
  #drawing: Drawing;
  #committed: Drawing;
  #edit: Edit | undefined;

  constructor(drawing: Drawing, history = new History()) {
    this.#drawing = this.#committed = drawing;
    this.history = history;
  }

  get drawing(): Drawing {
    return this.#drawing;
  }

  /** The open edit of the active layer's pixels. */
  get edit(): Edit {
    this.#edit ??= new Edit(activeLayer(this.#drawing).surface, (area) => this.#damage(area));
    return this.#edit;
  }

  preview(changes: Partial<Drawing>): void {
    this.#show({ ...this.#drawing, ...changes });
  }

  commit(): void {
    const [before, now] = [this.#committed, this.#drawing];
    const patches = this.#edit?.finish() ?? [];
    // Choosing another layer is not worth a step.
    const isSame =
      before.layers.length === now.layers.length &&
      before.layers.every((layer, index) => isSameLayer(layer, now.layers[index])) &&
      before.floating === now.floating &&
      before.selection.equals(now.selection);
    if (patches.length > 0 || !isSame) this.history.record(before, now, patches);
    this.#edit = undefined;
    this.#committed = now;
    this.#show(now);
  }

  cancel(): void {
    this.#edit?.revert();
    this.#show(this.#committed);
    this.commit();
  }

  /** A step of its own. */
  change(changes: Partial<Drawing>): void {
    this.#interrupt();
    this.preview(changes);
    this.commit();
  }

  travel(direction: Direction): void {
    this.#interrupt();
    const step = this.history.travel(direction, this.#drawing);
    if (!step) return;
    this.#committed = step.drawing;
    this.#show(step.drawing);
    for (const { area } of step.patches) this.#damage(area);
  }

  #interrupt(): void {
    for (const listener of this.listeners) listener.interrupted?.();
    this.commit();
  }

  #show(drawing: Drawing): void {
    const previous = this.#drawing;
    this.#drawing = drawing;
    for (const listener of this.listeners) listener.changed?.(previous);
    if (drawing.layers === previous.layers) return;
    const altered = [...notIn(drawing.layers, previous.layers), ...notIn(previous.layers, drawing.layers)];
    this.#damage(Region.fromRects(altered.flatMap(({ surface }) => [...surface.keys()].map(tileRect))));
  }

  #damage(area: Region): void {
    for (const listener of this.listeners) listener.damaged?.(area);
  }
}

function isSameLayer(a: Layer, b: Layer): boolean {
  return Object.entries(a).every(([name, value]) => value === b[name as keyof Layer]);
}

/** The layers that the other list does not have in the same place. */
function notIn(layers: readonly Layer[], others: readonly Layer[]): Layer[] {
  return layers.filter((layer, index) => layer !== others[index]);
}
