// The suites of `accelerate`, which run in Chromium.
import { APPS, type AppName } from '../demo/libraries/apps/index.ts';
import type { Lab } from './browser.ts';
import { heapTable } from './heap.ts';
import type { Side } from './page/apps.ts';
import { duration, figure, table } from './table.ts';

/** A whole round of waiting and trying again. */
const SETTLED_STEPS = 131;

/** The apps whose name matches. */
export const appsNamed = (only = ''): AppName[] =>
  (Object.keys(APPS) as AppName[]).filter((name) => name.match(only));

export async function libraries(lab: Lab, only?: string): Promise<void> {
  const row = table(
    'A step with accelerate, as a share of the same step without',
    ...['App', 'Without', 'With', 'Share', 'Wrong pixels'],
  );
  for (const app of appsNamed(only)) {
    const [off, on] = await lab.run('apps', [{ app }, { app, touchup: 'on' }]);
    row(app, duration(off.total), duration(on.total), figure(on.total / off.total), on.wrong);
  }
}

export async function overheads(lab: Lab): Promise<void> {
  const app = 'Plain code';
  const cases: Record<string, Side> = {
    'All 10,000 circles move': { app, touchup: 'on', moving: 10_000 },
    'A frame of 50 calls': { app, touchup: 'on', count: 49 },
    Trails: { app, touchup: 'on', count: 1000, hasTrails: true },
    'Another canvas is accelerated: plain code': { app, touchup: 'hooks', count: 1000 },
    'Another canvas is accelerated: p5': { app: 'p5', touchup: 'hooks', density: 0.3 },
  };
  const row = table('Where accelerate cannot help, once it has settled', 'Case', 'Without', 'With', 'Ratio');
  for (const [title, side] of Object.entries(cases)) {
    const [off, on] = await lab.run('apps', [{ ...side, touchup: undefined }, side], SETTLED_STEPS);
    row(title, duration(off.total), duration(on.total), figure(on.total / off.total));
  }
  const [small, large] = await lab.run(
    'apps',
    [10_000, 100_000].map((count): Side => ({ app, touchup: 'on', count })),
  );
  row(
    '10,000 and 100,000 calls, both with',
    duration(small.total),
    duration(large.total),
    figure(large.total / small.total),
  );

  await heapTable('The heap under accelerate', lab, 'dropInHeap', 4000);
}
