/**
 * What a step costs the CPU on Chromium's GPU path: the time of the renderer's main thread and of the GPU process's.
 * The emulator rasterises on other threads, so this counts as if the GPU were free. Nothing is put on screen, since
 * showing an emulated GPU's frame costs those threads more than most steps do.
 */
import { existsSync, readFileSync } from 'node:fs';
import type { Browser } from '@playwright/test';
import { type Lab, openLab, type Tab } from './browser.ts';
import { appsNamed } from './drop-in.ts';
import { median } from './measure.ts';
import type { Side } from './page/apps.ts';
import { duration, figure, table } from './table.ts';

/** The emulator takes up to seconds for a full frame, so turns go by time. */
const WARM_UP_MS = 6000;
const TURN_MS = 1500;
const ROUNDS = 5;

/** Milliseconds that a thread has run. */
function runTime(id: number): number {
  return Number.parseInt(readFileSync(`/proc/${id}/task/${id}/schedstat`, 'utf8'), 10) / 1e6;
}

/** Returns a clock of the time that the main threads have run. */
async function cpuClock(browser: Browser): Promise<() => number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const threads = processInfo.filter(({ type }) => /^(renderer|gpu)$/i.test(type));
  return () => threads.reduce((sum, { id }) => sum + runTime(id), 0);
}

/** The median milliseconds for a step. Each side has a tab, and they take turns. */
async function costs(lab: Lab, sides: Side[]): Promise<{ cost: number; wrong: number }[]> {
  const runs: { tab: Tab; samples: number[] }[] = [];
  for (const side of sides) {
    const tab = await lab.openTab();
    await tab.run('stage', side);
    await tab.run('stepStaged', WARM_UP_MS);
    runs.push({ tab, samples: [] });
  }
  const now = await cpuClock(lab.browser);
  for (let round = 0; round < ROUNDS; round++) {
    for (const { tab, samples } of runs) {
      const start = now();
      const steps = await tab.run('stepStaged', TURN_MS);
      samples.push((now() - start) / steps);
    }
  }
  return Promise.all(
    runs.map(async ({ tab, samples }) => ({
      cost: median(samples),
      wrong: await tab.run('wrongPixelsOfStaged').finally(tab.close),
    })),
  );
}

export async function gpu(only?: string): Promise<void> {
  if (!existsSync('/proc/self/schedstat')) {
    console.log("\nThe suite gpu is left out: it needs Linux's times of single threads.");
    return;
  }
  const lab = await openLab('gpu');
  const row = table(
    'CPU time of a step on the GPU path, with accelerate as a share of without',
    ...['App', 'Without', 'With', 'Share', 'Wrong pixels'],
  );
  try {
    for (const app of appsNamed(only)) {
      const [off, on] = await costs(lab, [{ app }, { app, touchup: 'on' }]);
      row(app, duration(off.cost), duration(on.cost), figure(on.cost / off.cost), on.wrong);
    }
  } finally {
    await lab.close();
  }
}
