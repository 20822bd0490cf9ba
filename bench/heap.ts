import type { Lab } from './browser.ts';
import { table } from './table.ts';

const ROUNDS = 5;

/** Prints the size of the heap after each of a few rounds of `frames` frames. */
export async function heapTable(
  title: string,
  lab: Lab,
  experiment: 'heap' | 'dropInHeap',
  frames: number,
): Promise<void> {
  const sizes = await lab.run(experiment, ROUNDS, frames);
  const row = table(title, 'Frames', ...sizes.map((_, i) => ((i + 1) * frames).toLocaleString('en')));
  row('MB', ...sizes.map((bytes) => (bytes / 1e6).toFixed(2)));
}
