/**
 * Decides whether a canvas's calls are recorded. It goes by counts and prices, so a program behaves the same on every run.
 *
 *                  the wait is over, and frames were cheap; or their calls have doubled
 *     ┌─────────┐  ─────────────────────────────────────────────────────────────────►  ┌──────────┐
 *     │ waiting │  ◄─────────────────────────────────────────────────────────────────  │ sampling │
 *     └─────────┘                    the frame is cheap                                └──────────┘
 *        ▲   │                                                                              │
 *        │   │ any other wait is over          ┌───────────┐   frames have been costly      │
 *        │   └───────────────────────────────► │ recording │ ◄──────────────────────────────┘
 *        └──────────────────────────────────── └───────────┘
 *                 the credit is used up
 *
 * - waiting: calls pass through, and are only counted. A canvas starts here, for one frame.
 * - sampling: they pass through, and their cost is estimated, until the savings missed would have paid for an attempt.
 * - recording: a frame that pays adds what it has saved to the credit, and any other takes from it.
 */
import { costOfColdFrame, OVERHEADS } from '@touchup/paint/internal';
import { REASONS } from './reasons.ts';
import type { Verdict } from './verdict.ts';

// Credit is counted in full frames. A frame that does not pay takes its loss, within these bounds.
const LEAST_CHARGE = 0.25;
const MOST_CHARGE = 1;
/** Enough to record one frame, to measure the next, and to see whether the third pays. */
const FIRST_CREDIT = 3 * LEAST_CHARGE;
const MOST_CREDIT = 5 * LEAST_CHARGE;
/** More than any frame can save, so that two in a row end recording. */
const LONE_SHIFT_CHARGE = 1.125;

/** For each full frame's cost that an attempt has wasted, this many frames pass through. It ran cold, at twice its price. */
const WAIT_PER_WASTE = 60;
const SHORTEST_WAIT = 8;
const LONGEST_WAIT = 128;
const FRAMES_BETWEEN_SAMPLES = 32;

export class Governor {
  state: 'waiting' | 'sampling' | 'recording' = 'waiting';
  /** Why calls last passed through. */
  reason: string = REASONS.watching;
  #isRequested = false;
  /** From the start of an attempt until a frame pays. */
  #isOnTrial = false;
  #framesToWait = 1;
  /** What recording could have saved of the frames that have been sampled in a row. */
  #missedSaving = 0;
  #credit = 0;
  /** What has been lost since a frame last paid. */
  #waste = 0;
  // The most of any frame since then.
  #mostCalls = 0;
  #frameCost = 0;

  /** The fixed cost of a recorded frame. Nobody has asked for a canvas of `accelerateAll`, so it has to pay from the start. */
  frameOverhead(calls: number): number {
    return this.#isRequested ? OVERHEADS.frame : costOfColdFrame(calls);
  }

  /** What a frame has to promise. It leaves as much again for the replay. */
  leastSaving(calls: number): number {
    return 2 * this.frameOverhead(calls);
  }

  /** The app has asked for this canvas by name. */
  request(): void {
    if (this.#isRequested) return;
    this.#isRequested = true;
    this.reason = REASONS.firstFrame;
    this.#record({ isOnTrial: false });
  }

  /** A frame has passed through without a sample. */
  passed(calls: number): void {
    const hasDoubled = calls > 2 * this.#mostCalls;
    this.#mostCalls = Math.max(this.#mostCalls, calls);
    if (this.state !== 'waiting' || (--this.#framesToWait > 0 && !hasDoubled)) return;
    if (hasDoubled || this.reason === REASONS.cheapFrame) this.state = 'sampling';
    else this.#record({ isOnTrial: true });
  }

  /** A frame has passed through, of which recording could have saved this much at most. */
  sampled(calls: number, saving: number): void {
    const isWorthRecording = saving > this.leastSaving(calls);
    this.#mostCalls = calls;
    this.#frameCost = saving;
    this.reason = isWorthRecording ? REASONS.watching : REASONS.cheapFrame;
    this.#missedSaving = isWorthRecording ? this.#missedSaving + saving : 0;
    if (!isWorthRecording) this.#wait(FRAMES_BETWEEN_SAMPLES);
    else if (this.#missedSaving >= OVERHEADS.attempt) this.#record({ isOnTrial: true });
  }

  /** `isWarmUp` is for a frame that has filled caches, which those after it gain from. */
  recorded(calls: number, { failure, plain, loss }: Verdict, isWarmUp = false): void {
    this.#mostCalls = Math.max(failure ? this.#mostCalls : 0, calls);
    this.#frameCost = Math.max(failure ? this.#frameCost : 0, plain);
    const charge = isWarmUp ? LEAST_CHARGE : clamp(this.#inFrames(loss), LEAST_CHARGE, MOST_CHARGE);
    if (failure) this.#charge(failure, loss, charge);
    else {
      this.#credit = Math.min(this.#credit - loss / plain, MOST_CREDIT);
      this.#waste = 0;
      this.#isOnTrial = false;
    }
  }

  /** A frame could not be recorded to its end, or not at all. That ends an attempt. */
  interrupted(reason: string): void {
    this.#charge(reason, OVERHEADS.attempt, this.#isOnTrial ? FIRST_CREDIT : LEAST_CHARGE);
  }

  /** A single shift has had to be settled, so that its frame has been painted in full after all. */
  settledLoneShift(): void {
    this.#charge(REASONS.loneShift, this.#frameCost, LONE_SHIFT_CHARGE);
  }

  #charge(reason: string, loss: number, charge: number): void {
    if (this.state !== 'recording') return;
    // An attempt begins with such a frame, which says nothing of why it failed.
    if (reason !== REASONS.firstFrame) this.reason = reason;
    this.#waste += loss;
    this.#credit -= charge;
    if (this.#credit > 0) return;
    const wait = WAIT_PER_WASTE * this.#inFrames(this.#waste + OVERHEADS.attempt);
    this.#wait(clamp(wait, SHORTEST_WAIT, LONGEST_WAIT));
  }

  #inFrames(cost: number): number {
    return cost / Math.max(this.#frameCost, OVERHEADS.frame);
  }

  #record({ isOnTrial }: { isOnTrial: boolean }): void {
    this.state = 'recording';
    this.#isOnTrial = isOnTrial;
    this.#credit = isOnTrial ? FIRST_CREDIT : MOST_CREDIT;
    this.#waste = this.#missedSaving = 0;
  }

  #wait(frames: number): void {
    this.state = 'waiting';
    this.#framesToWait = frames;
  }
}

const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);
