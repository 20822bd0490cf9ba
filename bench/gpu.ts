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
import { duration, figure, table } from './table.ts';

/** The emulator takes up to seconds for a full frame, so turns go by time. */
const WARM_UP_MS = 6000;
const TURN_MS = 1500;
const ROUNDS = 5;

/** Milliseconds that a thread has run. */
function runTime(id: number): number {
  return Number.parseInt(readFileSync(`/proc/${id}/task/${id}/schedstat`, 'utf8'), 10) / 1e6;
}

/** Returns a clock of the time that the main threads of some kinds of process have run. */
export async function cpuClock(browser: Browser, kinds = /^(renderer|gpu)$/i): Promise<() => number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const threads = processInfo.filter(({ type }) => kinds.test(type));
  return () => threads.reduce((sum, { id }) => sum + runTime(id), 0);
}

/** The median milliseconds for a step in each tab. They take turns. */
export async function cpuTimes(
  lab: Lab,
  tabs: Tab[],
  experiment: 'stepStaged' | 'stepSheet',
): Promise<number[]> {
  for (const tab of tabs) await tab.run(experiment, WARM_UP_MS);
  const samples = tabs.map((): number[] => []);
  const now = await cpuClock(lab.browser);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, tab] of tabs.entries()) {
      const start = now();
      const steps = await tab.run(experiment, TURN_MS);
      samples[i].push((now() - start) / steps);
    }
  }
  return samples.map(median);
}

export function hasThreadTimes(suite: string): boolean {
  const hasTimes = existsSync('/proc/self/schedstat');
  if (!hasTimes) console.log(`\nThe suite ${suite} is left out: it needs Linux's times of single threads.`);
  return hasTimes;
}

export async function gpu(only?: string): Promise<void> {
  if (!hasThreadTimes('gpu')) return;
  const lab = await openLab('gpu');
  const row = table(
    'CPU time of a step on the GPU path, with accelerate as a share of without',
    ...['App', 'Without', 'With', 'Share', 'Wrong pixels'],
  );
  try {
    for (const app of appsNamed(only)) {
      const tabs = [await lab.openTab(), await lab.openTab()];
      await tabs[0].run('stage', { app });
      await tabs[1].run('stage', { app, touchup: 'on' });
      const [off, on] = await cpuTimes(lab, tabs, 'stepStaged');
      row(app, duration(off), duration(on), figure(on / off), await tabs[1].run('wrongPixelsOfStaged'));
      for (const tab of tabs) await tab.close();
    }
  } finally {
    await lab.close();
  }
}
