/**
 * Finds out where the calls that pass through to a source canvas put their ink, so that only that part of it counts as
 * changed. It records each painting call once more, with the state that the real context tells, and measures the entry.
 * Clips are left out, which only makes the ink larger.
 */
import {
  type Admission,
  blockOf,
  type Entry,
  type Host,
  InkGauge,
  isVoid,
  PROPERTIES,
  RECORDED_METHODS,
  Recorder,
  type Tape,
  TEXT_DEFAULTS,
} from '@touchup/ink/internal';
import { type Context, createScratch, isElement } from '@touchup/paint/internal';
import {
  type Box,
  boxArea,
  boxToRect,
  EVERYWHERE,
  emptyBox,
  intersectBoxes,
  makeBox,
} from '@touchup/region/internal';
import { soon } from '../microtask.ts';
import { describePath } from './paths.ts';
import { findWatch, isWatchable, page, tagOf, type Watch } from './watch.ts';

/** A call that reaches a larger share of its canvas is taken to change all of it. */
const LARGE_SHARE = 0.5;

const EFFECTS = 'globalCompositeOperation filter shadowColor shadowBlur shadowOffsetX shadowOffsetY'.split(
  ' ',
);
const PEN = 'lineWidth lineCap lineJoin miterLimit'.split(' ');
const METRICS = ['Left', 'Right', 'Ascent', 'Descent'] as const;

/** The one context whose current path is being followed, since its `beginPath`. */
export let traced: unknown;
/** The id that its canvas had then. Whatever else ends a path gives the canvas another. */
let tracedId: unknown;
let witness: Witness | undefined;

export function willBeginPath(ctx: unknown, watch: Watch | undefined): void {
  if (watch?.credit && !page.isReplaying) {
    if (!traced) soon(stopTracing);
    [traced, tracedId] = [ctx, watch.id];
    witness?.recorder.beginPath();
  } else if (ctx === traced) stopTracing();
}

/** The traced context is about to take a segment. */
export function willExtendPath(method: string, args: unknown[]): void {
  const watch = findWatch(traced);
  if (watch && watch.credit > 1) watch.credit--;
  if (!watch || watch.credit <= 1 || witnessed(traced as Context, method, args) === EVERYWHERE) stopTracing();
}

/** A painting call is about to reach a context that has credit. */
export function willPaint(ctx: Context, watch: Watch, method: string, args: unknown[]): void {
  const usesPath = (method === 'fill' || method === 'stroke') && typeof args[0] !== 'object';
  const isKnown = --watch.credit > 0 && (!usesPath || (ctx === traced && watch.id === tracedId));
  const canvas = makeBox(0, 0, ctx.canvas.width, ctx.canvas.height);
  const ink = intersectBoxes(isKnown ? witnessed(ctx, method, args) : EVERYWHERE, canvas);
  if (isVoid(ink)) watch.willChangeIn([]);
  else if (boxArea(ink) <= boxArea(canvas) * LARGE_SHARE) watch.willChangeIn([boxToRect(ink)]);
  else watch.willChange();
}

function stopTracing(): void {
  traced = undefined;
}

/** The ink of a call, in device pixels. Whatever is odd about one is left for the real context to deal with. */
function witnessed(ctx: Context, method: string, args: unknown[]): Box {
  if (!args.every(isPlain)) return EVERYWHERE;
  try {
    if (method === 'putImageData') return placeOfPixels(args as [ImageData, ...number[]]);
    if (method === 'reset' || !RECORDED_METHODS.includes(method)) return EVERYWHERE;
    witness ??= new Witness();
    return witness.see(ctx, method, args);
  } catch {
    return EVERYWHERE;
  }
}

/** Whether it can be used twice without running any of the app's code. */
function isPlain(value: unknown): boolean {
  if (Array.isArray(value)) return value.every((each) => typeof each === 'number');
  return (
    Object(value) !== value ||
    /^(Path2D|Image(Data|Bitmap)|OffscreenCanvas|HTML\w+Element)$/.test(tagOf(value))
  );
}

function placeOfPixels([image, ...numbers]: [ImageData, ...number[]]): Box {
  const [x, y, left = 0, top = 0, width = image.width, height = image.height] = numbers.map(
    (each) => each | 0,
  );
  const isDirty = numbers.length >= 6 && width >= 0 && height >= 0;
  const all = makeBox(x, y, x + image.width, y + image.height);
  return isDirty ? intersectBoxes(all, makeBox(x + left, y + top, x + left + width, y + top + height)) : all;
}

class Witness implements Host {
  readonly mayRound = true;
  readonly recorder = new Recorder(createScratch(1, 1, undefined, true), this);
  readonly #gauge = new InkGauge(this.recorder.parser);
  #ink: Box = EVERYWHERE;

  see(ctx: Context, method: string, args: unknown[]): Box {
    const { recorder } = this;
    recorder.geometry.restart(ctx.getTransform());
    if (/^(fill|stroke|draw)/.test(method)) this.#copy(ctx, EFFECTS);
    if (method.startsWith('stroke')) {
      this.#copy(ctx, PEN);
      recorder.setLineDash(ctx.getLineDash());
    }
    if (method.endsWith('Text') && !this.#copyText(ctx, `${args[0]}`)) return EVERYWHERE;
    this.#ink = emptyBox();
    const obstacle = Reflect.apply(Reflect.get(recorder, method), recorder, args);
    return obstacle ? EVERYWHERE : this.#ink;
  }

  #copy(ctx: Context, names: string[]): void {
    for (const name of names) {
      const value = Reflect.get(ctx, name);
      if (value) PROPERTIES.get(name)?.set(this.recorder, value);
    }
  }

  /** Returns whether the text comes out as on the real context. Getters leave out some of a font, and all of a page. */
  #copyText(ctx: Context, text: string): boolean {
    if (isElement(ctx.canvas) && ctx.canvas.isConnected) return false;
    this.recorder.parser.refresh();
    this.#copy(
      ctx,
      Object.keys(TEXT_DEFAULTS).filter((name) => Reflect.get(ctx, name) !== TEXT_DEFAULTS[name]),
    );
    const [real, own] = [ctx.measureText(text), this.recorder.measureText(text)];
    return METRICS.every((side) => real[`actualBoundingBox${side}`] === own[`actualBoundingBox${side}`]);
  }

  recorded(draft: Entry): void {
    this.#ink = blockOf(draft) ?? this.#gauge.pixelsOf(draft);
    // Or the draft would keep an image alive.
    draft.subject = undefined;
  }

  admit(image: CanvasImageSource): Admission {
    return { image, id: undefined };
  }

  describePath(path: Path2D, tape: Tape): unknown {
    return isWatchable(path) ? describePath(path, tape) : Symbol();
  }

  natively<T>(work: () => T): T {
    return work();
  }

  startsAfresh = (): boolean => false;
  hasRoomAt = (): boolean => true;
  wake(): void {}
  restoreBeyond(): void {}
  reset(): void {}
}
