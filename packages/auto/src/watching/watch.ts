// What the hooks know of other people's objects, and whom they tell.
import { Stamp } from '@touchup/ink/internal';
import type { Context } from '@touchup/paint/internal';
import type { Rect } from '@touchup/region';
import type { Box } from '@touchup/region/internal';
import type { Accelerator } from '../accelerator.ts';
import type { Batch } from './batch.ts';
import { ChangeLog } from './changes.ts';

export const page = {
  /** Goes up when a font or the visibility changes. */
  epoch: 0,
  visibility: 0,
  /** Goes up when a frame is painted. */
  time: 0,
  /** Goes up when hooks go out, after which no watch can be trusted. */
  era: 0,
  /** The `Object.prototype` of each window and worker that has hooks. */
  realms: new WeakSet<object>(),
  accelerators: new Set<WeakRef<Accelerator>>(),
  isReplaying: false,
  isPrinting: false,
  /** Unless Path2Ds are being recorded, it is not worth following how one is built outside a frame. */
  recordsPaths: false,
};

/** Each `accelerateAll` is offered the contexts that are drawn on. */
export const adopters = new Set<(ctx: Context) => void>();

/** A replay draws its sources as they were recorded, so it must not bring them up to date. */
export function replaying<T>(work: () => T): T {
  const { isReplaying } = page;
  page.isReplaying = true;
  try {
    return work();
  } finally {
    page.isReplaying = isReplaying;
  }
}

/** Between two uses of a source, this many of the calls on it are measured. */
const CREDIT = 200;

let lastId = 0;

/** One canvas with its context, or one image, path, gradient or pattern. */
export class Watch {
  readonly era = page.era;
  /** Whether an entry has used the object as it is now. */
  isUsed = false;
  /** The page's time when it last changed all over. */
  changedAt = 0;
  /** Of a canvas: how often it has been settled. That alters its pixels, but is no change of the app's. */
  settlings = 0;
  /** A recipe that gives the object as it is now, where one is known. */
  recipe: string | undefined = undefined;
  /** Of a path: its segments, on top of the recipe. */
  segments: number[] | undefined = undefined;
  /** Of a canvas: whether hooks see each change to it. Undefined until that is known. */
  is2d: boolean | undefined = undefined;
  /** Of a canvas: the box of its ink, once that has been looked at. */
  ink: Box | undefined = undefined;
  /** Of a canvas: how many calls are to pass before it is next offered to `accelerateAll`. */
  callsUntilOffer = 0;
  /** Of a canvas: whether its state has been reset, and no clip set since. */
  isUnclipped = false;
  /** Of a canvas: whether a sketch has seen it drawn as it is now. */
  isSketched = false;
  /** Of a canvas: how many more calls on it may be measured. After that, any call changes all of it. */
  credit = 0;
  /** Of a canvas that is a source: where it has changed while its id has stayed the same. */
  changes: ChangeLog | undefined = undefined;
  /** Of a bitmap: the canvas that it was made from, and which state of that. */
  origin: { watch: Watch; id: unknown; version: number } | undefined = undefined;
  #isAnnounced = false;
  #serial = 0;
  #batch: Batch | undefined = undefined;
  #otherBatches: Batch[] | undefined = undefined;

  /** Equal for objects that look the same, but for their `changes`. */
  get id(): number | string {
    this.#serial ||= ++lastId;
    return this.recipe ?? this.#serial;
  }

  get version(): number {
    return this.changes?.version ?? 0;
  }

  /** The canvas has been drawn as an image, so it is worth knowing where it changes next. Returns the calls measured. */
  follow(): number {
    const spent = this.credit > 0 ? CREDIT - this.credit : 0;
    this.changes ??= new ChangeLog();
    this.credit = CREDIT;
    return spent;
  }

  usedIn(batch: Batch): void {
    this.isUsed = true;
    if (this.#batch?.debtor && this.#batch !== batch)
      this.#otherBatches = [
        ...(this.#otherBatches ?? []).filter((other) => other.debtor && other !== batch),
        this.#batch,
      ];
    this.#batch = batch;
  }

  /** Has every entry that waits with the object painted, while the object is still as they saw it. */
  willChange(): void {
    if (this.#isAnnounced) return;
    if (this.isUsed) {
      for (const batch of this.#batches) batch?.debtor?.paint();
      this.isUsed = false;
      this.ink = this.#otherBatches = undefined;
    }
    this.#serial = this.credit = 0;
    this.changedAt = page.time;
    this.isSketched = false;
  }

  /** The same for some pixels of a canvas. Entries that draw only its other parts go on waiting. */
  willChangeIn(rects: readonly Rect[]): void {
    if (!this.changes) this.willChange();
    else if (rects.length > 0) {
      for (const batch of this.#batches) if (batch?.debtor?.samples(this, rects)) batch.debtor.paint();
      this.ink = undefined;
    }
    this.changes?.add(rects);
  }

  /** Runs calls of the library's own that leave the canvas changed only in these pixels, wherever they draw. */
  changingOnly<T>(rects: readonly Rect[], work: () => T): T {
    this.willChangeIn(rects);
    this.#isAnnounced = true;
    try {
      return work();
    } finally {
      this.#isAnnounced = false;
    }
  }

  get #batches(): (Batch | undefined)[] {
    return [this.#batch, ...(this.#otherBatches ?? [])];
  }
}

class Watched extends Stamp {
  #watch: Watch | undefined;

  static find(object: unknown): Watch | undefined {
    return typeof object === 'object' && object && #watch in object ? object.#watch : undefined;
  }

  static set(object: object, watch: Watch): Watch {
    (#watch in object ? object : new Watched(object)).#watch = watch;
    return watch;
  }
}

export function findWatch(object: unknown): Watch | undefined {
  const watch = Watched.find(object);
  return watch?.era === page.era ? watch : undefined;
}

export function watchOf(object: object): Watch {
  return findWatch(object) ?? Watched.set(object, new Watch());
}

/** A context shares the watch of its canvas. */
export function watchOfContext(ctx: Context): Watch {
  const watch = findWatch(ctx) ?? Watched.set(ctx, watchOf(ctx.canvas));
  watch.is2d = true;
  return watch;
}

class Owned extends Stamp {
  #owner: Accelerator | undefined;

  static ownerOf(object: unknown): Accelerator | undefined {
    return typeof object === 'object' && object && #owner in object ? object.#owner : undefined;
  }

  static set(object: object, owner: Accelerator | undefined): void {
    (#owner in object ? object : new Owned(object)).#owner = owner;
  }
}

export function setOwner(ctx: Context, owner: Accelerator | undefined): void {
  watchOfContext(ctx);
  for (const object of [ctx, ctx.canvas]) Owned.set(object, owner);
}

/** The accelerator of a canvas or a context. Anything else may be given too. */
export const { ownerOf } = Owned;

/** Paints what is recorded for a canvas that is about to be read. Anything else may be given too. */
export function willRead(source: unknown): void {
  const owner = ownerOf(source);
  if (owner?.isRecording && !page.isReplaying) owner.bringUpToDate();
}

/** Whether an object is of a realm that has hooks. */
export function isWatchable(object: unknown): object is object {
  if (object instanceof Object) return true;
  let root = Object(object);
  while (Object.getPrototypeOf(root)) root = Object.getPrototypeOf(root);
  return page.realms.has(root);
}

/** The name of an object's interface, in whichever realm. */
export function tagOf(object: unknown): string {
  return (object as { [Symbol.toStringTag]?: string } | null | undefined)?.[Symbol.toStringTag] ?? '';
}
