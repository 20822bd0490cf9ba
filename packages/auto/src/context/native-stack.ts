import type { State } from '@touchup/ink/internal';
import { type Context, createScratch } from '@touchup/paint/internal';
import { REASONS } from '../policy/reasons.ts';
import { isClipped } from './clip-probe.ts';

/** Every browser keeps this many states, and a few more for the library's own use. */
const SAFE_DEPTH = 1000;
/** A browser that keeps this many is taken to have no limit. */
const DEEP = 20_000;
const OWN_LEVELS = 16;

let capacity: number | undefined;

/** Past it, Firefox drops the oldest state and WebKit the newest. */
function findCapacity(): number {
  const ctx = createScratch(1, 1);
  for (let level = 1; level <= DEEP; level++) {
    ctx.lineDashOffset = level;
    ctx.save();
  }
  const seen = new Set<number>();
  for (let level = 1; level <= DEEP; level++) {
    ctx.restore();
    seen.add(ctx.lineDashOffset);
  }
  return seen.size < DEEP ? seen.size : Infinity;
}

/** What is known of the real context's stack and clip, neither of which a context tells. */
export class NativeStack {
  /** The saves that have been seen, and not undone. */
  #depth = 0;
  /** The lowest level that has been seen to get a clip. */
  #clipDepth = Infinity;
  /** A clip that was not seen being set. It is `hidden` if the pixels that would show it cannot be read. */
  #olderClip: 'none' | 'unknown' | 'found' | 'hidden';

  constructor(isUnclipped: boolean) {
    this.#olderClip = isUnclipped ? 'none' : 'unknown';
  }

  save(): void {
    this.#depth++;
  }

  restore(): void {
    if (this.#depth === 0) this.doubt();
    else if (this.#depth-- === this.#clipDepth) this.#clipDepth = Infinity;
  }

  clip(): void {
    this.#clipDepth = Math.min(this.#clipDepth, this.#depth);
  }

  reset(): void {
    this.doubt();
    this.#olderClip = 'none';
  }

  /** The real context has been given these states on top of its stack. */
  handedOver(states: State[]): void {
    for (const [level, { clip }] of states.entries()) {
      if (level > 0) this.save();
      if (clip) this.clip();
    }
  }

  /** The browser may have dropped any part of the stack. */
  doubt(): void {
    if (this.#clipDepth < Infinity || this.#olderClip === 'found') this.#olderClip = 'unknown';
    this.#clipDepth = Infinity;
    this.#depth = 0;
  }

  /** Whether the browser would keep this many more states. */
  hasRoomFor(levels: number): boolean {
    const depth = this.#depth + levels;
    if (depth < SAFE_DEPTH) return true;
    capacity ??= findCapacity();
    return depth + OWN_LEVELS < capacity;
  }

  /** Why calls cannot be recorded, as far as that is known. */
  get objection(): string | undefined {
    if (this.#clipDepth < Infinity || this.#olderClip === 'found') return REASONS.clipped;
    if (this.#olderClip === 'hidden') return REASONS.unreadable;
    return this.hasRoomFor(0) ? undefined : REASONS.deepStack;
  }

  get mayHaveOlderClip(): boolean {
    return this.#olderClip === 'unknown';
  }

  /** The context is in its default state, and has its own methods. */
  lookForOlderClip(ctx: Context): void {
    const found = isClipped(ctx);
    this.#olderClip = found === undefined ? 'hidden' : found ? 'found' : 'none';
  }
}
