// What a recorded frame has come to, in the governor's terms.
import type { Frame } from './frames/frame.ts';
import type { Outcome } from './frames/replayer.ts';
import { CHEAP_WEIGHT, type Governor, PAYING_SHARE, REASONS } from './governor.ts';

/** What is known of a frame besides its entries. */
export interface Account {
  /** The painting calls that the app has made. */
  calls: number;
  /** What following them has cost, where a small shape costs 1. */
  spent: number;
  /** How many frames have been shifted since the last full one, this included. */
  shifts: number;
}

/** Why a recorded frame has not paid, if it has not. `spent` is what following it has cost. */
export function judge(frame: Frame, reason: string | undefined, spent = 0): string | undefined {
  if (reason === REASONS.noClear) return reason;
  if (frame.weight < CHEAP_WEIGHT) return REASONS.cheapFrame;
  if (reason) return reason;
  const room = frame.weight * PAYING_SHARE - frame.replayedWeight;
  return room < 0 ? REASONS.largeChange : room < spent ? REASONS.costly : undefined;
}

/** Tells the governor whether a frame has paid. Returns the reason to report. */
export function weigh(
  governor: Governor,
  frame: Frame,
  outcome: Outcome,
  { calls, spent, shifts }: Account,
): string | undefined {
  const failure = judge(frame, outcome.reason, spent);
  const waste = spent / Math.max(frame.weight, calls, CHEAP_WEIGHT);
  // A first shift pays only if another follows it before it is settled.
  const isOnTrust = !failure && frame.isPan && shifts === 1;
  if (outcome.isHopeless) governor.hopeless();
  if (frame.isExcused || isOnTrust) governor.excuse();
  if (failure && frame.isPan) governor.pannedInVain();
  if (failure === REASONS.costly && outcome.isInvestment) governor.invested(waste);
  else if (!isOnTrust) {
    governor.recorded(failure, waste);
    if (failure === REASONS.costly) return failure;
  }
  return outcome.reason ?? (frame.replayed > 0.9 * calls ? REASONS.largeDrawings : undefined);
}
