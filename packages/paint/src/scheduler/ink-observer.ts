/**
 * Announces where a hand-written painter's calls may ink. It follows rectangles, texts, images, and paths of one plain
 * figure. Any other call may ink everything: Chromium counts concave and dashed paths, unless a clip hides them.
 */
import { type Box, EVERYWHERE, emptyBox, extendBox } from '@touchup/region/internal';
import { wrapMethod } from '../page/wrap-method.ts';
import type { InkListener } from '../surface/picture.ts';
import type { Cleanup, Context } from '../types.ts';
import {
  inkAround,
  isContained,
  isFlatRect,
  isUpright,
  placeOf,
  SEGMENTS,
  toDevice,
} from './rough-bounds.ts';

const WATCHED = /^(fill|stroke|clear|draw|put|clip|begin|closePath|reset$|arc|ellipse|(round)?rect$)|To$/i;
const PLAIN_FIGURE = /^(moveTolineTo|(rect|roundRect|arc|ellipse)(closePath)?)$/;
/** A painter that makes more calls in one pass does not cull, and is not worth following. */
const MAX_CALLS = 500;

const observers = new WeakMap<Context, InkObserver>();

export class InkObserver {
  /** Whether the painter has shown a call. One that has bound the context's own methods shows none. */
  seesCalls = false;
  readonly #ctx: Context;
  readonly #unwraps: Cleanup[] = [];
  #pass: { onInk: InkListener; calls: number } | undefined;
  /** The names of the current path's segments, and a box around them. */
  #figure = '';
  #figureBox = emptyBox();

  static on(ctx: Context): InkObserver {
    return observers.get(ctx) ?? new InkObserver(ctx);
  }

  static removeFrom(ctx: Context): void {
    if (observers.has(ctx)) for (const unwrap of InkObserver.on(ctx).#unwraps) unwrap();
    observers.delete(ctx);
  }

  private constructor(ctx: Context) {
    this.#ctx = ctx;
    observers.set(ctx, this);
    for (const name in ctx) {
      if (!WATCHED.test(name)) continue;
      const paints = /^(fill|stroke|draw)/.test(name);
      const unwrap = wrapMethod(ctx, name, (original) => (...args) => {
        this.seesCalls ||= paints;
        this.#see(name, args);
        return original.apply(ctx, args);
      });
      this.#unwraps.push(unwrap);
    }
  }

  run(onInk: InkListener | undefined, paint: () => void): void {
    this.#pass = onInk && { onInk, calls: 0 };
    this.#figure = 'unknown';
    try {
      paint();
    } finally {
      this.#pass = undefined;
    }
  }

  #see(method: string, args: unknown[]): void {
    const pass = this.#pass;
    if (!pass) return;
    const ink = ++pass.calls > MAX_CALLS ? EVERYWHERE : this.#inkOf(method, args);
    if (ink) pass.onInk(ink);
    if (ink === EVERYWHERE) this.#pass = undefined;
  }

  /** Undefined for a call that inks nothing, or whose pixels no clip can change. */
  #inkOf(method: string, args: unknown[]): Box | undefined {
    const ctx = this.#ctx;
    if (method === 'beginPath') [this.#figure, this.#figureBox] = ['', emptyBox()];
    else if (/^(fill|stroke|clip)$/.test(method)) {
      if (typeof args[0] === 'object' || !PLAIN_FIGURE.test(this.#figure)) return EVERYWHERE;
      if (method !== 'clip' || !this.#isPixelAlignedRect()) return this.#inkAround(this.#figureBox, method);
    } else if (method in SEGMENTS || /To$|closePath/.test(method)) {
      const isPlain = args.slice(0, 4).every((each) => typeof each === 'number' && Number.isFinite(each));
      this.#figure += isPlain ? method : 'odd';
      if (isPlain && method in SEGMENTS)
        extendBox(this.#figureBox, toDevice(ctx, SEGMENTS[method](args as number[])));
    } else if (!isFlatRect(ctx, method)) {
      const place = placeOf(ctx, method, args);
      return place ? this.#inkAround(toDevice(ctx, place), method) : EVERYWHERE;
    }
    return undefined;
  }

  #isPixelAlignedRect(): boolean {
    return (
      this.#figure === 'rect' &&
      Object.values(this.#figureBox).every(Number.isInteger) &&
      isUpright(this.#ctx)
    );
  }

  #inkAround(shape: Box, method: string): Box {
    const ctx = this.#ctx;
    const isStroke = method.startsWith('stroke');
    return isContained(ctx) && !(isStroke && ctx.getLineDash().length > 0)
      ? inkAround(ctx, shape, isStroke)
      : EVERYWHERE;
  }
}
