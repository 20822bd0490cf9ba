/**
 * How a browser anti-aliases a shape can depend on what it drew before, and on where the canvas's edge cut it. Partial
 * frames and moved pixels cannot follow that. So once changes have stopped, the picture is settled: painted once more,
 * in full.
 */
import { isPointerDown } from '../page/pointers.ts';
import { later } from '../page/timer.ts';

/** Rest is this many milliseconds without damage, after a shift or after `BUSY_FRAMES` partial frames. */
export const SHORT_REST = 150;
const BUSY_FRAMES = 10;
/**
 * After fewer it takes this long, so that a clock which ticks once a second is not repainted for each tick. A pause in a
 * drag is no rest until it has lasted as long.
 */
export const LONG_REST = 3000;

export class Settler {
  isOn = true;
  /** Of the frames since the last full one: how many have painted something, and how many have moved pixels. */
  frames = 0;
  shifts = 0;
  #restAt = 0;
  /** For how much longer a pointer that is down puts the rest off. */
  #grace = 0;
  /** The one timer that counts. `isEarly` is set once there has been another frame. */
  #timer: { readonly endsAt: number; isEarly: boolean } | undefined;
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
    this.#restAfter(this.shifts === 0 && this.frames < BUSY_FRAMES ? LONG_REST : SHORT_REST);
  }

  /** Any settling that is due waits for a long rest from now. */
  postpone(): void {
    this.#restAfter(LONG_REST);
  }

  /** The picture is a full repaint, or is gone. */
  clear(): void {
    this.frames = this.shifts = 0;
  }

  /** A new timer costs as much as a small frame, so one that ends in time is kept, and set again when it does. */
  #restAfter(delay: number): void {
    const [now, timer] = [performance.now(), this.#timer];
    this.#restAt = now + delay;
    this.#grace = LONG_REST - delay;
    if (timer && now < timer.endsAt && timer.endsAt <= this.#restAt) timer.isEarly = true;
    else this.#setTimer(delay);
  }

  #setTimer(delay: number): void {
    const timer = { endsAt: performance.now() + delay, isEarly: false };
    this.#timer = timer;
    // So that no timer keeps a canvas alive.
    const ref = new WeakRef(this);
    later(() => {
      const settler = ref.deref();
      try {
        if (settler && settler.#timer === timer) settler.#timeOut();
      } catch (error) {
        reportError(error);
      }
    }, delay);
  }

  #timeOut(): void {
    // A page may fake the clock, so it is asked only after another frame, and only for one more wait.
    const left = this.#timer?.isEarly ? this.#restAt - performance.now() : 0;
    this.#timer = undefined;
    if (!this.isDue) return;
    if (left > 0) this.#setTimer(Math.min(left, LONG_REST));
    else if (this.#grace > 0 && isPointerDown()) {
      this.#grace -= SHORT_REST;
      this.#setTimer(SHORT_REST);
    } else this.#onRest();
  }
}
