import type { Rect } from '@touchup/region';
import type { Watch } from './watch.ts';

/** Whoever has recorded a batch. */
export interface Debtor {
  paint(): void;
  /** Whether the calls so far depend on any of these pixels of a source. */
  samples(source: Watch, rects: readonly Rect[]): boolean;
}

/** One canvas's recorded calls that are not painted yet. */
export class Batch {
  static readonly open = new Set<Batch>();
  /** Undefined once they are, so that a watch keeps no canvas alive. */
  debtor: Debtor | undefined;

  constructor(debtor: Debtor) {
    this.debtor = debtor;
    Batch.open.add(this);
  }

  close(): void {
    this.debtor = undefined;
    Batch.open.delete(this);
  }
}
