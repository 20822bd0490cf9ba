import { setTimeout as delay } from 'node:timers/promises';
import { checkNumber } from '@touchup/region/internal';

/** Playwright's own pauses between tries, in milliseconds. The last one repeats. */
const PAUSES = [100, 250, 500, 1000];
/** A try that begins at the last moment still gets this long. */
const MIN_TRY = 1000;

/** The time that an assertion has for all its tries. As in Playwright, a timeout of 0 is no limit. */
export class Deadline {
  readonly timeout: number;
  readonly #end: number;
  #pauses = 0;

  constructor(timeout: number) {
    this.timeout = checkNumber('timeout', timeout, 0);
    this.#end = performance.now() + (timeout || Infinity);
  }

  /** The timeout for a call of Playwright's that begins now. */
  get forCall(): number {
    return this.timeout && Math.max(Math.ceil(this.#end - performance.now()), MIN_TRY);
  }

  /** Pauses before the next try, or tells that the time is up. */
  async pause(): Promise<boolean> {
    const left = this.#end - performance.now();
    if (left > 0) await delay(Math.min(PAUSES[Math.min(this.#pauses++, PAUSES.length - 1)], left));
    return left > 0;
  }
}
