import { type Browser, chromium } from '@playwright/test';
import { chromiumOptions } from '../scripts/browsers.ts';
import type { Experiments } from './page/experiments.ts';
import { serve } from './site.ts';

const HEAP_FLAGS = ['--js-flags=--expose-gc', '--enable-precise-memory-info'];

/** Runs experiments in the benchmark page. */
export interface Tab {
  run<Name extends keyof Experiments>(
    name: Name,
    ...args: Parameters<Experiments[Name]>
  ): Promise<Awaited<ReturnType<Experiments[Name]>>>;
  close(): Promise<void>;
}

/** Its own `run` takes a new tab each time. */
export interface Lab extends Tab {
  browser: Browser;
  openTab(): Promise<Tab>;
}

/** Builds and serves the benchmark page, and starts Chromium. */
export async function openLab(raster: 'software' | 'gpu' = 'software'): Promise<Lab> {
  const site = await serve('bench/page');
  const { args = [], executablePath } = chromiumOptions(raster);
  const browser = await chromium.launch({ executablePath, args: [...args, ...HEAP_FLAGS] });

  async function openTab(): Promise<Tab> {
    const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
    await page.goto(site.url);
    return {
      run: (name, ...parameters) =>
        page.evaluate<never>(`experiments.${name}(...${JSON.stringify(parameters)})`),
      close: () => page.close(),
    };
  }

  return {
    browser,
    openTab,
    run: (name, ...parameters) => openTab().then((tab) => tab.run(name, ...parameters).finally(tab.close)),
    async close() {
      await browser.close();
      await site.close();
    },
  };
}
