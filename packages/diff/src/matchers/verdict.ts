import { setTimeout as delay } from 'node:timers/promises';
import { type ExpectMatcherState, type MatcherReturnType, test } from '@playwright/test';
import type { Pixels } from '@touchup/region';
import { checkNumber } from '@touchup/region/internal';
import { describeClusters, toText } from '../describe.ts';
import type { Cluster } from '../diff.ts';
import { encodePng } from '../png/encode.ts';

/** Playwright's own pauses between tries, in milliseconds. The last one repeats. */
const PAUSES = [100, 250, 500, 1000];

/** What one try has found. */
export interface Finding {
  clusters: Cluster[];
  complaint: string;
  picture(): Promise<Pixels>;
}

/** Returns a function that pauses before the next try, or tells that the time is up. As in Playwright, 0 is no limit. */
export function retries(timeout: number): () => Promise<boolean> {
  const deadline = performance.now() + (checkNumber('timeout', timeout, 0) || Infinity);
  let tries = 0;
  return async () => {
    const left = deadline - performance.now();
    if (left > 0) await delay(Math.min(PAUSES[Math.min(tries++, PAUSES.length - 1)], left));
    return left > 0;
  };
}

/** Looks again until the assertion holds or the time is up. */
export async function verdict(
  state: ExpectMatcherState,
  name: string,
  timeout: number,
  look: () => Promise<Finding>,
): Promise<MatcherReturnType> {
  const retry = retries(timeout);
  let finding = await look();
  while ((finding.clusters.length === 0) === !!state.isNot && (await retry())) finding = await look();
  const { clusters, complaint, picture } = finding;
  const pass = clusters.length === 0;
  if (!pass && !state.isNot)
    await test
      .info()
      .attach(`${name}-diff.png`, { body: encodePng(await picture()), contentType: 'image/png' });
  const hint = state.utils.matcherHint(name, undefined, '', { isNot: state.isNot });
  const detail = pass
    ? 'No stray pixel was found.'
    : `${complaint} (x,y,w,h in device pixels): ${toText(describeClusters(clusters), 10)}`;
  return { name, pass, message: () => `${hint}\n\n${detail}\n\nTimeout: ${timeout}ms` };
}
