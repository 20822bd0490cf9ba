import type { Cluster } from './diff.ts';

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** A summary, then a line for each of the largest clusters, as `x,y,w,h` to suit `--ignore`. */
export function describeClusters(clusters: Cluster[], most = 10): string {
  const total = clusters.reduce((sum, { pixels }) => sum + pixels, 0);
  const lines = clusters
    .slice(0, most)
    .map(
      ({ bounds: { x, y, width, height }, pixels }) =>
        `  ${x},${y},${width},${height}  ${count(pixels, 'pixel')}`,
    );
  if (clusters.length > most) lines.push(`  and ${clusters.length - most} more`);
  return [`${count(total, 'pixel')} in ${count(clusters.length, 'cluster')}`, ...lines].join('\n');
}
