/**
 * How a browser anti-aliases a shape can depend on what it drew before, and on where the canvas's edge cut it. Partial
 * frames and moved pixels cannot follow that. So once changes have stopped, the picture is settled: painted once more,
 * in full.
 */
import { later } from '../page/timer.ts';

/** Rest is this many milliseconds without damage, after a shift or after `BUSY_FRAMES` partial frames. */
const SHORT_REST = 150;
const BUSY_FRAMES = 10;
/** After fewer it takes this long, so that a clock which ticks once a second is not repainted for each tick. */
const LONG_REST = 3000;

export class Settler {
  isOn = false;
  /** Of the frames since the last full one: how many have painted something, and how many have moved pixels. */
  frames = 0;
  shifts = 0;
  /** Only the timer of the latest turn counts. */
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
    const rest = this.shifts > 0 || this.frames >= BUSY_FRAMES ? SHORT_REST : LONG_REST;
    Settler.#wakeAfter(rest, new WeakRef(this), ++this.#turn);
  }

  /** The picture is a full repaint, or is gone. */
  clear(): void {
    this.frames = this.shifts = 0;
  }

  /** Static, so that the timer keeps no canvas alive. */
  static #wakeAfter(delay: number, ref: WeakRef<Settler>, turn: number): void {
    later(() => {
      const settler = ref.deref();
      try {
        if (settler?.isDue && settler.#turn === turn) settler.#onRest();
      } catch (error) {
        reportError(error);
      }
    }, delay);
  }
}
