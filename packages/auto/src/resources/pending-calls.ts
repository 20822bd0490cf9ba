import type { Rect } from '@touchup/region';

/** What can be asked of calls while they wait. */
export interface PendingActions {
  paint(): void;
  /** Whether they depend on any of these pixels of a source canvas, which is given by its resource. */
  dependOn(source: object, rects: readonly Rect[]): boolean;
}

/** One canvas's recorded calls that are not painted yet. */
export class PendingCalls {
  static readonly all = new Set<PendingCalls>();
  /** Undefined once they are painted, so that no resource keeps a canvas alive. */
  actions: PendingActions | undefined;

  constructor(actions: PendingActions) {
    this.actions = actions;
    PendingCalls.all.add(this);
  }

  close(): void {
    this.actions = undefined;
    PendingCalls.all.delete(this);
  }
}
