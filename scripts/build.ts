// Compiles the workspace packages into dist/, the one package that users install.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { run } from './run.ts';

rmSync('dist', { recursive: true, force: true });
run('tsc -p packages');

// The workspace's names do not exist once installed, so they become relative paths.
for (const name of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
  if (!/\.(js|ts)$/.test(name)) continue;
  const file = join('dist', name);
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
  writeFileSync(file, name.endsWith('.d.ts') ? code.replace(/\.ts(['"])/g, '.js$1') : code);
}
