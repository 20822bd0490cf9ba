// Whether recording pays. It goes by counts alone, so a program behaves the same on every run.
import type { Obstacle } from '@touchup/ink/internal';

export const REASONS = {
  watching: 'the canvas has not been redrawn often enough yet',
  firstFrame: 'no earlier frame to compare with',
  cheapFrame: 'the frame is cheap',
  largeChange: 'too much has changed',
  largeDrawings: 'nearly all the calls reach the change',
  costly: 'following the calls costs more than it saves',
  olderPath: 'the path was begun before recording',
  longTransform: 'the transform has piled up without a restore or a setTransform',
  deepStack: 'saves have piled up without a restore',
  urgentImage: 'an image has to be drawn at once',
  noClear: 'the canvas is not cleared',
  tooManyCalls: 'too many calls in one frame',
  clipped: 'a clip outlasts the frame',
  unreadable: 'the pixels cannot be read, and the canvas was in use before',
  hiddenFont: 'a font that cannot be read back outlasts the frame',
  patched: 'the page has replaced methods of the context',
  printing: 'the page is being printed',
  lost: 'the context is lost',
  settling: 'settling',
  loneShift: 'each shift is followed by a read or a rest',
  unrecordable: (member: string): string => `${member} cannot be recorded`,
  failed: (error: unknown): string => `Touchup failed: ${(error as Error)?.message}`,
};

const OBSTACLES: Partial<Record<Obstacle, string>> = {
  'older path': REASONS.olderPath,
  'long transform': REASONS.longTransform,
  'deep stack': REASONS.deepStack,
  'urgent subject': REASONS.urgentImage,
  costly: REASONS.costly,
};

export const reasonFor = (member: string, obstacle: Obstacle): string =>
  OBSTACLES[obstacle] ?? REASONS.unrecordable(member);

/** A frame that weighs less than this many small shapes is drawn sooner than it is compared. */
export const CHEAP_WEIGHT = 100;
/** A frame pays if no more than this share of its weight had to be drawn, or was spent on following it. */
export const PAYING_SHARE = 0.7;
/** After this many frames in a row that do not pay, calls pass through. */
const PATIENCE = 5;
/** A try gets one frame to record and one to compare. */
const PATIENCE_ON_RETRY = 2;
/** The wait, in frames, grows fourfold after each try that fails. */
const FIRST_WAIT = 8;
const LONGEST_WAIT = 64;
/** Cheap frames feel a try most. They get one at once if their calls grow in number, and seldom otherwise. */
const CHEAP_WAIT = 1024;
/** A try that has wasted the cost of a whole frame is followed by at least this many that pass through. */
const WAIT_PER_WASTE = 30;
/** After a pan that has not paid, this many frames pass before another is a reason for a try. */
const PAN_WAIT = 128;

export class Governor {
  /** Why calls last passed through. */
  reason: string = REASONS.firstFrame;
  #isWatching = false;
  /** In the first try after watching, whose failure is followed by the longest wait. */
  #isUnproven = false;
  #hasExcused = false;
  #patience = PATIENCE;
  #nextWait = FIRST_WAIT;
  #framesToWait = 0;
  #framesToIgnorePans = 0;
  /** Since a frame last paid or a wait began: how many have not, and what was spent on them, in whole frames. */
  #failures = 0;
  #waste = 0;
  #investment = 0;

  get isWaiting(): boolean {
    return this.#framesToWait > 0;
  }

  get triesPans(): boolean {
    return this.#framesToIgnorePans <= 0;
  }

  /** Lets calls pass through until the canvas has shown that it is worth a try. */
  watch(): void {
    this.#isWatching = true;
    this.#framesToWait = 1;
    this.reason = REASONS.watching;
  }

  stopWatching(): void {
    if (!this.#isWatching) return;
    this.#isWatching = false;
    this.#framesToWait = 0;
    this.reason = REASONS.firstFrame;
  }

  /** Hears the verdict on a recorded frame, and what following it has cost as a share of its weight. */
  recorded(failure: string | undefined, waste = 0): void {
    if (failure) this.interrupted(failure, waste);
    else {
      this.#isUnproven = this.#hasExcused = false;
      this.#patience = PATIENCE;
      this.#nextWait = FIRST_WAIT;
      this.#failures = this.#waste = this.#investment = this.#framesToIgnorePans = 0;
    }
  }

  /**
   * Nearly all of a frame is new, as when a pan begins or an atlas fills. One more that does not pay is enough. But
   * that was found out cheaply and may soon pass, so it is not held against a canvas that has yet to pay.
   */
  hopeless(): void {
    this.#patience = Math.min(this.#patience, PATIENCE_ON_RETRY);
    this.#isUnproven = false;
  }

  /** A frame was the last one, moved, and has not paid. */
  pannedInVain(): void {
    this.#framesToIgnorePans = PAN_WAIT;
  }

  /** A single shift has had to be settled, which has cost more than painting that frame in full. */
  settledLoneShift(): void {
    this.pannedInVain();
    this.hopeless();
    this.interrupted(REASONS.loneShift);
  }

  /** A frame tells little yet, as when a back buffer begins to record. Once in a try, one more is allowed for that. */
  excuse(): void {
    if (!this.#hasExcused) this.#patience++;
    this.#hasExcused = true;
  }

  /** A frame would have paid but for measuring all its entries. That was wasted if the next one is dear too. */
  invested(waste: number): void {
    this.#patience = PATIENCE;
    this.#failures = PATIENCE_ON_RETRY;
    this.#waste = 0;
    this.#investment = waste;
  }

  /** A frame could not be recorded to its end, or not at all. */
  interrupted(reason: string, waste = 0): void {
    // A try begins with such a frame, which says nothing of why it failed.
    if (reason !== REASONS.firstFrame) this.reason = reason;
    // The first of them fills the caches, which may well pay later.
    if (++this.#failures > 1) this.#waste += waste;
    if (reason === REASONS.costly) this.#waste += this.#investment;
    this.#investment = 0;
    const isRuinous = this.#failures > PATIENCE_ON_RETRY && this.#waste > 1;
    if (--this.#patience > 0 && !isRuinous) return;
    if (this.#isUnproven) this.#nextWait = LONGEST_WAIT;
    const wait = Math.max(this.#nextWait, Math.ceil(this.#waste * WAIT_PER_WASTE));
    this.#framesToWait = reason === REASONS.cheapFrame ? CHEAP_WAIT : Math.min(wait, CHEAP_WAIT);
    this.#nextWait = Math.min(4 * this.#nextWait, LONGEST_WAIT);
    this.#patience = PATIENCE_ON_RETRY;
    this.#failures = this.#waste = 0;
    this.#hasExcused = false;
  }

  /** Hears of a frame that has passed through, and of its sketch's objection. Returns why it did. */
  passed(calls: number, objection: string | undefined): string {
    if (this.#isWatching) return this.#watched(objection);
    if (!this.triesPans) this.#framesToIgnorePans--;
    if (this.reason === REASONS.cheapFrame && calls > CHEAP_WEIGHT) this.#framesToWait = 1;
    // The wait does not end while there is an objection.
    if (objection && this.#framesToWait === 1) this.reason = objection;
    else if (this.isWaiting) this.#framesToWait--;
    return this.reason;
  }

  #watched(objection: string | undefined): string {
    if (objection && objection !== REASONS.largeChange) return objection;
    // The first frame is unlike the last only because there is none.
    const { reason } = this;
    this.reason = REASONS.largeChange;
    if (objection) return reason;
    this.stopWatching();
    this.#patience = PATIENCE_ON_RETRY;
    this.#isUnproven = true;
    return REASONS.watching;
  }
}
