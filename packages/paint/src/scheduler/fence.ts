import type { Context } from '../types.ts';

const fences = new WeakMap<Context, Fence>();

/**
 * Keeps the state that other people's drawing code sets from outliving it. A context cannot say how deep its
 * stack is, so the fence counts `save` and `restore` on this one instance. Between `enter` and `leave` the code
 * sees a stack of its own: a spare `restore` does nothing, as on a fresh canvas, and `reset` stays in the clip.
 */
export class Fence {
  readonly #ctx: Context;
  #depth = 0;
  #floor = 0;

  static around(ctx: Context): Fence {
    return fences.get(ctx) ?? new Fence(ctx);
  }

  private constructor(ctx: Context) {
    this.#ctx = ctx;
    fences.set(ctx, this);
    const { save, restore, reset } = ctx;
    ctx.save = () => {
      this.#depth++;
      save.call(ctx);
    };
    ctx.restore = () => {
      if (this.#depth === this.#floor) return;
      this.#depth--;
      restore.call(ctx);
    };
    if (!reset) return;
    ctx.reset = () => {
      if (this.#floor === 0) return reset.call(ctx);
      this.leave(0);
      this.enter();
      ctx.resetTransform();
      ctx.clearRect(0, 0, ctx.canvas.width, ctx.canvas.height);
    };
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

  /** Gives the context its own methods back. */
  remove(): void {
    fences.delete(this.#ctx);
    for (const method of ['save', 'restore', 'reset']) Reflect.deleteProperty(this.#ctx, method);
  }
}
