import { type Admission, COSTS, type Entry, type Recorder, type Tape } from '@touchup/ink/internal';
import { type Canvas, createScratch, type Surface } from '@touchup/paint/internal';
import type { Batch } from './watching/batch.ts';
import { originOf } from './watching/bitmaps.ts';
import { idOfImage, isCanvas } from './watching/images.ts';
import { describePath } from './watching/paths.ts';
import { isWatchable, tagOf, watchOf, willRead } from './watching/watch.ts';

/** The copies of sources in one frame may have this share of the canvas's pixels. */
const COPY_SHARE = 0.5;

/** A pattern holds the pixels of a bitmap without copying them, also after `close` or a transfer has taken them away. */
interface Keepsake {
  pattern: CanvasPattern;
  width: number;
  height: number;
}

/** The objects that one canvas's entries draw with. The same call gives other pixels once one of them has changed. */
export class Subjects {
  mayBeTainted = true;
  readonly #recorder: Recorder;
  readonly #surface: Surface;
  /** Each image as it was when the real context last saw it. */
  #introduced = new WeakMap<object, { id: unknown; version: number }>();
  // Of the open batch.
  readonly #keepsakes = new Map<ImageBitmap, Keepsake>();
  readonly #copied = new Set<Canvas>();
  #copiedPixels = 0;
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

  /** Undefined for a source that cannot wait: a video, say, which may be gone by the end of the task. */
  admit(source: CanvasImageSource, openBatch: () => Batch): Admission | undefined {
    const tag = tagOf(source);
    const mayWait = isCanvas(source) || tag === 'HTMLImageElement' || tag === 'ImageBitmap';
    if (!mayWait || !isWatchable(source) || source === this.#surface.canvas) return undefined;
    willRead(source);
    const id = idOfImage(source);
    const image = id === null && isCanvas(source) ? this.#copy(source) : source;
    if (!image) return undefined;
    const watch = watchOf(source);
    const seen = this.#introduced.get(source);
    if (id === null || seen?.id !== id || seen.version !== watch.version) {
      this.#introduce(image);
      this.#introduced.set(source, { id, version: watch.version });
      this.mayBeTainted = true;
      if (isCanvas(source))
        for (const type of ['contextlost', 'contextrestored']) source.addEventListener(type, wiped);
    }
    if (tag === 'ImageBitmap') this.#keep(source as ImageBitmap);
    const canvas = watch.is2d ? watch : originOf(source);
    if (canvas) this.#recorder.parser.meter.spent += canvas.follow() * COSTS.witnessedCall;
    watch.usedIn(openBatch());
    return { image, id: id === null ? Symbol() : (canvas?.id ?? id) };
  }

  /** Drawn out of sight, it throws what it would have thrown, and taints what it would have tainted. */
  #introduce(image: CanvasImageSource): void {
    const { canvas, ctx } = this.#surface;
    watchOf(canvas).changingOnly([], () =>
      this.#recorder.host.natively(() => ctx.drawImage(image, -9, -9, 1, 1)),
    );
  }

  /** The batch is about to be painted. A bitmap that has been closed or sent away meanwhile is replaced by its pixels. */
  release(images: Entry[]): void {
    const rescued = new Map<unknown, Canvas>();
    const keepsakes = [...this.#keepsakes];
    this.#keepsakes.clear();
    this.#copied.clear();
    this.#copiedPixels = 0;
    for (const [bitmap, { pattern, width, height }] of keepsakes) {
      if (bitmap.width > 0) continue;
      this.#chargeForCopy(width * height);
      const copy = createScratch(width, height, this.#surface.ctx);
      copy.fillStyle = pattern;
      copy.fillRect(0, 0, width, height);
      rescued.set(bitmap, copy.canvas);
    }
    if (rescued.size > 0)
      for (const entry of images) entry.subject = rescued.get(entry.subject) ?? entry.subject;
  }

  #keep(bitmap: ImageBitmap): void {
    if (this.#keepsakes.has(bitmap)) return;
    const pattern = this.#recorder.parser.spare.createPattern(bitmap, 'no-repeat');
    if (pattern) this.#keepsakes.set(bitmap, { pattern, width: bitmap.width, height: bitmap.height });
  }

  /** A canvas with another kind of context may change between any two calls, so one copy serves only one. */
  #copy(source: Canvas): Canvas | undefined {
    const pixels = source.width * source.height;
    const { width, height } = this.#surface.canvas;
    if (pixels === 0 || this.#copied.has(source) || this.#copiedPixels + pixels > width * height * COPY_SHARE)
      return undefined;
    this.#copied.add(source);
    this.#copiedPixels += pixels;
    this.#chargeForCopy(pixels);
    try {
      const copy = createScratch(source.width, source.height);
      copy.drawImage(source, 0, 0);
      return copy.canvas;
    } catch {
      return undefined;
    }
  }

  #chargeForCopy(pixels: number): void {
    this.#recorder.parser.meter.spent += COSTS.copy + pixels * COSTS.copiedPixel;
  }

  describePath(path: Path2D, tape: Tape): unknown {
    this.#hasUnwatchable ||= !isWatchable(path);
    return isWatchable(path) ? describePath(path, tape) : Symbol();
  }

  /** Returns false if the entry has to be painted at once, as something in it may change unseen. */
  identify(entry: Entry, batch: Batch): boolean {
    const { call, subject, paint, effects } = entry;
    if (typeof subject === 'object' && call !== 'drawImage') watchOf(subject).usedIn(batch);
    if (typeof paint?.value === 'object') {
      const watch = watchOf(paint.value);
      watch.usedIn(batch);
      entry.paintId = watch.id;
      this.mayBeTainted ||= paint.kind === 'pattern';
      if (paint.kind === 'pattern') this.#surface.rasteriser.willPaintPattern();
      this.#hasUnwatchable ||= !isWatchable(paint.value);
    }
    const isSafe = !this.#hasUnwatchable && (effects.filter === 'none' || !/url\(/i.test(effects.filter));
    this.#hasUnwatchable = false;
    return isSafe;
  }
}

/** Whether an entry would no longer look as it did when it was painted, at this time of the page's. */
export function isOutdated({ call, subject, subjectId, paint }: Entry, time: number): boolean {
  if (tagOf(subject) === 'ImageBitmap') return (subject as ImageBitmap).width === 0;
  if (call === 'drawImage') return idOfImage(subject as CanvasImageSource) !== subjectId;
  return [subject, paint?.value].some((each) => typeof each === 'object' && watchOf(each).changedAt >= time);
}

function wiped({ target }: Event): void {
  watchOf(target as Canvas).willChange();
}
