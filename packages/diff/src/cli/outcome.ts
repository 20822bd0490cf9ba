import type { Description } from '../describe.ts';
import type { Review } from '../report/data.ts';
import type { Status } from '../status.ts';

/** What became of one pair of files. It is plain data, which passes between threads. */
export interface Outcome {
  name: string;
  status: Status;
  /** It has the changes by their bounds. Its summary begins with the status. */
  description: Description;
  /** The same in words, if there are changes and a flag needs that. */
  inWords?: Description;
  /** Whether a redrawing is all that has changed. */
  isOnlyRedrawn?: boolean;
  error?: string;
  warning?: string;
  seconds?: number;
  /** What `--update` has done to the baseline. */
  action?: 'updated' | 'deleted' | 'kept';
  /** These three too are made only for the flag that needs each: `--json`, `--out` and `--report`. */
  json?: object;
  picture?: Uint8Array;
  review?: Review<Uint8Array>;
}

export function plainOutcome(name: string, status: Status, error?: string): Outcome {
  return { name, status, error, description: { summary: status, details: [], total: 0 } };
}

/** With what `--update` has done about the pair. */
export function describeOutcome({ action, ...outcome }: Outcome, inWords: boolean): Description {
  const description = (inWords && outcome.inWords) || outcome.description;
  if (!action) return description;
  const { summary } = description;
  return {
    ...description,
    summary: action === 'updated' ? `updated, was ${summary}` : `${summary}, and its baseline is ${action}`,
  };
}
