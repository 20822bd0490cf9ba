/**
 * A large drawing under small damage has to be drawn whole, since a clip would change its pixels. But painting is
 * sequential, so a bitmap of the canvas after its first drawings can stand in for them while none of them changes.
 *
 * It is made once redrawing them has wasted about as much as it costs. Costs are counted in small shapes.
 */
import { type Box, boxArea, intersectBoxes } from '@touchup/region/internal';
import { release } from '../page/canvas.ts';
import type { Context } from '../types.ts';
import { bottomToTop, type Drawing, type Rank } from './picture.ts';

/** Covering this many device pixels costs about as much as one small shape. */
const PIXELS_PER_SHAPE = 2000;
/** A drawing is heavy from this cost. */
const HEAVY = 50;
/** The share of its price that has to be wasted first. It doubles after each bitmap that has not paid. */
const LEAST_CAUTION = 0.5;
const MOST_CAUTION = 16;

const BOTTOM: Rank = { z: -Infinity, serial: -1 };

const costOf = (drawing: Drawing, canvas: Box): number =>
  drawing.weight + boxArea(intersectBoxes(drawing, canvas)) / PIXELS_PER_SHAPE;

/** Makes the bitmap for a checkpoint. */
export interface Bottom {
  /** All that is on the canvas below a rank. */
  drawingsBelow(rank: Rank): Drawing[];
  toBitmap(drawings: Drawing[]): Context;
}

export class Checkpoint {
  #bitmap: Context | undefined;
  /** The last drawing that the bitmap holds. */
  #top = BOTTOM;
  /** What the bitmap has yet to save to be worth its price. */
  #debt = 0;
  #caution = LEAST_CAUTION;
  // Since counting began: the lowest change, what was wasted below it, and the last price that was worked out.
  #floor: Rank | undefined;
  #waste = 0;
  #price = 0;

  /** The drawing of this rank has come, gone or changed. */
  changed(rank: Rank): void {
    if (this.#floor && bottomToTop(rank, this.#floor) >= 0) return;
    this.#floor = { z: rank.z, serial: rank.serial };
    if (!this.#bitmap || bottomToTop(rank, this.#top) > 0) return;
    release(this.#bitmap);
    this.#bitmap = undefined;
    this.#caution = this.#debt > 0 ? Math.min(2 * this.#caution, MOST_CAUTION) : LEAST_CAUTION;
  }

  /** Anything may have changed. */
  drop(): void {
    this.changed(BOTTOM);
  }

  /** Changes so far no longer count against a bitmap. */
  countAfresh(): void {
    this.#floor = undefined;
    this.#waste = this.#price = 0;
  }

  /** Splits the drawings that an area needs into a bitmap to start from, if there is one, and the rest. */
  split(drawings: Drawing[], canvas: Box, bottom: Bottom): { base?: Context; drawings: Drawing[] } {
    if (this.#bitmap?.isContextLost?.()) this.drop();
    this.#count(drawings, canvas, bottom);
    if (!this.#bitmap) return { drawings };
    const rest: Drawing[] = [];
    for (const drawing of drawings) {
      if (drawing.weight > 0 && this.#holds(drawing)) this.#debt -= costOf(drawing, canvas);
      else rest.push(drawing);
    }
    return { base: this.#bitmap, drawings: rest };
  }

  #holds(drawing: Drawing): boolean {
    return this.#bitmap !== undefined && bottomToTop(drawing, this.#top) <= 0;
  }

  #count(drawings: Drawing[], canvas: Box, bottom: Bottom): void {
    const floor = this.#floor ?? BOTTOM;
    const isHeavy = (drawing: Drawing): boolean => drawing.weight > 0 && costOf(drawing, canvas) >= HEAVY;
    const before = this.#waste;
    for (const drawing of drawings) {
      if (bottomToTop(drawing, floor) >= 0) break;
      if (!this.#holds(drawing) && isHeavy(drawing)) this.#waste += costOf(drawing, canvas);
    }
    if (this.#waste === before) this.countAfresh();
    else if (this.#waste >= this.#price * this.#caution) {
      const below = bottom.drawingsBelow(floor);
      const held = below.slice(0, below.findLastIndex(isHeavy) + 1);
      this.#price = held.reduce(
        (sum, each) => sum + costOf(each, canvas),
        boxArea(canvas) / PIXELS_PER_SHAPE,
      );
      if (held.length > 0 && this.#waste >= this.#price * this.#caution) this.#take(held, bottom);
    }
  }

  #take(drawings: Drawing[], bottom: Bottom): void {
    const bitmap = bottom.toBitmap(drawings);
    bitmap.canvas.addEventListener('contextlost', () => this.drop());
    if (this.#bitmap) release(this.#bitmap);
    const { z, serial } = drawings[drawings.length - 1];
    this.#bitmap = bitmap;
    this.#top = { z, serial };
    this.#debt = this.#price;
    this.countAfresh();
  }
}
