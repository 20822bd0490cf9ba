import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { build, type Rolldown } from 'vite';

/** The minified bundle of a module, whose imports resolve from `root`, and its gzipped size in bytes. */
export async function bundle(source: string, root: string): Promise<{ code: string; gzipped: number }> {
  const entry = resolve(root, 'entry.js');
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : undefined),
        load: (id) => (id === entry ? source : undefined),
      },
    ],
    build: { write: false, rolldownOptions: { input: entry, preserveEntrySignatures: 'strict' } },
  })) as Rolldown.RolldownOutput;
  return { code: output[0].code, gzipped: gzipSync(output[0].code, { level: 9 }).length };
}

/** The gzipped size of the same, from esbuild. */
export function esbuildSize(contents: string, root: string): number {
  const stdin = { contents, resolveDir: resolve(root) };
  const [output] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
  return gzipSync(output.contents, { level: 9 }).length;
}
