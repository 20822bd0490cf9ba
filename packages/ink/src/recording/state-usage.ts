// What drawing code does with its context besides inking it. Only measuring asks.
import { PROPERTIES } from './properties.ts';

/** The method uses the styles that have been assigned. */
const USES_STYLES = 1;
/** It does more than build a path or paint, as do the next two. */
const ELABORATE = 2;
const REPLACES_TRANSFORM = 4;
const READS_TRANSFORM = 8;

/** What a call says about the code that makes it. A method that only builds a path says nothing. */
const TRAITS: Record<string, number> = {
  fill: USES_STYLES,
  stroke: USES_STYLES,
  fillRect: USES_STYLES,
  strokeRect: USES_STYLES,
  clearRect: USES_STYLES,
  fillText: USES_STYLES,
  strokeText: USES_STYLES,
  measureText: USES_STYLES,
  drawImage: USES_STYLES,
  save: ELABORATE,
  restore: ELABORATE,
  clip: ELABORATE,
  translate: ELABORATE,
  scale: ELABORATE,
  rotate: ELABORATE,
  transform: ELABORATE,
  setLineDash: ELABORATE,
  isPointInPath: ELABORATE,
  isPointInStroke: ELABORATE,
  setTransform: REPLACES_TRANSFORM,
  resetTransform: REPLACES_TRANSFORM,
  getTransform: READS_TRANSFORM,
};

/** What one run of drawing code has done. */
export class StateUsage {
  readonly #traitsOf = new Map(Object.entries(TRAITS));
  readonly #bitOf = new Map([...PROPERTIES.keys()].map((name, i) => [name, 1 << i]));
  #traits = 0;
  /** One bit for each property that has taken a value. */
  #assigned = 0;

  get replacesTransform(): boolean {
    return (this.#traits & REPLACES_TRANSFORM) !== 0;
  }

  get readsTransform(): boolean {
    return (this.#traits & READS_TRANSFORM) !== 0;
  }

  /** Equal for code that only sets the same properties and then paints. -1 for any other. */
  get styleKey(): number {
    return this.#traits & ~USES_STYLES ? -1 : this.#assigned;
  }

  begin(): void {
    this.#traits = this.#assigned = 0;
  }

  called(method: string): void {
    this.#traits |= this.#traitsOf.get(method) ?? 0;
  }

  /** A property has been read. */
  read(): void {
    this.#traits |= ELABORATE;
  }

  /** A property has been given a value, which it may have ignored. */
  assigned(name: string, value: unknown, isTaken: boolean): void {
    const bit = isTaken ? (this.#bitOf.get(name) as number) : 0;
    const isLate = this.#traits & USES_STYLES && bit & ~this.#assigned;
    // These leave traces in a browser, which one drawing must not inherit. An object is a gradient or a pattern.
    const leavesTrace = name === 'miterLimit' || name === 'filter' || typeof value === 'object';
    if (isLate || leavesTrace) this.#traits |= ELABORATE;
    this.#assigned |= bit;
  }
}
