import type { Admission, Entry, Recorder, Tape } from '@touchup/ink/internal';
import { createScratch, type Surface } from '@touchup/paint/internal';
import { idOfImage, inkOfCanvas, isCanvas, standInFor } from './watching/images.ts';
import { describePath } from './watching/paths.ts';
import { type Batch, isWatchable, ownerOf, watchOf } from './watching/watch.ts';

/** The objects that one canvas's entries draw with. The same call gives other pixels once one of them has changed. */
export class Subjects {
  mayBeTainted = true;
  readonly #recorder: Recorder;
  readonly #surface: Surface;
  /** For each image, its id when the real context last saw it. */
  #introduced = new WeakMap<object, unknown>();
  #hasUnwatchable = false;

  constructor(recorder: Recorder, surface: Surface) {
    this.#recorder = recorder;
    this.#surface = surface;
  }

  /** Looks only if something has been drawn since that may have tainted the canvas. */
  get isTainted(): boolean {
    if (!this.mayBeTainted) return false;
    const pixel = createScratch(1, 1);
    try {
      pixel.drawImage(this.#surface.canvas, 0, 0);
      pixel.getImageData(0, 0, 1, 1);
      this.mayBeTainted = false;
    } catch {}
    return this.mayBeTainted;
  }

  /** The canvas has a new bitmap. */
  untainted(): void {
    this.mayBeTainted = false;
    this.#introduced = new WeakMap();
  }

  admit(source: CanvasImageSource, openBatch: () => Batch): Admission | undefined {
    const recorder = this.#recorder;
    if (!isWatchable(source) || source === this.#surface.canvas) return undefined;
    ownerOf(source)?.flush();
    const id = idOfImage(source);
    if (id === null || this.#introduced.get(source) !== id) {
      // Drawn out of sight, it throws what it would have thrown, and taints what it would have tainted.
      recorder.host.natively(() => recorder.ctx.drawImage(source, -9, -9, 1, 1));
      this.#introduced.set(source, id);
      this.mayBeTainted = true;
    }
    const image = id === null ? standInFor(source) : source;
    watchOf(source).usedIn(openBatch());
    const ink =
      id !== null && !this.#surface.rasteriser.isOnGpu && isCanvas(source) ? inkOfCanvas(source) : undefined;
    return { image, id: id ?? Symbol(), ink };
  }

  describePath(path: Path2D, tape: Tape, batch: Batch | undefined): unknown {
    this.#hasUnwatchable ||= !isWatchable(path);
    if (batch) watchOf(path).usedIn(batch);
    return isWatchable(path) ? describePath(path, tape) : Symbol();
  }

  /** Returns false if the entry has to be painted at once, as something in it may change unseen. */
  identifyPaint(entry: Entry, batch: Batch): boolean {
    const { paint, effects } = entry;
    if (typeof paint?.value === 'object') {
      const watch = watchOf(paint.value);
      watch.usedIn(batch);
      entry.paintId = watch.id;
      this.mayBeTainted ||= paint.kind === 'pattern';
      this.#hasUnwatchable ||= !isWatchable(paint.value);
    }
    const isSafe = !this.#hasUnwatchable && (effects.filter === 'none' || !/url\(/i.test(effects.filter));
    this.#hasUnwatchable = false;
    return isSafe;
  }

  /** Whether an entry would no longer look as it did when it was recorded. */
  isOutdated({ call, subject, subjectId, paint, paintId }: Entry): boolean {
    if (typeof paint?.value === 'object' && watchOf(paint.value).id !== paintId) return true;
    if (typeof subject !== 'object') return false;
    return call === 'drawImage'
      ? idOfImage(subject as CanvasImageSource) !== subjectId
      : !watchOf(subject).isUsed;
  }
}
