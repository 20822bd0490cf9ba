/**
 * What is known of a frame that passes through, for a few operations on each call: about what it weighs, whether it is
 * cleared, and whether it is much like the last, as it is or shifted.
 *
 * It sees no styles, so it only tells when a try would be hopeless. No pixel depends on it.
 */
import type { Canvas, Context } from '@touchup/paint/internal';
import { CHEAP_WEIGHT, REASONS } from './governor.ts';
import { Places } from './places.ts';
import { costOfMoving, savingOf } from './shifts/costs.ts';
import { findWatch } from './watching/watch.ts';

/** Where a small shape weighs 1. A Path2D is taken to have many segments. */
const SEGMENT_WEIGHT = 0.2;
const PATH_WEIGHT = 10;
/** A segment is built in a few nanoseconds, so of a long path only the first are hashed. */
const PLACED_SEGMENTS = 8;
/** After a frame's first call, a clear is looked for only under transforms that enlarge this much at most. */
const MAX_ZOOM = 4;
/** The share of each side from which a rectangle is taken to cover the canvas. */
const COVERING = 0.99;
/** A pan is taken to move at least this share of the canvas. */
const PANNED_SHARE = 0.5;
/** What an image is taken to cover if it is given no size, as asking for that is dear. */
const IMAGE_PIXELS = 128 * 128;

export class Sketch {
  /** Whether a call of this frame has, or may have, left nothing of the last. */
  isCleared = false;
  readonly places = new Places();
  readonly #ctx: Context;
  #weight = 0;
  /** What moving the pixels would save at most. */
  #saving = 0;
  /** Since the last painting call. */
  #segments = 0;
  #isFirstCall = true;
  #hasNewBackdrop = false;

  constructor(ctx: Context) {
    this.#ctx = ctx;
  }

  // The arguments are the app's, and may be anything.

  segment(x: unknown, y: unknown): void {
    if (this.#segments++ < PLACED_SEGMENTS) this.places.add(x, y);
  }

  paint(method: string, args: unknown[]): void {
    let weight = 1 + this.#segments * SEGMENT_WEIGHT;
    let pixels = 0;
    this.#segments = 0;
    if (method === 'reset') this.isCleared = true;
    else if (method === 'fill' || method === 'stroke') {
      // The path is not known, and a first one may be a rectangle over everything.
      this.isCleared ||= this.#isFirstCall && method === 'fill';
      if (typeof args[0] === 'object') {
        weight += PATH_WEIGHT;
        this.places.add(0, 0);
      }
    } else if (method === 'fillRect' || method === 'clearRect' || method === 'strokeRect') {
      this.places.add(args[0], args[1]);
      if (!this.isCleared && method !== 'strokeRect' && this.#covers(args[2], args[3])) this.isCleared = true;
      else pixels = areaOf(args[2], args[3]);
    } else {
      // An image's place follows the part of it that is drawn.
      const at = args.length > 5 ? 5 : 1;
      this.places.add(args[at], args[at + 1]);
      this.#hasNewBackdrop ||= this.#isNewBackdrop(args[0]);
      if (method === 'drawImage')
        pixels = args.length > 3 ? areaOf(args[at + 2], args[at + 3]) : IMAGE_PIXELS;
    }
    this.#weight += weight;
    this.#saving += savingOf(method, weight, pixels);
    this.places.endShape();
    this.#isFirstCall = false;
  }

  /** Ends a frame. Returns why recording it would not have paid, if that shows. */
  end(mayShift: boolean): string | undefined {
    const objection = this.#objection(mayShift);
    this.places.endFrame();
    this.#weight = this.#saving = this.#segments = 0;
    this.isCleared = this.#hasNewBackdrop = false;
    this.#isFirstCall = true;
    return objection;
  }

  #objection(mayShift: boolean): string | undefined {
    if (this.#weight < CHEAP_WEIGHT) return REASONS.cheapFrame;
    if (!this.isCleared) return REASONS.noClear;
    const isAlike = this.places.haveStayed || (mayShift && this.places.haveShifted && this.#wouldShiftPay());
    return isAlike && !this.#hasNewBackdrop ? undefined : REASONS.largeChange;
  }

  #wouldShiftPay(): boolean {
    const { width, height } = this.#ctx.canvas;
    return this.#saving > costOfMoving(width * height * PANNED_SHARE);
  }

  #covers(width: unknown, height: unknown): boolean {
    if (typeof width !== 'number' || typeof height !== 'number') return this.#isFirstCall;
    // Asking for the transform is dear, so only a likely rectangle is looked at.
    if (!this.#isFirstCall && !this.#fills(MAX_ZOOM * width, MAX_ZOOM * height)) return false;
    const { a, d } = this.#ctx.getTransform();
    return this.#fills(a * width, d * height);
  }

  /** Whether a source is a canvas of this one's size that has changed all over since it was last drawn. */
  #isNewBackdrop(source: unknown): boolean {
    const watch = findWatch(source);
    if (!watch?.is2d) return false;
    const isNew = !watch.isSketched && this.#fills((source as Canvas).width, (source as Canvas).height);
    watch.isSketched = true;
    if (isNew || watch.credit > 0) watch.follow();
    return isNew;
  }

  #fills(width: number, height: number): boolean {
    const { canvas } = this.#ctx;
    return Math.abs(width) >= canvas.width * COVERING && Math.abs(height) >= canvas.height * COVERING;
  }
}

function areaOf(width: unknown, height: unknown): number {
  return typeof width === 'number' && typeof height === 'number' ? Math.abs(width * height) || 0 : 0;
}
