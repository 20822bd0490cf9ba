import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';

/** Builds a static site and serves it under a sub-path. */
async function serve(configFile) {
  const outDir = mkdtempSync(join(tmpdir(), 'touchup-site-'));
  const config = { configFile, logLevel: 'error', build: { outDir } };
  await build(config);
  const server = await preview({
    ...config,
    base: '/some/sub-path/',
    preview: { host: '127.0.0.1', port: 0 },
  });
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}

export async function serveCases() {
  const server = await serve('e2e/harness/page/vite.config.ts');
  return { ...server, url: `${server.url}?programs=${process.env.PROGRAMS ?? 400}` };
}

export default async function globalSetup() {
  const servers = [await serveCases(), await serve('vite.config.ts')];
  [process.env.CASES_URL, process.env.DEMO_URL] = servers.map((server) => server.url);
  return () => Promise.all(servers.map((server) => server.close()));
}
