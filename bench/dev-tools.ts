import type { Page } from '@playwright/test';

export interface DevTools {
  /** Goes round Playwright's `evaluate`, whose own script in the page would be timed too. */
  evaluate<T>(expression: string): Promise<T>;
  /** How long the page's main thread has run. */
  pageMs(): Promise<number>;
}

export async function connect(page: Page): Promise<DevTools> {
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
    async pageMs() {
      const { metrics } = await session.send('Performance.getMetrics');
      return 1000 * (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? NaN);
    },
  };
}
