import { wrapMethod } from '../page/wrap-method.ts';
import type { Cleanup, Context } from '../types.ts';

const guards = new WeakMap<Context, StateGuard>();

/**
 * Keeps the state that other people's drawing code sets from outliving it. A context cannot say how deep its
 * stack is, so the guard counts `save` and `restore` on this one instance. Between `enter` and `leave` the code
 * sees a stack of its own: a spare `restore` does nothing, as on a fresh canvas, and `reset` stays in the clip.
 */
export class StateGuard {
  readonly #ctx: Context;
  readonly #unwraps: Cleanup[];
  #depth = 0;
  #floor = 0;

  static around(ctx: Context): StateGuard {
    return guards.get(ctx) ?? new StateGuard(ctx);
  }

  private constructor(ctx: Context) {
    this.#ctx = ctx;
    guards.set(ctx, this);
    this.#unwraps = [
      wrapMethod(ctx, 'save', (save) => () => {
        this.#depth++;
        save.call(ctx);
      }),
      wrapMethod(ctx, 'restore', (restore) => () => {
        if (this.#depth === this.#floor) return;
        this.#depth--;
        restore.call(ctx);
      }),
      wrapMethod(
        ctx,
        'reset',
        (reset) => () => (this.#floor === 0 ? reset.call(ctx) : this.#resetWithinClip()),
      ),
    ];
  }

  /** Returns what `leave` needs. */
  enter(): number {
    const outerFloor = this.#floor;
    this.#ctx.save();
    this.#floor = this.#depth;
    return outerFloor;
  }

  leave(outerFloor: number): void {
    const ctx = this.#ctx;
    const depth = this.#floor - 1;
    // The path is not part of the state. It goes first, or restoring would transform it.
    ctx.beginPath();
    this.#floor = outerFloor;
    while (this.#depth > depth) ctx.restore();
  }

  run(draw: () => void): void {
    const outerFloor = this.enter();
    try {
      draw();
    } finally {
      this.leave(outerFloor);
    }
  }

  /** Gives the context back the methods that it had. */
  remove(): void {
    guards.delete(this.#ctx);
    for (const unwrap of this.#unwraps) unwrap();
  }

  #resetWithinClip(): void {
    const ctx = this.#ctx;
    this.leave(0);
    this.enter();
    ctx.resetTransform();
    ctx.clearRect(0, 0, ctx.canvas.width, ctx.canvas.height);
  }
}

/** Runs drawing code under a guard, on a context that has none otherwise or that is in the middle of a frame. */
export function guarded(ctx: Context, draw: () => void): void {
  const wasGuarded = guards.has(ctx);
  const guard = StateGuard.around(ctx);
  try {
    guard.run(draw);
  } finally {
    if (!wasGuarded) guard.remove();
  }
}
