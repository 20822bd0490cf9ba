const MEDIAN_OF = 15;

/** Times frames. Drawing is deferred, so a frame's time runs until the first task after it. */
export class FrameClock {
  readonly #channel = new MessageChannel();
  #start: number | undefined;

  constructor(onTime: (ms: number) => void) {
    this.#channel.port1.onmessage = ({ data: start }) => onTime(performance.now() - start);
  }

  /** The first call of a frame counts. */
  start(): void {
    this.#start ??= performance.now();
  }

  /** Call it within an animation frame. It does nothing unless the clock runs. */
  stopAfterFrame(): void {
    if (this.#start !== undefined) this.#channel.port2.postMessage(this.#start);
    this.#start = undefined;
  }
}

/** The latest frame times. */
export class Recent {
  readonly #times: number[] = [];

  get count(): number {
    return this.#times.length;
  }

  add(ms: number): void {
    if (this.#times.push(ms) > MEDIAN_OF) this.#times.shift();
  }

  /** Their median. */
  toString(): string {
    const median = this.#times.toSorted((a, b) => a - b)[this.count >> 1];
    return median === undefined ? '–' : `${median.toFixed(1)} ms`;
  }
}
