import { chromium } from '@playwright/test';
import { chromiumOptions } from '../scripts/browsers.ts';
import type { Experiments } from './page/experiments.ts';
import { serve } from './site.ts';

const HEAP_FLAGS = ['--js-flags=--expose-gc', '--enable-precise-memory-info'];

export interface Lab {
  version: string;
  run<Name extends keyof Experiments>(
    name: Name,
    ...args: Parameters<Experiments[Name]>
  ): Promise<Awaited<ReturnType<Experiments[Name]>>>;
  close(): Promise<void>;
}

/** Builds and serves the benchmark page, and starts Chromium. */
export async function openLab(): Promise<Lab> {
  const site = await serve('bench/page');
  const { args = [], executablePath } = chromiumOptions();
  const browser = await chromium.launch({ executablePath, args: [...args, ...HEAP_FLAGS] });
  return {
    version: browser.version(),
    async run(name, ...parameters) {
      const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
      await page.goto(site.url);
      return page
        .evaluate<never>(`experiments.${name}(...${JSON.stringify(parameters)})`)
        .finally(() => page.close());
    },
    async close() {
      await browser.close();
      await site.close();
    },
  };
}
