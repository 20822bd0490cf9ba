// Whether recording pays. It goes by counts alone, so a program behaves the same on every run.
import type { Frame } from './frames/frame.ts';

export const REASONS = {
  firstFrame: 'no earlier frame to compare with',
  cheapFrame: 'the frame is cheap',
  largeChange: 'too much has changed',
  largeDrawings: 'nearly all the calls reach the change',
  olderPath: 'the path was begun before recording',
  noClear: 'the canvas is not cleared',
  tooManyCalls: 'too many calls in one frame',
  clipped: 'a clip outlasts the frame',
  patched: 'the page has replaced methods of the context',
  lost: 'the context is lost',
  unrecordable: (member: string): string => `${member} cannot be recorded`,
};

/** A frame that weighs less than this many small shapes is drawn sooner than it is compared. */
const CHEAP_WEIGHT = 100;
/** A frame pays if no more than this share of its weight had to be drawn. */
const PAYING_SHARE = 0.7;
/** After this many frames in a row that do not pay, calls pass through. */
const PATIENCE = 5;
/** A new try gets one frame to record and one to compare. */
const PATIENCE_ON_RETRY = 2;
/** The wait, in frames, doubles after each try that fails. */
const FIRST_WAIT = 8;
const LONGEST_WAIT = 64;
/** Cheap frames feel a try most. They get one at once if their calls grow in number, and seldom otherwise. */
const CHEAP_WAIT = 1024;

/** Why a recorded frame has not paid, if it has not. */
export function judge(frame: Frame, reason: string | undefined): string | undefined {
  if (reason === REASONS.noClear) return reason;
  if (frame.weight < CHEAP_WEIGHT) return REASONS.cheapFrame;
  return reason ?? (frame.replayedWeight > frame.weight * PAYING_SHARE ? REASONS.largeChange : undefined);
}

export class Governor {
  /** Why calls last passed through. */
  reason: string = REASONS.firstFrame;
  #patience = PATIENCE;
  #nextWait = FIRST_WAIT;
  #framesToWait = 0;

  get isWaiting(): boolean {
    return this.#framesToWait > 0;
  }

  /** Hears the verdict on a recorded frame. */
  recorded(failure: string | undefined): void {
    if (failure) this.interrupted(failure);
    else {
      this.#patience = PATIENCE;
      this.#nextWait = FIRST_WAIT;
    }
  }

  /** A frame could not be recorded to its end, or not at all. */
  interrupted(reason: string): void {
    // A try begins with such a frame, which says nothing of why it failed.
    if (reason !== REASONS.firstFrame) this.reason = reason;
    if (--this.#patience > 0) return;
    this.#framesToWait = reason === REASONS.cheapFrame ? CHEAP_WAIT : this.#nextWait;
    this.#nextWait = Math.min(2 * this.#nextWait, LONGEST_WAIT);
    this.#patience = PATIENCE_ON_RETRY;
  }

  passed(calls: number): void {
    if (this.reason === REASONS.cheapFrame && calls > CHEAP_WEIGHT) this.#framesToWait = 0;
    else if (this.isWaiting) this.#framesToWait--;
  }
}
