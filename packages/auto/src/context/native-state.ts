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
import { REASONS } from '../policy/reasons.ts';

/** A value that no app sets, to see whether a `restore` does anything. */
const MARKER = -54321.125;

/** The state of the real context, which the app owns while calls pass through. Its stack and its path stay where they are. */
export class NativeState {
  readonly #recorder: Recorder;
  #isStackEmpty = false;
  #isPristine = false;

  constructor(recorder: Recorder) {
    this.#recorder = recorder;
  }

  /** Moves the state into the recorder, or says why it cannot. Runs natively. */
  takeOver(): string | undefined {
    const recorder = this.#recorder;
    if (recorder.ctx.isContextLost?.()) return REASONS.lost;
    if (!canTellFont(recorder.ctx)) return REASONS.hiddenFont;
    this.#isStackEmpty = this.#isPristine = false;
    recorder.states.beginPath();
    recorder.states.isPathForeign = true;
    this.#adopt();
    return undefined;
  }

  /** The app restores a state that it saved before recording began, if it did. */
  restore(): void {
    const recorder = this.#recorder;
    const { ctx } = recorder;
    if (this.#isStackEmpty) return;
    recorder.client.natively(() => {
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
    this.#recorder.client.natively(() => this.#recorder.ctx.reset());
    return true;
  }

  #adopt(): void {
    const recorder = this.#recorder;
    const { ctx, states } = recorder;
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
    states.restart(matrix);
    recorder.setLineDash(lineDash);
    for (const [i, name] of styles.entries())
      if (values[i] !== Reflect.get(ctx, name)) assign(name, values[i]);
    if (font !== defaults.font) assign('font', font);
    for (const [name, value] of Object.entries(text)) if (value !== defaults[name]) assign(name, value);
  }
}

/** The getter leaves out a font's stretch and its angle, so those would be lost in taking it over. */
function canTellFont(ctx: Context): boolean {
  const { font } = ctx;
  if (font === TEXT_DEFAULTS.font) return true;
  const look = (): string => {
    const { width, actualBoundingBoxRight } = ctx.measureText('Wf');
    return `${width} ${actualBoundingBoxRight}`;
  };
  const before = look();
  ctx.save();
  const { font: _, ...others } = readText(ctx);
  ctx.font = TEXT_DEFAULTS.font;
  ctx.font = font;
  for (const [name, value] of Object.entries(others))
    if (value !== TEXT_DEFAULTS[name]) Reflect.set(ctx, name, value);
  const after = look();
  ctx.restore();
  return before === after;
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
