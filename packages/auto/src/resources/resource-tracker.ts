import type { DisplayItem, ImageRef, OpBuffer, Recorder } from '@touchup/ink/internal';
import {
  type Canvas,
  costOfCopy,
  createScratch,
  OVERHEADS,
  pricesOf,
  type Surface,
  tagOf,
} from '@touchup/paint/internal';
import { originOf } from './bitmaps.ts';
import { ChangeLog } from './change-log.ts';
import { idOfImage, isCanvasTag } from './images.ts';
import { willRead } from './owner.ts';
import { isWatchable } from './page.ts';
import { describePath } from './paths.ts';
import type { PendingCalls } from './pending-calls.ts';
import { type Resource, resourceOf } from './resource.ts';

/** The copies of sources in one frame may have this share of the canvas's pixels. */
const COPY_SHARE = 0.5;

/** A pattern holds the pixels of a bitmap without copying them, also after `close` or a transfer has taken them away. */
interface RetainedBitmap {
  pattern: CanvasPattern;
  width: number;
  height: number;
}

/** Gives ids to the objects that one canvas's calls draw with, and sees that they last until the calls are painted. */
export class ResourceTracker {
  mayBeTainted = true;
  readonly #recorder: Recorder;
  readonly #surface: Surface;
  /** Each image as it was when the real context last saw it. */
  #validated = new WeakMap<Resource, { id: unknown; version: number }>();
  // Of the calls that are pending.
  readonly #retained = new Map<ImageBitmap, RetainedBitmap>();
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

  bitmapReplaced(): void {
    this.mayBeTainted = false;
    this.#validated = new WeakMap();
  }

  /** Undefined for a source that cannot wait: a video, say, which may be gone by the end of the task. */
  resolveImage(source: CanvasImageSource): ImageRef | undefined {
    if (Object(source) !== source || !isWatchable(source) || source === this.#surface.canvas)
      return undefined;
    const resource = resourceOf(source);
    const { tag } = resource;
    const isCanvas = isCanvasTag(tag);
    if (!isCanvas && tag !== 'HTMLImageElement' && tag !== 'ImageBitmap') return undefined;
    if (isCanvas) willRead(source);
    const id = idOfImage(source, resource);
    const image = id === null && isCanvas ? this.#copy(source as Canvas) : source;
    if (!image) return undefined;
    const seen = this.#validated.get(resource);
    if (id === null || seen?.id !== id || seen.version !== resource.version) {
      this.#validate(image);
      this.#validated.set(resource, { id, version: resource.version });
      if (isCanvas)
        for (const type of ['contextlost', 'contextrestored'])
          (source as Canvas).addEventListener(type, wiped);
    }
    if (tag === 'ImageBitmap') this.#retain(source as ImageBitmap);
    // A canvas has been drawn, or a bitmap of it, so it is worth knowing where it changes next.
    const canvas = resource.is2d ? resource : originOf(resource);
    if (canvas) canvas.changes ??= new ChangeLog();
    return { image, id: id === null ? Symbol() : (canvas?.id ?? id) };
  }

  describePath(path: Path2D, buffer: OpBuffer): unknown {
    this.#hasUnwatchable ||= !isWatchable(path);
    return isWatchable(path) ? describePath(path, buffer) : Symbol();
  }

  /** Ties an item to its resources. Returns false if it has to be painted at once, as one may change unseen. */
  track(item: DisplayItem, calls: PendingCalls): boolean {
    const { content, paint, effects } = item;
    if (typeof content === 'object') resourceOf(content).usedBy(calls);
    if (typeof paint?.value === 'object') {
      const resource = resourceOf(paint.value);
      resource.usedBy(calls);
      item.paintId = resource.id;
      this.mayBeTainted ||= paint.kind === 'pattern';
      if (paint.kind === 'pattern') this.#surface.rasteriser.willPaintPattern();
      this.#hasUnwatchable ||= !isWatchable(paint.value);
    }
    const mayWait = !this.#hasUnwatchable && (effects.filter === 'none' || !/url\(/i.test(effects.filter));
    this.#hasUnwatchable = false;
    return mayWait;
  }

  /** The calls are about to be painted. A bitmap that has been closed or sent away meanwhile is replaced by its pixels. */
  release(images: DisplayItem[]): void {
    const replacements = new Map<unknown, Canvas>();
    const retained = [...this.#retained];
    this.#retained.clear();
    this.#copied.clear();
    this.#copiedPixels = 0;
    for (const [bitmap, { pattern, width, height }] of retained) {
      if (bitmap.width > 0) continue;
      this.#chargeForCopy(width * height);
      const copy = createScratch(width, height, this.#surface.ctx);
      copy.fillStyle = pattern;
      copy.fillRect(0, 0, width, height);
      replacements.set(bitmap, copy.canvas);
    }
    if (replacements.size > 0)
      for (const item of images) item.content = replacements.get(item.content) ?? item.content;
  }

  /** Drawn out of sight, it throws what it would have thrown, and taints what it would have tainted. */
  #validate(image: CanvasImageSource): void {
    const { canvas, ctx } = this.#surface;
    resourceOf(canvas).changingOnly([], () =>
      this.#recorder.client.natively(() => ctx.drawImage(image, -9, -9, 1, 1)),
    );
    this.mayBeTainted = true;
  }

  #retain(bitmap: ImageBitmap): void {
    if (this.#retained.has(bitmap)) return;
    const pattern = this.#recorder.resolver.spare.createPattern(bitmap, 'no-repeat');
    if (pattern) this.#retained.set(bitmap, { pattern, width: bitmap.width, height: bitmap.height });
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
    const cost = OVERHEADS.newCanvas + costOfCopy(pricesOf(this.#surface.rasteriser), pixels);
    this.#recorder.resolver.overhead.spent += cost;
  }
}

/** Whether an item would no longer look as it did when it was painted, at this `paintCount` of the page's. */
export function isOutdated({ call, content, contentId, paint }: DisplayItem, paintedAt: number): boolean {
  if (tagOf(content) === 'ImageBitmap') return (content as ImageBitmap).width === 0;
  if (call === 'drawImage') return idOfImage(content as CanvasImageSource) !== contentId;
  return [content, paint?.value].some(
    (each) => typeof each === 'object' && resourceOf(each).changedAt >= paintedAt,
  );
}

function wiped({ target }: Event): void {
  resourceOf(target as Canvas).willChange();
}
