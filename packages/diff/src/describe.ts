import type { Rect } from '@touchup/region';
import type { Cluster } from './diff.ts';

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** As `x,y,w,h`, the form that `--ignore` and `--only` take. */
export function describeRect({ x, y, width, height }: Rect): string {
  return `${x},${y},${width},${height}`;
}

/** A summary, then a line for each of the largest clusters. */
export function describeClusters(clusters: Cluster[], most = 10): string {
  const total = clusters.reduce((sum, { pixels }) => sum + pixels, 0);
  const lines = clusters
    .slice(0, most)
    .map(({ bounds, pixels }) => `  ${describeRect(bounds)}  ${count(pixels, 'pixel')}`);
  if (clusters.length > most) lines.push(`  and ${clusters.length - most} more`);
  return [`${count(total, 'pixel')} in ${count(clusters.length, 'cluster')}`, ...lines].join('\n');
}
