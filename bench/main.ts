// Usage: pnpm bench [suite…] [--chart frames.svg] [--only app] [--pairs folder] [--keep folder].
// Without a suite it runs them all.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { apps } from './apps/suite.ts';
import { type Lab, openLab } from './browser.ts';
import { diff } from './diff.ts';
import { libraries, overheads } from './drop-in.ts';
import { editing, fps, frames, heap, painters, scaling, scenes } from './frames.ts';
import { gestureStarts } from './gestures/starts.ts';
import { gestures } from './gestures/suite.ts';
import { gpu } from './gpu.ts';
import { regions } from './regions.ts';
import { screenshots } from './screenshots/suite.ts';
import { sheet, sheetOnGpu } from './sheet.ts';
import { size } from './size.ts';
import { verdicts } from './verdicts/suite.ts';

const { values, positionals } = parseArgs({
  options: {
    chart: { type: 'string' },
    only: { type: 'string' },
    pairs: { type: 'string' },
    keep: { type: 'string' },
  },
  allowPositionals: true,
});
const IN_LAB: Record<string, (lab: Lab) => Promise<void>> = {
  frames: (lab) => frames(lab, values.chart),
  scenes,
  editing,
  libraries: (lab) => libraries(lab, values.only),
  overheads,
  painters,
  sheet,
  scaling,
  fps,
  heap,
};
const STANDALONE: Record<string, () => Promise<void>> = {
  regions,
  diff,
  screenshots: () => screenshots(values.pairs),
  verdicts: () => verdicts(values.keep),
  size,
  gpu: () => gpu(values.only),
  'sheet-gpu': sheetOnGpu,
  gestures: () => gestures('software', values.only),
  'gestures-gpu': () => gestures('gpu', values.only),
  'gesture-starts': () => gestureStarts(values.only),
  apps: () => apps('software', values.only),
  'apps-gpu': () => apps('gpu', values.only),
};

const known = Object.keys({ ...IN_LAB, ...STANDALONE });
const chosen = positionals.length > 0 ? positionals : known;
const unknown = chosen.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of chosen) await STANDALONE[name]?.();
if (chosen.some((name) => name in IN_LAB)) {
  const lab = await openLab();
  console.log(`\nChromium ${lab.browser.version()}, software raster`);
  try {
    for (const name of chosen) await IN_LAB[name]?.(lab);
  } finally {
    await lab.close();
  }
}
