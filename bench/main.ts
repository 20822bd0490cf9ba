// Usage: pnpm bench [suite…] [--chart frames.svg]. Without a suite it runs them all.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { type Lab, openLab } from './browser.ts';
import { diff } from './diff.ts';
import { libraries, overheads } from './drop-in.ts';
import { fps, frames, heap, painters, scaling, scenes } from './frames.ts';
import { regions } from './regions.ts';
import { size } from './size.ts';

const { values, positionals } = parseArgs({ options: { chart: { type: 'string' } }, allowPositionals: true });
const IN_BROWSER: Record<string, (lab: Lab) => Promise<void>> = {
  frames: (lab) => frames(lab, values.chart),
  scenes,
  libraries,
  overheads,
  painters,
  scaling,
  fps,
  heap,
};
const IN_NODE: Record<string, () => Promise<void>> = { regions, diff, size };

const known = Object.keys({ ...IN_BROWSER, ...IN_NODE });
const chosen = positionals.length > 0 ? positionals : known;
const unknown = chosen.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of chosen) await IN_NODE[name]?.();
if (chosen.some((name) => name in IN_BROWSER)) {
  const lab = await openLab();
  console.log(`\nChromium ${lab.version}, software raster`);
  try {
    for (const name of chosen) await IN_BROWSER[name]?.(lab);
  } finally {
    await lab.close();
  }
}
