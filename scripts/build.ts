// Compiles the workspace packages into dist/, the one package that users install.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build } from 'esbuild';
import { run } from './run.ts';

rmSync('dist', { recursive: true, force: true });
run('tsc -p packages');

const listDist = (): string[] =>
  readdirSync('dist', { recursive: true, encoding: 'utf8' }).map((name) => join('dist', name));

// The workspace's names do not exist once installed, so they become relative paths.
for (const file of listDist().filter((name) => /\.(js|ts)$/.test(name))) {
  const code = readFileSync(file, 'utf8').replace(
    /(['"])@touchup\/(\w+)(?:\/(\w+))?\1/g,
    (_, _quote, workspace, entry = 'index') => {
      const path = relative(dirname(file), join('dist', workspace, 'src', `${entry}.js`)).replaceAll(
        '\\',
        '/',
      );
      return `'${path.startsWith('.') ? path : `./${path}`}'`;
    },
  );
  writeFileSync(file, file.endsWith('.d.ts') ? code.replace(/\.ts(['"])/g, '.js$1') : code);
}

// A CommonJS copy, for loaders that cannot require an ES module, such as Jest's. Node and bundlers never take it,
// so a program has one Region class however it loads the package.
const bundled = listDist().filter((name) => /[\\/](cli|report)[\\/]/.test(name));
const library = listDist().filter((name) => !bundled.includes(name));
const common = {
  format: 'cjs',
  platform: 'node',
  outbase: 'dist',
  outdir: 'dist/cjs',
  sourcemap: true,
} as const;
await build({ ...common, entryPoints: library.filter((name) => name.endsWith('.js')) });
// pixelmatch is only an ES module, so it goes into the one file that uses it, with its licence.
await build({
  ...common,
  entryPoints: ['dist/diff/src/changed-pixels.js'],
  bundle: true,
  external: ['../../region/*'],
  banner: {
    js: `/* This file includes pixelmatch.\n\n${readFileSync('node_modules/pixelmatch/LICENSE', 'utf8')}*/`,
  },
});
for (const file of library.filter((name) => name.endsWith('.d.ts')))
  cpSync(file, join('dist/cjs', relative('dist', file)));
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');

// The report holds its own script.
await build({
  entryPoints: ['dist/diff/src/report/page/main.js'],
  outfile: 'dist/report-page.js',
  bundle: true,
  target: 'es2022',
});

// Each of the command's threads would take longer to load the modules one by one than to compare a pair.
const ENTRIES = ['main.js', 'compare.js'].map((name) => join('dist/diff/src/cli', name));
await build({
  entryPoints: ENTRIES,
  outdir: 'dist/diff/src/cli',
  allowOverwrite: true,
  bundle: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  sourcemap: true,
});
for (const file of bundled)
  if (!ENTRIES.includes(file.replace(/\.map$/, ''))) rmSync(file, { force: true, recursive: true });

await build({
  entryPoints: ['dist/auto/src/script.js'],
  outfile: 'dist/touchup-auto.js',
  bundle: true,
  minify: true,
  target: 'es2022',
  globalName: 'Touchup',
  // A `var` is no global where the script is injected as a function's body.
  footer: { js: 'globalThis.Touchup=Touchup;' },
});
