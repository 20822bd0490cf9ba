import { type ExpectMatcherState, type MatcherReturnType, test } from '@playwright/test';
import type { Pixels } from '@touchup/region';
import { describeClusters, toText } from '../describe.ts';
import type { Cluster } from '../diff.ts';
import { encodePng } from '../png/encode.ts';
import type { Deadline } from './deadline.ts';

/** What one try has found. */
export interface Finding {
  clusters: Cluster[];
  complaint: string;
  picture(): Promise<Pixels>;
}

/** Looks again until the assertion holds or the time is up. */
export async function verdict(
  state: ExpectMatcherState,
  name: string,
  deadline: Deadline,
  look: () => Promise<Finding>,
): Promise<MatcherReturnType> {
  let finding = await look();
  while ((finding.clusters.length === 0) === !!state.isNot && (await deadline.pause()))
    finding = await look();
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
  return { name, pass, message: () => `${hint}\n\n${detail}\n\nTimeout: ${deadline.timeout}ms` };
}
