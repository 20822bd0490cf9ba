import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, type InlineConfig, preview } from 'vite';
import { alias } from '../vite.config.ts';

/** An isolated page has a finer clock. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

export interface Site {
  url: string;
  close(): Promise<void>;
}

/** Builds the page in a folder, and serves it. */
export async function serve(root: string): Promise<Site> {
  const outDir = mkdtempSync(join(tmpdir(), 'touchup-bench-'));
  const config: InlineConfig = {
    configFile: false,
    root,
    logLevel: 'error',
    resolve: { alias },
    build: { outDir, minify: false },
    preview: { host: '127.0.0.1', port: 0, headers: ISOLATION },
  };
  await build(config);
  const server = await preview(config);
  return {
    url: server.resolvedUrls?.local[0] ?? '',
    async close() {
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}
