/** What the work around recording costs, where drawing a small shape costs 1. */
export const COSTS = {
  /** Asking the browser about a colour, a keyword, a font or a text. */
  question: 2,
  /** A hit test, and each number of the path that is traced for it. */
  hitTest: 1,
  tracedNumber: 1 / 32,
  /** Finding the extent of a Path2D whose segments are not known, and each number in its text. */
  extent: 60,
  extentNumber: 0.5,
  /** Measuring a call that passes through to a source canvas. */
  witnessedCall: 0.5,
  /** A copy of a source, and each of its pixels. */
  copy: 30,
  copiedPixel: 1 / 1000,
};

/** Adds up such costs. It counts, and never looks at a clock. */
export class Meter {
  spent = 0;
  /** Past this, a hit test is left to the real context. */
  limit = Infinity;
}
