// What drawing code does with its context besides inking it. Only measuring asks.

/** The method uses the styles that have been assigned. */
const USES_STYLES = 1;
/** It does more than build a path or paint. */
const ELABORATE = 2;
const REPLACES_TRANSFORM = 4;
const READS_TRANSFORM = 8;

const METHODS_BY_TRAIT: [trait: number, names: RegExp][] = [
  [USES_STYLES, /^(fill|stroke|clearRect|drawImage|measureText)/],
  [ELABORATE, /^(save|restore|clip|translate|scale|rotate|setLineDash|isPointIn\w+|\w*[tT]ransform)$/],
  [REPLACES_TRANSFORM, /^(re)?setTransform$/],
  [READS_TRANSFORM, /^getTransform$/],
];

/** What a call of a method says about the code that makes it. */
export function traitsOf(method: string): number {
  return METHODS_BY_TRAIT.reduce(
    (traits, [trait, names]) => (names.test(method) ? traits | trait : traits),
    0,
  );
}

/** What one run of drawing code has done. */
export class Conduct {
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
    return this.#traits & ELABORATE ? -1 : this.#assigned;
  }

  begin(): void {
    this.#traits = this.#assigned = 0;
  }

  called(traits: number): void {
    this.#traits |= traits;
  }

  /** A property has been read. */
  read(): void {
    this.#traits |= ELABORATE;
  }

  /** A property has been given a value. `bit` stands for the property, and is 0 if the value was ignored. */
  assigned(name: string, bit: number, value: unknown): void {
    const isLate = this.#traits & USES_STYLES && bit & ~this.#assigned;
    // These leave traces in a browser, which one drawing must not inherit. An object is a gradient or a pattern.
    const leavesTrace = name === 'miterLimit' || name === 'filter' || typeof value === 'object';
    if (isLate || leavesTrace) this.#traits |= ELABORATE;
    this.#assigned |= bit;
  }
}
