import { setTimeout as delay } from 'node:timers/promises';
import { type ExpectMatcherState, type MatcherReturnType, test } from '@playwright/test';
import type { Pixels } from '@touchup/region';
import { checkNumber, checkObject, show } from '@touchup/region/internal';
import { describeClusters } from '../describe.ts';
import type { Cluster } from '../diff.ts';
import { encodePng } from '../png.ts';

/** Playwright's own pauses between tries, in milliseconds. The last one repeats. */
const PAUSES = [100, 250, 500, 1000];

/** What one try has found. */
export interface Finding {
  clusters: Cluster[];
  complaint: string;
  picture(): Promise<Pixels>;
}

export function checkOptionNames(matcher: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(checkObject('options', options)).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new TypeError(`${matcher} has no option ${show(unknown)}. It takes ${known.join(', ')}.`);
}

/** Looks again until the assertion holds or the time is up. As in Playwright, a timeout of 0 is none. */
export async function verdict(
  state: ExpectMatcherState,
  name: string,
  timeout: number,
  look: () => Promise<Finding>,
): Promise<MatcherReturnType> {
  const deadline = performance.now() + (checkNumber('timeout', timeout, 0) || Infinity);
  let finding = await look();
  for (
    let tries = 0;
    (finding.clusters.length === 0) === !!state.isNot && performance.now() < deadline;
    tries++
  ) {
    await delay(Math.min(PAUSES[Math.min(tries, PAUSES.length - 1)], deadline - performance.now()));
    finding = await look();
  }
  const { clusters, complaint, picture } = finding;
  const pass = clusters.length === 0;
  if (!pass && !state.isNot)
    await test
      .info()
      .attach(`${name}-diff.png`, { body: encodePng(await picture()), contentType: 'image/png' });
  const hint = state.utils.matcherHint(name, undefined, '', { isNot: state.isNot });
  const detail = pass
    ? 'No stray pixel was found.'
    : `${complaint} (x,y,w,h in device pixels): ${describeClusters(clusters)}`;
  return { name, pass, message: () => `${hint}\n\n${detail}\n\nTimeout: ${timeout}ms` };
}
