// Whole apps under real input, with and without `accelerateAll`.
import { readdirSync } from 'node:fs';
import { diffImages, readPng } from 'touchup/diff';
import { run } from '../../scripts/run.ts';
import { hasThreadTimes } from '../gpu.ts';
import { median } from '../measure.ts';
import { withStage } from '../stage.ts';
import { duration, figure, table } from '../table.ts';
import { play, type Take } from './play.ts';

const FOLDER = 'bench/apps';
const TITLES = {
  libraries: 'Whole apps under real input: CPU time with accelerateAll, as a share of that without',
  'hard-cases':
    'The same for plain code that is hard on the drop-in. All but first-frames and wrapped-methods are timed from their tenth frame.',
};
/** Whether each page load has Touchup. The order evens out a machine that drifts. */
const TURNS = [false, true, true, false, false, true];

/** Plays the apps whose file matches `only`. */
export async function apps(raster: 'software' | 'gpu', only = ''): Promise<void> {
  if (raster === 'gpu' && !hasThreadTimes('apps-gpu')) return;
  run(`npx --yes pnpm@10 install --dir ${FOLDER} --frozen-lockfile --ignore-scripts --reporter silent`);
  run(`tsc -p ${FOLDER}`);
  // In software, that flag is for WebGL alone.
  const flags = raster === 'gpu' ? [] : ['--enable-unsafe-swiftshader'];
  await withStage(`${FOLDER}/page`, raster, flags, async (stage) => {
    for (const [group, title] of Object.entries(TITLES)) {
      const files = readdirSync(`${FOLDER}/page/${group}`).filter((file) => `${group}/${file}`.match(only));
      if (files.length === 0) continue;
      const row = table(
        `${raster}: ${title}`,
        'App',
        'Interaction',
        'Without',
        'Share',
        'Wrong pixels',
        'Most frames',
      );
      for (const file of files) {
        const loads: Map<string, Take>[] = [];
        for (const isOn of TURNS) loads.push(await play(stage, `${group}/${file}`, isOn));
        for (const name of loads[0].keys())
          row(file.replace('.ts', ''), name, ...(await compare(loads.map((load) => load.get(name) as Take))));
      }
    }
  });
}

async function compare(takes: Take[]): Promise<(string | number)[]> {
  const [off, on] = [false, true].map((side) => takes.filter((_, turn) => TURNS[turn] === side));
  const [without, withIt] = [off, on].map((side) => median(side.map(({ cpuMs }) => cpuMs)));
  const [reason = 'none'] = Object.entries(on[0].reasons).sort((a, b) => b[1] - a[1])[0] ?? [];
  const wrong = await Promise.all(on.map((take) => wrongPixels(take, off[0])));
  return [duration(without), figure(withIt / without), Math.max(...wrong), reason || 'partial'];
}

async function wrongPixels(take: Take, plain: Take): Promise<number> {
  let count = 0;
  for (const [i, screenshot] of take.screenshots.entries()) {
    if (screenshot.equals(plain.screenshots[i])) continue;
    const [actual, expected] = await Promise.all([screenshot, plain.screenshots[i]].map(readPng));
    count += diffImages(actual, expected, { threshold: 0, includeAA: true }).pixels;
  }
  return count;
}
