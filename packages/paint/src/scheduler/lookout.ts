/**
 * Announces where a hand-written painter's calls may ink, just before each is made. It follows rectangles, texts,
 * images, and paths of one plain figure. Any other call may ink everything.
 *
 * Saving pixels makes Chromium start its count of concave and dashed paths again. So such a path also counts as
 * everything, after which nothing more is saved.
 */
import { type Box, EVERYWHERE, emptyBox, extendBox, readRect } from '@touchup/region/internal';
import type { Area, InkListener } from '../surface/picture.ts';
import type { Context } from '../types.ts';
import { cropRect, inkAround, isContained, placeOf, SEGMENTS, toDevice } from './reach.ts';

const WATCHED = /^(fill|stroke|clear|draw|put|clip|begin|closePath|reset$|arc|ellipse|(round)?rect$)|To$/i;
const PLAIN_FIGURE = /^(moveTolineTo|(rect|roundRect|arc|ellipse)(closePath)?)$/;
/** A painter that makes more calls in one pass does not cull, and is not worth following. */
const MAX_CALLS = 500;

type Methods = Record<string, (...args: unknown[]) => unknown>;

const lookouts = new WeakMap<Context, Lookout>();

export class Lookout {
  /** Whether the painter's last run showed a call. One that has bound the context's own methods shows none. */
  seesCalls = false;
  readonly #ctx: Context;
  readonly #replaced = new Map<string, PropertyDescriptor | undefined>();
  #pass: { area: Area; willInk: InkListener; calls: number } | undefined;
  /** The names of the current path's segments, and a box around them. */
  #figure = '';
  #figureBox = emptyBox();

  static on(ctx: Context): Lookout {
    return lookouts.get(ctx) ?? new Lookout(ctx);
  }

  static removeFrom(ctx: Context): void {
    for (const [name, before] of lookouts.has(ctx) ? Lookout.on(ctx).#replaced : []) {
      if (before) Object.defineProperty(ctx, name, before);
      else Reflect.deleteProperty(ctx, name);
    }
    lookouts.delete(ctx);
  }

  private constructor(ctx: Context) {
    this.#ctx = ctx;
    lookouts.set(ctx, this);
    for (const name in ctx) {
      if (!WATCHED.test(name) || typeof Reflect.get(ctx, name) !== 'function') continue;
      const before = Object.getOwnPropertyDescriptor(ctx, name);
      const paints = /^(fill|stroke|draw)/.test(name);
      this.#replaced.set(name, before);
      Reflect.set(ctx, name, (...args: unknown[]) => {
        this.seesCalls ||= paints;
        const method = before?.value ?? (Object.getPrototypeOf(ctx) as Methods)[name];
        return method.apply(ctx, this.#pass ? this.#see(name, args) : args);
      });
    }
  }

  run(area: Area, willInk: InkListener | undefined, paint: () => void): void {
    this.seesCalls = false;
    this.#pass = willInk && { area, willInk, calls: 0 };
    this.#figure = 'unknown';
    try {
      paint();
    } finally {
      this.#pass = undefined;
    }
  }

  /** Returns the arguments to make the call with. */
  #see(method: string, given: unknown[]): unknown[] {
    const pass = this.#pass;
    if (!pass) return given;
    const args = /^(fill|clear)Rect$/.test(method)
      ? cropRect(this.#ctx, given, readRect(pass.area.region.bounds))
      : given;
    const ink = ++pass.calls > MAX_CALLS ? EVERYWHERE : this.#inkOf(method, args);
    if (ink && pass.willInk(ink)) this.#pass = undefined;
    return args;
  }

  #inkOf(method: string, args: unknown[]): Box | undefined {
    const ctx = this.#ctx;
    if (method === 'beginPath') [this.#figure, this.#figureBox] = ['', emptyBox()];
    else if (/^(fill|stroke|clip)$/.test(method)) {
      if (typeof args[0] === 'object' || !PLAIN_FIGURE.test(this.#figure)) return EVERYWHERE;
      if (method !== 'clip') return this.#inkAround(this.#figureBox, method);
    } else if (method in SEGMENTS || /To$|closePath/.test(method)) {
      const isPlain = args.slice(0, 4).every((each) => typeof each === 'number' && Number.isFinite(each));
      this.#figure += isPlain ? method : 'odd';
      if (isPlain && method in SEGMENTS)
        extendBox(this.#figureBox, toDevice(ctx, SEGMENTS[method](args as number[])));
    } else {
      const place = placeOf(ctx, method, args);
      return place ? this.#inkAround(toDevice(ctx, place), method) : EVERYWHERE;
    }
    return undefined;
  }

  #inkAround(shape: Box, method: string): Box {
    const ctx = this.#ctx;
    const isStroke = method.startsWith('stroke');
    return isContained(ctx) && !(isStroke && ctx.getLineDash().length > 0)
      ? inkAround(ctx, shape, isStroke)
      : EVERYWHERE;
  }
}
