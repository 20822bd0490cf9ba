import { bundle } from '../scripts/bundle-size.ts';
import { table } from './table.ts';

export async function size(): Promise<void> {
  const row = table('Minified and gzipped', 'Import', 'kB');
  for (const names of [
    "{ Region } from 'touchup'",
    "{ PaintScheduler } from 'touchup'",
    "* from 'touchup'",
    "* from 'zrender'",
    "* from 'leafer-ui'",
  ]) {
    row(`\`${names}\``, ((await bundle(`export ${names}`, 'bench')).gzipped / 1000).toFixed(1));
  }
}
