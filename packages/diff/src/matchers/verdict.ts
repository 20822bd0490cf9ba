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
  /** Why it could not look. Then the assertion fails, with or without `.not`. */
  obstacle?: string;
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
  const fails = (): boolean => !!finding.obstacle || (finding.clusters.length === 0) === !!state.isNot;
  while (fails() && (await deadline.pause())) finding = await look();
  const { clusters, complaint, obstacle, picture } = finding;
  const hint = state.utils.matcherHint(name, undefined, '', { isNot: state.isNot });
  if (obstacle) return { name, pass: !!state.isNot, message: () => `${hint}\n\n${obstacle}` };
  const pass = clusters.length === 0;
  if (!pass && !state.isNot)
    await test
      .info()
      .attach(`${name}-diff.png`, { body: encodePng(await picture()), contentType: 'image/png' });
  const detail = pass
    ? 'No stray pixel was found.'
    : `${complaint} (x,y,w,h in device pixels): ${toText(describeClusters(clusters), 10)}`;
  return { name, pass, message: () => `${hint}\n\n${detail}\n\nTimeout: ${deadline.timeout}ms` };
}
