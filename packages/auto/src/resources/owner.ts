// A canvas that is accelerated has an owner, which may be holding calls back.
import { PrivateSlot } from '@touchup/ink/internal';
import type { Context } from '@touchup/paint/internal';
import { page } from './page.ts';

export interface CanvasOwner {
  readonly isRecording: boolean;
  /** The pixels are about to be used. */
  bringUpToDate(): void;
  settle(): void;
}

class OwnerSlot extends PrivateSlot {
  #owner: CanvasOwner | undefined;

  static ownerOf(object: unknown): CanvasOwner | undefined {
    return typeof object === 'object' && object && #owner in object ? object.#owner : undefined;
  }

  static setOwner(ctx: Context, owner: CanvasOwner | undefined): void {
    for (const object of [ctx, ctx.canvas])
      (#owner in object ? object : new OwnerSlot(object)).#owner = owner;
  }
}

/** `ownerOf` takes a canvas, a context, or anything else. */
export const { ownerOf, setOwner } = OwnerSlot;

/** Paints what is recorded for a canvas that is about to be read. Anything else may be given too. */
export function willRead(source: unknown): void {
  const owner = ownerOf(source);
  if (owner?.isRecording && !page.isReplaying) owner.bringUpToDate();
}

/** The same for an export, which costs far more than settling does. */
export function willExport(canvas: unknown): void {
  willRead(canvas);
  if (!page.isReplaying) ownerOf(canvas)?.settle();
}
