import { fileURLToPath } from 'node:url';
import type { ViteDevServer } from 'vite';
import { defineConfig } from 'vitest/config';
import tsconfig from './tsconfig.base.json' with { type: 'json' };

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The public import names lead to the sources, so nothing needs a build first. */
export const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fromRoot(path),
}));

/** Leads `/widgets` and `/api/` to their pages, as a static host does. */
function redirectFolders({ middlewares }: Pick<ViteDevServer, 'middlewares'>): void {
  middlewares.use((request, response, next) => {
    const [, folder] =
      /^[^?]*\/(libraries|widgets|graph|stress|api\/?)(?:\?|$)/.exec(request.url ?? '') ?? [];
    if (!folder) return next();
    response.writeHead(302, { location: folder === 'api/' ? 'index.html' : `${folder}/` }).end();
  });
}

export default defineConfig({
  plugins: [{ name: 'folders', configureServer: redirectFolders, configurePreviewServer: redirectFolders }],
  root: fromRoot('demo'),
  base: './',
  appType: 'mpa',
  resolve: { alias },
  build: {
    rolldownOptions: {
      input: ['', 'libraries/', 'widgets/', 'graph/', 'stress/'].map((page) =>
        fromRoot(`demo/${page}index.html`),
      ),
    },
  },
  test: {
    root: fromRoot('.'),
    include: ['{packages/*,demo}/test/*.test.ts'],
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
});
