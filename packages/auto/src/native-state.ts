import {
  applyEffects,
  applyPen,
  DEFAULT_EFFECTS,
  DEFAULT_PEN,
  PROPERTIES,
  type Recorder,
  readText,
  TEXT_DEFAULTS,
} from '@touchup/ink/internal';
import type { Context } from '@touchup/paint/internal';
import { isClipped } from './clip-probe.ts';
import { REASONS } from './governor.ts';

/** A value that no app sets, to see whether a `restore` does anything. */
const MARKER = -54321.125;

/**
 * The state of the real context, which the app owns while calls pass through. A context does not tell its clip, its
 * stack or its path. So recording begins only without a clip, and leaves the other two where they are.
 */
export class NativeState {
  readonly #recorder: Recorder;
  /** Counted from the level at which recording last began. */
  #depth = 0;
  /** The lowest level that has a clip. */
  #clipDepth = Infinity;
  #mayBeClipped = true;
  #isStackEmpty = false;
  #isPristine = false;

  constructor(recorder: Recorder) {
    this.#recorder = recorder;
  }

  /** The real context has been given the recorder's stack. */
  handedOver(): void {
    const { stack, depth } = this.#recorder.geometry;
    const clipDepth = stack.slice(0, depth + 1).findIndex(({ clip }) => clip);
    this.#depth = depth;
    this.#clipDepth = clipDepth < 0 ? Infinity : clipDepth;
  }

  /** Follows a call that passes through. Returns whether it paints. */
  follow(member: string): boolean {
    if (member === 'save') this.#depth++;
    else if (member === 'clip') this.#clipDepth = Math.min(this.#clipDepth, this.#depth);
    else if (member === 'restore' && this.#depth > 0) {
      if (this.#depth-- === this.#clipDepth) this.#clipDepth = Infinity;
    } else if (member === 'restore' || member === 'reset') this.doubt();
    else return true;
    return member === 'reset';
  }

  /** The browser may have dropped any part of the stack. */
  doubt(): void {
    this.#mayBeClipped ||= this.#clipDepth < Infinity;
    this.#clipDepth = Infinity;
    this.#depth = 0;
  }

  /** Moves the state into the recorder, or says why it cannot. Runs natively. */
  takeOver(): string | undefined {
    const recorder = this.#recorder;
    if (recorder.ctx.isContextLost?.()) return REASONS.lost;
    if (this.#clipDepth < Infinity) return REASONS.clipped;
    if (this.#mayBeClipped && isClipped(recorder.ctx, resetState)) return REASONS.clipped;
    this.#mayBeClipped = this.#isStackEmpty = this.#isPristine = false;
    recorder.geometry.beginPath();
    recorder.geometry.isPathForeign = true;
    this.#adopt();
    return undefined;
  }

  /** The app restores a state that it saved before recording began, if it did. */
  restore(): void {
    const recorder = this.#recorder;
    const { ctx } = recorder;
    if (this.#isStackEmpty) return;
    recorder.host.natively(() => {
      ctx.lineDashOffset = MARKER;
      ctx.restore();
      this.#isStackEmpty = ctx.lineDashOffset === MARKER;
      if (this.#isStackEmpty) ctx.lineDashOffset = 0;
      else this.#adopt();
    });
  }

  /**
   * The app resets its context. The real one may hold a stack, and traces of state that no assignment undoes, so it is
   * reset too, once. Returns whether it was, which wipes it.
   */
  reset(): boolean {
    if (this.#isPristine) return false;
    this.#isPristine = this.#isStackEmpty = true;
    this.#recorder.host.natively(() => this.#recorder.ctx.reset());
    return true;
  }

  #adopt(): void {
    const recorder = this.#recorder;
    const { ctx, geometry } = recorder;
    const { font, ...text } = readText(ctx);
    const styles = [...PROPERTIES.keys()].filter(
      (name) => !(name in TEXT_DEFAULTS) && name in Object.getPrototypeOf(ctx),
    );
    const values = styles.map((name) => Reflect.get(ctx, name));
    const matrix = ctx.getTransform();
    const lineDash = ctx.getLineDash();
    resetState(ctx);
    const defaults = readText(ctx);

    const assign = (name: string, value: unknown): unknown => PROPERTIES.get(name)?.set(recorder, value);
    geometry.restart(matrix);
    recorder.setLineDash(lineDash);
    for (const [i, name] of styles.entries()) if (values[i] !== 'none') assign(name, values[i]);
    if (font !== defaults.font) assign('font', font);
    for (const [name, value] of Object.entries(text)) if (value !== defaults[name]) assign(name, value);
  }
}

function resetState(ctx: Context): void {
  ctx.resetTransform();
  ctx.fillStyle = ctx.strokeStyle = '#000';
  ctx.globalAlpha = ctx.lineWidth = 1;
  applyPen(ctx, DEFAULT_PEN);
  applyEffects(ctx, DEFAULT_EFFECTS);
  // Assigning even the default would stop some of them from following the element.
  for (const [name, value] of Object.entries(readText(ctx)))
    if (value !== TEXT_DEFAULTS[name]) Reflect.set(ctx, name, TEXT_DEFAULTS[name]);
}
