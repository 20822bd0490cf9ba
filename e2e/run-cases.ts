// Usage: run-cases.ts rasteriser[,rasteriser…] [filter]. Runs the in-page cases whose names match the filter.
import { groups } from './cases/index.ts';
import { RASTERISERS, readRasterisers } from './rasterisers/index.ts';
import { serveCases } from './servers.ts';

const [rasterisers, filter = ''] = process.argv.slice(2);
const chosen = Object.entries(groups)
  .flatMap(([group, cases]) => Object.keys(cases).map((name) => [group, name]))
  .filter((names) => new RegExp(filter).test(names.join(': ')));
if (chosen.length === 0) throw new Error(`No case matches "${filter}"`);

async function runOn(rasteriser) {
  const browser = await RASTERISERS[rasteriser]();
  let failed = 0;
  for (const names of chosen) {
    await browser.goto(`${server.url}&rasteriser=${rasteriser}`);
    const failure = await browser
      .evaluate(`runCase(...${JSON.stringify(names)}).then(() => '', String)`)
      .catch(String);
    if (!failure) continue;
    console.log(`FAILED ${rasteriser}: ${names.join(': ')}\n  ${failure}`);
    failed++;
  }
  console.log(`${rasteriser} (${browser.version}): ${chosen.length - failed} passed, ${failed} failed`);
  await browser.close();
  if (failed > 0) process.exitCode = 1;
}

const server = await serveCases();
await Promise.all(readRasterisers(rasterisers).map(runOn));
await server.close();
