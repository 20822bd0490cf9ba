// Whom the hooks tell.
import type { Context } from '@touchup/paint/internal';
import type { Accelerator } from '../accelerator.ts';
import { ownerOf } from '../resources/owner.ts';

export const accelerators = new Set<WeakRef<Accelerator>>();

/** Each `accelerateAll` is offered the contexts that are drawn on. */
export const adopters = new Set<(ctx: Context) => void>();

/** The accelerator of a canvas or a context. Anything else may be given too. No canvas has another kind of owner. */
export const acceleratorOf = ownerOf as (object: unknown) => Accelerator | undefined;

/** What to call when a canvas that has been given to `accelerate` is first drawn on. Hooks look only while there is any. */
export const awaited = { canvases: new WeakMap<object, (ctx: Context) => void>(), count: 0 };
