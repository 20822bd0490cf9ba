import { bundle, esbuildSize } from '../scripts/bundle-size.ts';
import { table } from './table.ts';

export async function size(): Promise<void> {
  const row = table('Minified and gzipped', 'Import', 'Vite, kB', 'esbuild, kB');
  for (const names of [
    "{ Region } from 'touchup'",
    "{ PaintScheduler } from 'touchup'",
    "* from 'touchup'",
    "* from 'touchup/auto'",
    "* from 'zrender'",
    "* from 'leafer-ui'",
  ]) {
    const sizes = [
      (await bundle(`export ${names}`, 'bench')).gzipped,
      esbuildSize(`export ${names}`, 'bench'),
    ];
    row(`\`${names}\``, ...sizes.map((bytes) => (bytes / 1000).toFixed(1)));
  }
}
