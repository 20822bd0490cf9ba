import type { Surface } from '@touchup/paint/internal';
import type { Outcome } from './frames/replayer.ts';
import type { AutoFrameStats } from './types.ts';

/** Counts the painting calls of a frame, and tells the observers what became of them. */
export class Reporter {
  /** Since the last report, whether they were recorded or passed through. */
  calls = 0;
  readonly #surface: Surface;

  constructor(surface: Surface) {
    this.#surface = surface;
  }

  report(outcome: Outcome, start: number, replayed = 0): AutoFrameStats {
    const { calls } = this;
    this.calls = 0;
    return this.tell(outcome, start, calls, replayed);
  }

  /** Reports calls that are not counted here: those of a frame that is painted again. */
  tell({ damage, plan, reason }: Outcome, start: number, calls: number, replayed = 0): AutoFrameStats {
    return this.#surface.report(damage, plan, start, {
      canvas: this.#surface.canvas,
      calls,
      replayed: plan.full ? calls : Math.min(replayed, calls),
      ...(reason && { reason }),
    }) as AutoFrameStats;
  }
}
