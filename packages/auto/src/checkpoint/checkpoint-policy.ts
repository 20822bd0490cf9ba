/**
 * When a checkpoint is worth its bitmap: once redrawing heavy drawings that did not change has wasted about as much as
 * the bitmap costs. It goes by the prices of software raster, as large drawings also keep a GPU busy.
 */
import { costOfSoftwareCopy, type Drawing, guessCostOf } from '@touchup/paint/internal';
import { type Box, boxArea } from '@touchup/region/internal';

/** With its place in the list. */
interface Listed extends Drawing {
  readonly serial: number;
}

/** A drawing is heavy from this cost. */
const HEAVY = 50;
/** The share of its price that has to be wasted first. It doubles after each bitmap that has not paid. */
const LEAST_CAUTION = 0.5;
const MOST_CAUTION = 16;

/** Below every drawing. */
export const BOTTOM = -1;

export class CheckpointPolicy {
  /** The last drawing that the bitmap holds. */
  #top = -Infinity;
  /** What the bitmap has yet to save to be worth its price. */
  #debt = 0;
  #caution = LEAST_CAUTION;
  // Since counting began: the lowest change, what was wasted below it, and the last price that was worked out.
  #floor: number | undefined;
  #waste = 0;
  #price = 0;

  /** The drawing at this place has come, gone or changed. Returns whether that has spoilt the bitmap. */
  changed(serial: number): boolean {
    if (serial >= (this.#floor ?? Infinity)) return false;
    this.#floor = serial;
    if (serial > this.#top) return false;
    this.#top = -Infinity;
    this.#caution = this.#debt > 0 ? Math.min(2 * this.#caution, MOST_CAUTION) : LEAST_CAUTION;
    return true;
  }

  /** Changes so far no longer count against a bitmap. */
  countAfresh(): void {
    this.#floor = undefined;
    this.#waste = this.#price = 0;
  }

  /** Counts the drawings that an area needs. Returns those for a new bitmap, if one is due. */
  count(drawings: Listed[], canvas: Box, allDrawings: () => Listed[]): Listed[] | undefined {
    const floor = this.#floor ?? BOTTOM;
    const isHeavy = (drawing: Drawing): boolean => drawing.cost > 0 && guessCostOf(drawing, canvas) >= HEAVY;
    const before = this.#waste;
    for (const drawing of drawings) {
      if (drawing.serial >= floor) break;
      if (drawing.serial > this.#top && isHeavy(drawing)) this.#waste += guessCostOf(drawing, canvas);
    }
    if (this.#waste === before) this.countAfresh();
    // The last price spares most frames the search for the present one.
    if (!this.#isDue) return undefined;
    const below = allDrawings().filter(({ serial }) => serial < floor);
    const held = below.slice(0, below.findLastIndex(isHeavy) + 1);
    this.#price = held.reduce(
      (sum, each) => sum + guessCostOf(each, canvas),
      costOfSoftwareCopy(boxArea(canvas)),
    );
    return held.length > 0 && this.#isDue ? held : undefined;
  }

  /** A bitmap has been made of the drawings that `count` returned. */
  bought(held: Listed[]): void {
    this.#top = held[held.length - 1].serial;
    this.#debt = this.#price;
    this.countAfresh();
  }

  /** The drawings that the bitmap does not stand in for. The others count as saved. */
  spare(drawings: Listed[], canvas: Box): Drawing[] {
    const rest: Drawing[] = [];
    for (const drawing of drawings) {
      if (drawing.cost > 0 && drawing.serial <= this.#top) this.#debt -= guessCostOf(drawing, canvas);
      else rest.push(drawing);
    }
    return rest;
  }

  get #isDue(): boolean {
    return this.#waste > 0 && this.#waste >= this.#price * this.#caution;
  }
}
