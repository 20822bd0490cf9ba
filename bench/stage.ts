// For the suites that play on fresh pages in real time, and go by the CPU time that it takes.
import { type Browser, chromium, type Page } from '@playwright/test';
import { chromiumOptions } from '../scripts/browsers.ts';
import { cpuClock } from './gpu.ts';
import { serve } from './site.ts';

/** The GPU process does all its work, and then drops the draw calls. */
const FREE_GPU = '--disable-gl-drawing-for-tests';

export interface Stage {
  browser: Browser;
  url: string;
  /** On the GPU path, the clock of that process. Nothing is shown there, so there are no screenshots. */
  gpuMs: (() => number) | undefined;
}

/** Builds and serves the page in a folder, and keeps Chromium open for as long as `use` takes. */
export async function withStage(
  root: string,
  raster: 'software' | 'gpu',
  flags: string[],
  use: (stage: Stage) => Promise<void>,
): Promise<void> {
  const site = await serve(root);
  const { args = [], executablePath } = chromiumOptions(raster);
  const isGpu = raster === 'gpu';
  const browser = await chromium.launch({
    executablePath,
    args: [...args, ...flags, ...(isGpu ? [FREE_GPU] : [])],
  });
  try {
    await use({ browser, url: site.url, gpuMs: isGpu ? await cpuClock(browser, /^gpu$/i) : undefined });
  } finally {
    await browser.close();
    await site.close();
  }
}

export interface DevTools {
  /** Goes round Playwright's `evaluate`, whose own script in the page would be timed too. */
  evaluate<T>(expression: string): Promise<T>;
  /** How long the page's main thread has run, and on the GPU path that process's too. */
  cpuMs(): Promise<number>;
}

export async function connect({ gpuMs }: Stage, page: Page): Promise<DevTools> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  return {
    async evaluate(expression) {
      const reply = await session.send('Runtime.evaluate', {
        expression,
        awaitPromise: true,
        returnByValue: true,
      });
      if (reply.exceptionDetails)
        throw new Error(`${expression}: ${reply.exceptionDetails.exception?.description}`);
      return reply.result.value;
    },
    async cpuMs() {
      const { metrics } = await session.send('Performance.getMetrics');
      const pageMs = 1000 * (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? NaN);
      return pageMs + (gpuMs?.() ?? 0);
    },
  };
}
