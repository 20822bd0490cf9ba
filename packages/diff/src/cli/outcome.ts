import type { Description } from '../describe.ts';
import type { Review } from '../report/data.ts';
import type { Status } from '../status.ts';

/** What became of one pair of files. It is plain data, which passes between threads. */
export interface Outcome {
  name: string;
  status: Status;
  /** Its summary begins with the status. */
  description: Description;
  error?: string;
  /** Whether the actual picture has become the baseline. */
  isUpdated?: boolean;
  /** These three are made only for the flag that needs each: `--json`, `--out` and `--report`. */
  json?: object;
  picture?: Uint8Array;
  review?: Review<Uint8Array>;
}

export function plainOutcome(name: string, status: Status, error?: string): Outcome {
  return { name, status, error, description: { summary: status, details: [], total: 0 } };
}

/** What `--update` has done about the pair comes first. */
export function describeOutcome(
  { status, description, isUpdated }: Outcome,
  isUpdating: boolean,
): Description {
  if (isUpdated) return { ...description, summary: `updated, was ${description.summary}` };
  const isKept = isUpdating && status === 'missing';
  return isKept ? { ...description, summary: 'missing, and its baseline is kept' } : description;
}
