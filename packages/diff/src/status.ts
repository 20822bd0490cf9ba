import { count } from './describe.ts';

/** What a pair of files has come to. An added picture has no baseline, and a missing one has only that. */
export type Status = 'changed' | 'added' | 'missing' | 'error' | 'same';
export type Tally = Record<Status, number>;

export function describeTally(tally: Tally): string {
  return Object.entries(tally)
    .filter(([, number]) => number > 0)
    .map(([status, number]) => (status === 'error' ? count(number, status) : `${number} ${status}`))
    .join(', ');
}
