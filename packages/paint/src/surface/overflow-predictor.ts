import { type Box, EVERYWHERE, inflateBox, roundOut } from '@touchup/region/internal';

const REMEMBERED_FRAMES = 30;
/** Too little room costs a second go at the frame, and too much only a larger copy. */
const GENEROSITY = 1.5;
const LEAST_MARGIN = 16;

/** Guesses how far drawings will stick out of the damage, from how far they have lately. */
export class OverflowPredictor {
  readonly #across: number[] = [];
  readonly #down: number[] = [];

  /** Whole pixels, or everywhere while there is nothing to go by. */
  around(damage: Box): Box {
    if (this.#across.length === 0) return EVERYWHERE;
    return roundOut(inflateBox(damage, marginFor(this.#across), marginFor(this.#down)));
  }

  note(damage: Box, ink: Box): void {
    remember(this.#across, Math.max(0, damage.left - ink.left, ink.right - damage.right));
    remember(this.#down, Math.max(0, damage.top - ink.top, ink.bottom - damage.bottom));
  }
}

function marginFor(overflows: number[]): number {
  return LEAST_MARGIN + GENEROSITY * Math.max(...overflows);
}

function remember(overflows: number[], overhang: number): void {
  if (overflows.push(overhang) > REMEMBERED_FRAMES) overflows.shift();
}
