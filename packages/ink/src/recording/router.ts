import type { Context } from '@touchup/paint/internal';
import type { Conduct } from './conduct.ts';
import type { Recorder } from './recorder.ts';
import { Stamp } from './stamp.ts';

/** Why a call cannot be recorded. */
export type Obstacle =
  /** It needs a path that the real context had before recording began. */
  | 'older path'
  /** The transform has more steps than an entry can carry. */
  | 'long transform'
  /** The stack is about as deep as this browser lets it grow. */
  | 'deep stack'
  /** Answering would cost more than recording can save. */
  | 'costly'
  /** It draws with something that has to be used at once. */
  | 'urgent subject'
  /** The member is a known one, which only the real context can run. */
  | 'native member'
  /** The member is not known, so it may hold state that a recorder does not have. */
  | 'unknown member';

/** Tells a face where the calls of one context go. */
export interface Router {
  readonly recorder: Recorder;
  /** While it is false, calls go to the real context. */
  readonly isRecording: boolean;
  /** Is shown the members that are used while recording. */
  readonly conduct?: Conduct;
  /** A member cannot be recorded. Returns the context to run it on. */
  giveUp(member: string, obstacle: Obstacle): Context;
  /** A member that needs the pixels so far is about to run. Returns the context to run it on. */
  willRead(): Context;
}

class Routed extends Stamp {
  #router: Router | undefined;

  static routerOf(ctx: unknown): Router | undefined {
    return typeof ctx === 'object' && ctx && #router in ctx ? ctx.#router : undefined;
  }

  static setRouter(ctx: object, router: Router): void {
    (#router in ctx ? ctx : new Routed(ctx)).#router = router;
  }
}

export const { routerOf, setRouter } = Routed;
