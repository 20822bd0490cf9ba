import type { Context } from '@touchup/paint/internal';
import { PrivateSlot } from './private-slot.ts';
import type { Recorder } from './recorder.ts';
import type { Obstacle } from './recorder-client.ts';
import type { StateUsage } from './state-usage.ts';

/** Tells an interceptor where the calls of one context go. */
export interface InterceptorClient {
  readonly recorder: Recorder;
  /** While it is false, calls go to the real context. */
  readonly isRecording: boolean;
  /** Is shown the members that are used while recording. */
  readonly usage?: StateUsage;
  /** A member cannot be recorded. Returns the context to run it on. */
  giveUp(member: string, obstacle: Obstacle): Context;
  /** A member that needs the pixels so far is about to run. Returns the context to run it on. */
  willRead(): Context;
}

class ClientSlot extends PrivateSlot {
  #client: InterceptorClient | undefined;

  static clientOf(ctx: unknown): InterceptorClient | undefined {
    return typeof ctx === 'object' && ctx && #client in ctx ? ctx.#client : undefined;
  }

  static setClient(ctx: object, client: InterceptorClient): void {
    (#client in ctx ? ctx : new ClientSlot(ctx)).#client = client;
  }
}

export const { clientOf, setClient } = ClientSlot;
