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
  async function attempt(names) {
    await browser.goto(`${server.url}&rasteriser=${rasteriser}`);
    return browser.evaluate(`runCase(...${JSON.stringify(names)}).then(() => '', String)`).catch(String);
  }
  for (const names of chosen) {
    const failure = await attempt(names);
    if (!failure) continue;
    // Under load, WebKitGTK has failed a seeded case that it passes otherwise.
    if (rasteriser === 'webkit' && !(await attempt(names))) {
      console.log(`FLAKY ${rasteriser}: ${names.join(': ')}\n  ${failure}`);
      continue;
    }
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
