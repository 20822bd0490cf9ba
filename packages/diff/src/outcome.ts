import type { Pixels, Region } from '@touchup/region';
import type { Diff } from './diff.ts';

export type Status = 'changed' | 'added' | 'missing' | 'error' | 'same';

/** What became of one pair of files. */
export interface Outcome {
  name: string;
  status: Status;
  error?: string;
  /** Whether the actual picture has become the baseline. */
  isUpdated?: boolean;
  expected?: Pixels;
  actual?: Pixels;
  comparison?: { diff: Diff; ignored: Region; picture: () => Buffer };
}
