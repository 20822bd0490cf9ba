// Usage: run-cases.ts rasteriser[,rasteriser…] [filter] [--pace quick|slow] [--times]
// Runs the cases whose "file: name" matches the filter. With --times it lists the slowest.
import { parseArgs } from 'node:util';
import { readRasterisers } from './rasterisers.ts';
import { runJobs, Tab } from './runner.ts';
import { serveCases } from './servers.ts';

const options = { pace: { type: 'string' }, times: { type: 'boolean' } } as const;
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const [list, filter = ''] = positionals;
if (!/^(quick|slow)?$/.test(values.pace ?? ''))
  throw new Error(`The pace must be quick or slow, got "${values.pace}"`);
const rasterisers = readRasterisers(list);
const pattern = new RegExp(filter);
const server = await serveCases();
try {
  const tab = new Tab(rasterisers[0], server.url);
  const cases = await tab.evaluate('listCases()');
  await tab.close();
  const jobs = cases
    .filter(({ group, name, pace }) => pace === (values.pace ?? pace) && pattern.test(`${group}: ${name}`))
    .map((each) => ({ ...each, code: `runCase(${JSON.stringify(each)})` }));
  if (jobs.length === 0) throw new Error(`No case matches "${filter}"`);
  for (const rasteriser of rasterisers) {
    const results = await runJobs(rasteriser, server.url, jobs);
    const slowest = values.times ? results.sort((a, b) => b.seconds - a.seconds).slice(0, 20) : [];
    for (const { seconds, group, name } of slowest)
      console.log(`${seconds.toFixed(1).padStart(6)} s  ${group}: ${name}`);
  }
} finally {
  await server.close();
}
