import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { build, type InlineConfig, preview } from 'vite';
import { chromiumOptions } from '../scripts/browsers.ts';
import { alias } from '../vite.config.ts';
import type { Experiments } from './page/experiments.ts';

/** An isolated page has a finer clock. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};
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
  const outDir = mkdtempSync(join(tmpdir(), 'touchup-bench-'));
  const config: InlineConfig = {
    configFile: false,
    root: 'bench/page',
    logLevel: 'error',
    resolve: { alias },
    build: { outDir, minify: false },
    preview: { host: '127.0.0.1', port: 0, headers: ISOLATION },
  };
  await build(config);
  const server = await preview(config);
  const { args = [], executablePath } = chromiumOptions();
  const browser = await chromium.launch({ executablePath, args: [...args, ...HEAP_FLAGS] });
  return {
    version: browser.version(),
    async run(name, ...parameters) {
      const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
      await page.goto(server.resolvedUrls?.local[0] ?? '');
      return page
        .evaluate<never>(`experiments.${name}(...${JSON.stringify(parameters)})`)
        .finally(() => page.close());
    },
    async close() {
      await browser.close();
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}
