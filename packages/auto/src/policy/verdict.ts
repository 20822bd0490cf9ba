// Whether a recorded frame has paid.
import { REASONS } from './reasons.ts';

/** The costs of one frame. */
export interface FrameCosts {
  /** Of painting all its calls, as a plain canvas does. */
  plain: number;
  recording: number;
  /** Of what only some frames need: questions to the browser, copies of sources, the search for a pan. */
  extras: number;
  /** Of the calls that were replayed, and of the pixels that were copied. */
  replay: number;
}

export interface Verdict {
  /** Why the frame has not paid, if it has not. */
  failure: string | undefined;
  plain: number;
  /** What it has cost more than on a plain canvas. Below zero if it has paid. */
  loss: number;
}

/** `overhead` is what any recorded frame costs. `reason` is why this one was painted in full, if it was. */
export function judge(
  { plain, recording, extras, replay }: FrameCosts,
  overhead: number,
  reason?: string,
): Verdict {
  const mostSaved = plain - recording - overhead;
  const loss = extras + (reason ? plain : replay) - mostSaved;
  let failure: string | undefined;
  if (reason === REASONS.noClear) failure = reason;
  else if (mostSaved <= 0) failure = REASONS.cheapFrame;
  else if (loss >= 0) failure = reason ?? (extras > replay ? REASONS.costly : REASONS.largeChange);
  return { failure, plain, loss };
}
