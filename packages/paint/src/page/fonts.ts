import type { Canvas, Cleanup } from '../types.ts';
import { globalOf } from './canvas.ts';
import { aroundCall } from './wrap-method.ts';

const watchers = new WeakMap<object, FontWatcher>();

/** Notices a page's or a worker's web fonts, which change every text that was drawn without them. */
export class FontWatcher {
  readonly #fonts: FontFaceSet | undefined;
  readonly #listeners = new Set<() => void>();
  readonly #awaited = new WeakSet<FontFace>();
  #cleanups: Cleanup[] = [];
  #loaded: FontFace[] = [];

  static of(canvas: Canvas): FontWatcher {
    return FontWatcher.in(globalOf(canvas));
  }

  static in(view: typeof globalThis): FontWatcher {
    const owner: object & { fonts?: FontFaceSet } = view.document ?? view;
    if (!watchers.has(owner)) watchers.set(owner, new FontWatcher(owner.fonts));
    return watchers.get(owner) as FontWatcher;
  }

  private constructor(fonts: FontFaceSet | undefined) {
    this.#fonts = fonts;
  }

  /** The faces that are loaded: the same array until they change. A change calls the listeners. */
  poll(): readonly FontFace[] {
    const loaded: FontFace[] = [];
    if (this.#fonts?.size) {
      this.#fonts.forEach((face) => {
        if (face.status === 'loaded') loaded.push(face);
        else if (this.#listeners.size > 0) this.#await(face);
      });
    }
    const before = this.#loaded;
    if (loaded.length === before.length && loaded.every((face, i) => face === before[i])) return before;
    this.#loaded = loaded;
    for (const listener of this.#listeners) listener();
    return loaded;
  }

  listen(listener: () => void): Cleanup {
    this.poll();
    if (this.#listeners.size === 0 && this.#fonts) this.#start(this.#fonts);
    this.#listeners.add(listener);
    return () => {
      if (!this.#listeners.delete(listener) || this.#listeners.size > 0) return;
      for (const cleanup of this.#cleanups) cleanup();
    };
  }

  /** Adding a face that has loaded fires no event, and nor does deleting one. */
  #start(fonts: FontFaceSet): void {
    const poll = (): void => void this.poll();
    fonts.addEventListener('loadingdone', poll);
    this.#cleanups = [
      () => fonts.removeEventListener('loadingdone', poll),
      ...['add', 'delete', 'clear'].map((name) => aroundCall(fonts, name, { after: poll })),
    ];
  }

  /** WebKit has no `loadingdone`. */
  #await(face: FontFace): void {
    if (this.#awaited.has(face)) return;
    this.#awaited.add(face);
    face.loaded.then(
      () => this.poll(),
      () => {},
    );
  }
}
