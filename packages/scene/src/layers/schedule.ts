/**
 * When to plan layers. Planning takes time and may come to nothing, so it waits until frames have cost a share of a full
 * repaint, and then twice as long each time. So layers that keep failing cost little too.
 */
import type { Surface } from '@touchup/paint/internal';
import { boxArea } from '@touchup/region/internal';
import type { SceneDrawing } from '../draw/drawing.ts';
import { costOfPreserving, expectedCostOf, leastCostOfLayers } from './prices.ts';

/** In full repaints. */
const LEAST_WAIT = 0.25;
const MOST_WAIT = 32;

export class PlanningSchedule {
  /** What the last frame has cost. */
  lastCost = 0;
  /** For how many milliseconds a full repaint may keep a rasteriser busy. */
  rasterTime = 0;
  readonly #surface: Surface;
  #fullCost = 0;
  /** Whether layers could have made the last frame cheaper. */
  #wasDear = false;
  #wait = LEAST_WAIT;
  /** Since the last planning. */
  #spent = 0;
  /** That which led to the last planning. */
  #frameBefore = Infinity;
  // Of the frame under way.
  #isCounted = false;
  #cost = 0;
  #pixels = 0;

  constructor(surface: Surface) {
    this.#surface = surface;
  }

  /** Whether layers could make a full repaint cheaper, or a frame like the last. */
  get isPromising(): boolean {
    const { rasteriser, bounds } = this.#surface;
    return this.#wasDear || this.#fullCost > leastCostOfLayers(rasteriser, boxArea(bounds));
  }

  beginFrame(): void {
    this.#cost = this.#pixels = this.#surface.preservedPixels = 0;
  }

  /** These are about to be drawn, and so many pixels of the canvas painted. If they are everything, they have no boxes. */
  count(drawings: readonly SceneDrawing[], pixels: number, isEverything = false): void {
    const { rasteriser, bounds } = this.#surface;
    let cost = 0;
    let softwareCost = 0;
    for (const drawing of drawings) {
      cost += expectedCostOf(drawing, rasteriser.isOnGpu, isEverything ? undefined : bounds);
      softwareCost += drawing.cost;
    }
    this.#cost += cost;
    this.#pixels += pixels;
    if (isEverything) [this.#fullCost, this.rasterTime] = [cost, softwareCost / 1000];
  }

  endFrame(): void {
    if (this.#isCounted) this.#spend();
    this.#isCounted = true;
  }

  #spend(): void {
    const { rasteriser, preservedPixels } = this.#surface;
    // A scene that is cheap to draw stays so, whatever has been copied for it.
    const cost = this.#cost + Math.min(costOfPreserving(rasteriser, preservedPixels), this.#fullCost);
    this.#spent += cost;
    this.lastCost = cost;
    this.#wasDear = cost > leastCostOfLayers(rasteriser, this.#pixels);
    // Something else is going on.
    if (cost > 2 * this.#frameBefore) this.#wait = LEAST_WAIT;
  }

  /** If so, it starts the next wait. */
  takeTurn(): boolean {
    if (this.#spent === 0 || !this.#wasDear || this.#spent < this.#wait * this.#fullCost) return false;
    this.#wait = Math.min(2 * this.#wait, MOST_WAIT);
    this.#frameBefore = this.lastCost;
    this.#spent = 0;
    return true;
  }

  /** What has been spent so far speaks for no layer, and nor does the next frame to end. */
  forget(): void {
    this.#spent = 0;
    this.#isCounted = false;
  }

  /** The next gesture owes nothing to the last. */
  reset(): void {
    this.#wait = LEAST_WAIT;
  }
}
