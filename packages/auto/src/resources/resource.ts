// What the hooks know of the objects that calls draw with. The same call gives other pixels once one has changed.
import { PrivateSlot } from '@touchup/ink/internal';
import { type Context, tagOf } from '@touchup/paint/internal';
import type { Rect } from '@touchup/region';
import type { Box } from '@touchup/region/internal';
import type { ChangeLog } from './change-log.ts';
import { page } from './page.ts';
import type { PendingCalls } from './pending-calls.ts';

let lastId = 0;

/** One canvas with its context, or one image, path, gradient or pattern. */
export class Resource {
  /** The name of its interface. */
  readonly tag: string;
  /** The page's `paintCount` when it last changed all over. */
  changedAt = 0;
  /** A text that says how to make the object as it is now, where that is known. */
  recipe: string | undefined = undefined;
  /** Of a path: its segments, on top of the recipe. */
  segments: number[] | undefined = undefined;
  /** Of a bitmap: the canvas that it was made from, and which state of that. */
  origin: { canvas: Resource; id: unknown; version: number } | undefined = undefined;

  // Of a canvas.
  /** Whether hooks see each change to it. Undefined until that is known. */
  is2d: boolean | undefined = undefined;
  /** The box of its ink, once that has been read. */
  ink: Box | undefined = undefined;
  /** Where it has changed while its id has stayed the same. Kept once it has been drawn as an image. */
  changes: ChangeLog | undefined = undefined;
  /** How often it has been settled. That alters its pixels, but is no change of the app's. */
  settlings = 0;
  /** Whether its state has been reset, and no clip set since. */
  isUnclipped = false;
  /** How many calls are to pass before it is next offered to `accelerateAll`. */
  callsUntilOffer = 0;

  #serial = 0;
  #hookGeneration = page.hookGeneration;
  #isChangeAnnounced = false;
  /** The calls that have used it as it is now. Some may have been painted since. */
  #users: PendingCalls[] = [];

  constructor(object: object) {
    this.tag = tagOf(object);
  }

  /** Equal for objects that look the same, but for their `changes`. */
  get id(): number | string {
    this.#serial ||= ++lastId;
    return this.recipe ?? this.#serial;
  }

  get version(): number {
    return this.changes?.version ?? 0;
  }

  usedBy(calls: PendingCalls): void {
    const users = this.#users;
    if (users.length === 1 && !users[0].actions) users[0] = calls;
    else if (!users.includes(calls)) this.#users = [...users.filter(({ actions }) => actions), calls];
  }

  /** Has every call that waits with the object painted, while the object is still as they saw it. */
  willChange(): void {
    if (this.#isChangeAnnounced) return;
    if (this.#users.length > 0) {
      for (const { actions } of this.#users) actions?.paint();
      this.#users = [];
    }
    this.ink = undefined;
    this.#serial = 0;
    this.changedAt = page.paintCount;
  }

  /** The same for some pixels of a canvas. Calls that draw only its other parts go on waiting. */
  willChangeIn(rects: readonly Rect[]): void {
    if (!this.changes) this.willChange();
    else if (rects.length > 0) {
      for (const { actions } of this.#users) if (actions?.dependOn(this, rects)) actions.paint();
      this.ink = undefined;
    }
    this.changes?.add(rects);
  }

  /** Runs calls of the library's own that leave the canvas changed only in these pixels, wherever they draw. */
  changingOnly<T>(rects: readonly Rect[], work: () => T): T {
    this.willChangeIn(rects);
    this.#isChangeAnnounced = true;
    try {
      return work();
    } finally {
      this.#isChangeAnnounced = false;
    }
  }

  /** Forgets what it knew, if hooks have been removed since. */
  revalidate(): this {
    if (this.#hookGeneration === page.hookGeneration) return this;
    this.#hookGeneration = page.hookGeneration;
    this.willChange();
    this.recipe = this.segments = undefined;
    this.isUnclipped = false;
    this.callsUntilOffer = 0;
    return this;
  }
}

class ResourceSlot extends PrivateSlot {
  #resource: Resource | undefined;

  static find(object: unknown): Resource | undefined {
    return typeof object === 'object' && object && #resource in object
      ? object.#resource?.revalidate()
      : undefined;
  }

  static set(object: object, resource: Resource): Resource {
    new ResourceSlot(object).#resource = resource;
    return resource;
  }
}

/** Takes anything. */
export const findResource = ResourceSlot.find;

export function resourceOf(object: object): Resource {
  return findResource(object) ?? ResourceSlot.set(object, new Resource(object));
}

/** A context shares the resource of its canvas. */
export function resourceOfContext(ctx: Context): Resource {
  const resource = findResource(ctx) ?? ResourceSlot.set(ctx, resourceOf(ctx.canvas));
  resource.is2d = true;
  return resource;
}
