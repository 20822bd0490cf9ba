import { byId } from '../../shared/dom.ts';
import type { Editor } from '../model/editor.ts';
import { dismiss, messageOf, notify } from './notice.ts';
import { Conflict, type Store } from './store.ts';

const DELAY_MS = 250;

/** Saves soon after each change, and says so when it cannot. */
export class Autosave {
  readonly #editor: Editor;
  readonly #store: Store;
  #hasFailed = false;
  #savesUnderWay = 0;
  #timer: number | undefined;
  /** Saves run one after another, or this tab would conflict with itself. */
  #queue = Promise.resolve();

  constructor(editor: Editor, store: Store) {
    this.#editor = editor;
    this.#store = store;
    editor.listeners.add({
      damaged: () => this.#saveSoon(),
      changed: ({ layers, activeId, floating, selection }) => {
        const now = editor.drawing;
        const floatsOtherwise = floating !== now.floating || (floating && selection !== now.selection);
        if (layers !== now.layers || activeId !== now.activeId || floatsOtherwise) this.#saveSoon();
      },
    });
    document.addEventListener('visibilitychange', () => this.#isDirty && this.#save());
    addEventListener('beforeunload', (event) => {
      if (this.#isDirty) this.#save();
      // A save does not outlive the page, so the browser asks first.
      if (this.#hasFailed || this.#savesUnderWay > 0) event.preventDefault();
    });
  }

  /** Whether there is a change that no save has been started for. */
  get #isDirty(): boolean {
    return this.#timer !== undefined;
  }

  #saveSoon(): void {
    if (!this.#hasFailed) byId('saved').value = 'Saving…';
    this.#timer ??= window.setTimeout(() => this.#save(), DELAY_MS);
  }

  #save(overwrite = false): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#savesUnderWay++;
    this.#queue = this.#queue.then(async () => {
      try {
        await this.#store.save(this.#editor.drawing, overwrite);
        this.#hasFailed = false;
        dismiss('storage');
        if (!this.#isDirty && this.#savesUnderWay === 1) byId('saved').value = 'Saved';
      } catch (error) {
        this.#hasFailed = true;
        byId('saved').value = 'Not saved';
        this.#explain(error);
      }
      this.#savesUnderWay--;
    });
  }

  #explain(error: unknown): void {
    if (error instanceof Conflict) {
      notify('storage', 'Not saved: another tab has saved a different drawing.', {
        'Load that one': () => this.#load(),
        'Replace it with this one': () => this.#save(true),
      });
    } else {
      notify('storage', `The drawing could not be saved, so export it to keep it. ${messageOf(error)}`, {
        'Try again': () => this.#save(),
        Dismiss() {},
      });
    }
  }

  /** Undo brings this tab's own drawing back. */
  async #load(): Promise<void> {
    const drawing = await this.#store.load();
    if (drawing) this.#editor.change(drawing);
    // Nothing has changed since it was read, and saving it would only make the other tab conflict.
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#hasFailed = false;
    byId('saved').value = 'Saved';
  }
}
