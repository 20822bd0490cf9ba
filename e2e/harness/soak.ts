// Usage: soak.ts [frames] [rasteriser,…]. Shares random frames out over the rasterisers and three pixel ratios.
import { RASTERISERS, readRasterisers } from './rasterisers.ts';
import { serveCases } from './servers.ts';

const FRAMES_PER_SEED = 250;
const RATIOS = [1, 1.5, 2];

const [total = '100000', list] = process.argv.slice(2);
if (!(Number(total) > 0)) throw new Error(`The number of frames must be above 0, got "${total}"`);
const names = readRasterisers(list);
const seeds = Math.ceil(Number(total) / FRAMES_PER_SEED / names.length);
const server = await serveCases();
for (const name of names) {
  const browser = await RASTERISERS[name]();
  let failed = 0;
  for (let seed = 0; seed < seeds; seed++) {
    const args = [seed, FRAMES_PER_SEED, RATIOS[seed % RATIOS.length]];
    await browser.goto(`${server.url}&rasteriser=${name}`);
    const failure = await browser.evaluate(`soak(${args}).then(() => '', String)`).catch(String);
    if (failure) console.log(`FAILED ${name}: soak(${args})\n  ${failure}`);
    if (failure) failed++;
    if (seed % 20 === 19) console.log(`${name}: ${(seed + 1) * FRAMES_PER_SEED} frames so far`);
  }
  console.log(
    `${name} (${browser.version}): ${seeds * FRAMES_PER_SEED} frames, ${failed} of ${seeds} seeds failed`,
  );
  if (failed > 0) process.exitCode = 1;
  await browser.close();
}
await server.close();
