// Usage: soak.ts [frames] [rasteriser,…]. Shares random frames out over the rasterisers and three pixel ratios.
import { readRasterisers } from './rasterisers.ts';
import { runJobs } from './runner.ts';
import { serveCases } from './servers.ts';

const FRAMES_PER_SEED = 250;
const SEEDS_PER_LINE = 20;
const RATIOS = [1, 1.5, 2];

const [total = '100000', list] = process.argv.slice(2);
if (!(Number(total) > 0)) throw new Error(`The number of frames must be above 0, got "${total}"`);
const rasterisers = readRasterisers(list);
const jobs = Array.from(
  { length: Math.ceil(Number(total) / FRAMES_PER_SEED / rasterisers.length) },
  (_, seed) => {
    const code = `soak(${seed},${FRAMES_PER_SEED},${RATIOS[seed % RATIOS.length]})`;
    return { group: `seeds from ${seed - (seed % SEEDS_PER_LINE)}`, name: code, code };
  },
);
const server = await serveCases();
try {
  for (const rasteriser of rasterisers) await runJobs(rasteriser, server.url, jobs);
} finally {
  await server.close();
}
