/**
 * How a browser anti-aliases a shape can depend on what it drew before, and on where the canvas's edge cut it. Partial
 * frames and moved pixels cannot follow that. So once changes have stopped, the picture is settled: painted once more,
 * in full.
 */
import { isPointerDown } from '../page/pointers.ts';
import { later } from '../page/timer.ts';

/** Rest is this many milliseconds without damage, after a shift or after `BUSY_FRAMES` partial frames. */
const SHORT_REST = 150;
const BUSY_FRAMES = 10;
/**
 * After fewer it takes this long, so that a clock which ticks once a second is not repainted for each tick. A pause in a
 * drag is no rest until it has lasted as long.
 */
const LONG_REST = 3000;

export class Settler {
  isOn = true;
  /** Of the frames since the last full one: how many have painted something, and how many have moved pixels. */
  frames = 0;
  shifts = 0;
  /** Only the timers of the latest turn count. */
  #turn = 0;
  readonly #onRest: () => void;

  constructor(onRest: () => void) {
    this.#onRest = onRest;
  }

  get isDue(): boolean {
    return this.isOn && this.frames > 0;
  }

  paintedInPart(hasShifted: boolean): void {
    if (!this.isOn) return;
    this.frames++;
    if (hasShifted) this.shifts++;
    this.#turn++;
    if (this.shifts === 0 && this.frames < BUSY_FRAMES) this.#after(LONG_REST, Settler.#rest);
    else this.#after(SHORT_REST, Settler.#pause);
  }

  /** Any settling that is due waits for a long rest from now. */
  postpone(): void {
    this.#turn++;
    this.#after(LONG_REST, Settler.#rest);
  }

  /** The picture is a full repaint, or is gone. */
  clear(): void {
    this.frames = this.shifts = 0;
  }

  // The steps are static, and get the settler by a weak reference, so that no timer keeps a canvas alive.

  static #rest(settler: Settler): void {
    settler.#turn++;
    settler.#onRest();
  }

  static #pause(settler: Settler): void {
    if (isPointerDown()) settler.#after(LONG_REST - SHORT_REST, Settler.#rest);
    Settler.#restOnRelease(settler);
  }

  static #restOnRelease(settler: Settler): void {
    if (isPointerDown()) settler.#after(SHORT_REST, Settler.#restOnRelease);
    else Settler.#rest(settler);
  }

  /** Takes a step later, unless there has been another frame by then. */
  #after(delay: number, step: (settler: Settler) => void): void {
    const [ref, turn] = [new WeakRef(this), this.#turn];
    later(() => {
      const settler = ref.deref();
      try {
        if (settler?.isDue && settler.#turn === turn) step(settler);
      } catch (error) {
        reportError(error);
      }
    }, delay);
  }
}
