/**
 * When to plan layers. Planning takes time and may come to nothing, so it waits until frames have cost a share of a full
 * repaint, and then twice as long each time. So layers that keep failing cost little too.
 */

/** In full repaints. */
const LEAST_WAIT = 0.25;
const MOST_WAIT = 32;

export class PlanningSchedule {
  /** What a full repaint is thought to cost. */
  fullCost = 0;
  /** What the last frame has drawn. */
  lastCost = 0;
  #wait = LEAST_WAIT;
  /** Since the last planning. */
  #spent = 0;
  /** That which led to the last planning. */
  #frameBefore = Infinity;

  /** A frame has drawn this much. */
  spend(cost: number): void {
    this.#spent += cost;
    this.lastCost = cost;
    // Something else is going on.
    if (cost > 2 * this.#frameBefore) this.#wait = LEAST_WAIT;
  }

  /** If so, it starts the next wait. No layer could make a frame cheaper than `leastPrice`. */
  takeTurn(leastPrice: number): boolean {
    if (this.#spent === 0 || this.lastCost <= leastPrice) return false;
    if (this.#spent < this.#wait * this.fullCost) return false;
    this.#wait = Math.min(2 * this.#wait, MOST_WAIT);
    this.#frameBefore = this.lastCost;
    this.#spent = 0;
    return true;
  }

  /** What has been spent so far speaks for no layer. */
  forget(): void {
    this.#spent = 0;
  }

  /** The next gesture owes nothing to the last. */
  reset(): void {
    this.#wait = LEAST_WAIT;
  }
}
