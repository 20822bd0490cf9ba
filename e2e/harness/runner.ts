// Runs jobs in the cases' page, each in a new document. A browser keeps its tab, as a new one costs more than most jobs.
import { availableParallelism } from 'node:os';
import { RASTERISERS } from './rasterisers.ts';

const TIME_LIMIT_S = 280;
/** A browser spends much of its time waiting for a frame or for the runner, so there is one more than there are cores. */
export const BROWSERS = Math.min(availableParallelism() + 1, 6);

function withinTimeLimit(promise) {
  let timer = null;
  const timeout = new Promise((_, reject) => {
    timer = setTimeout(reject, TIME_LIMIT_S * 1000, new Error(`No answer after ${TIME_LIMIT_S} s`));
  });
  return Promise.race([promise, timeout]).finally(() => clearTimeout(timer));
}

/** A browser on the page. It is launched when first needed, and again after a crash, a hang or a case that spoils it. */
export class Tab {
  #rasteriser;
  #url;
  #browser;
  #loads = 0;

  constructor(rasteriser, url) {
    this.#rasteriser = rasteriser;
    this.#url = `${url}&rasteriser=${rasteriser}`;
  }

  /** The value of an expression in a new document. */
  async evaluate(code) {
    this.#browser ??= await RASTERISERS[this.#rasteriser]();
    const browser = this.#browser;
    let isSpoilt = true;
    try {
      const url = `${this.#url}&load=${this.#loads++}`;
      const value = await withinTimeLimit(browser.goto(url).then(() => browser.evaluate(code)));
      isSpoilt = await browser.evaluate('kit.browser.isSpoilt');
      return value;
    } finally {
      if (isSpoilt) await this.close();
    }
  }

  async close() {
    await this.#browser?.close();
    this.#browser = undefined;
  }
}

/**
 * Runs jobs of the form `{ group, name, code }`, where the code gives a promise that rejects on a failure.
 * Prints each failure, and a line for each group as it ends. No job is tried twice.
 */
export async function runJobs(rasteriser, url, jobs) {
  const waiting = [...jobs];
  const results = [];

  function report(result) {
    const { group, name, failure } = result;
    results.push(result);
    if (failure) console.log(`FAILED ${rasteriser}: ${group}: ${name}\n  ${failure}`);
    const isInGroup = (job) => job.group === group;
    const done = results.filter(isInGroup);
    if (done.length < jobs.filter(isInGroup).length) return;
    const seconds = done.reduce((sum, each) => sum + each.seconds, 0).toFixed(1);
    const mark = done.some((each) => each.failure) ? '✘' : '✓';
    console.log(`${mark} ${rasteriser} [${results.length}/${jobs.length}] ${group} (${seconds} s)`);
  }

  async function work() {
    const tab = new Tab(rasteriser, url);
    for (let job = waiting.shift(); job; job = waiting.shift()) {
      const start = performance.now();
      const failure = await tab
        .evaluate(`${job.code}.then(() => '', (error) => 'Thrown: ' + error)`)
        .catch(String);
      report({ ...job, failure, seconds: (performance.now() - start) / 1000 });
    }
    await tab.close();
  }

  await Promise.all(Array.from({ length: BROWSERS }, work));
  const failed = results.filter(({ failure }) => failure).length;
  console.log(`${rasteriser}: ${jobs.length - failed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
  return results;
}
