// Usage: run-cases.ts rasteriser[,rasteriser…] [filter]. Runs the cases whose "file: name" matches the filter.
import { readRasterisers } from './rasterisers.ts';
import { runJobs, Tab } from './runner.ts';
import { serveCases } from './servers.ts';

const [list, filter = ''] = process.argv.slice(2);
const rasterisers = readRasterisers(list);
const pattern = new RegExp(filter);
const server = await serveCases();
try {
  const tab = new Tab(rasterisers[0], server.url);
  const cases = await tab.evaluate('listCases()');
  await tab.close();
  const jobs = cases
    .filter(({ group, name }) => pattern.test(`${group}: ${name}`))
    .map((each) => ({ ...each, code: `runCase(${JSON.stringify(each)})` }));
  if (jobs.length === 0) throw new Error(`No case matches "${filter}"`);
  for (const rasteriser of rasterisers) await runJobs(rasteriser, server.url, jobs);
} finally {
  await server.close();
}
