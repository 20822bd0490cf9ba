// When hooks go in, and when they go out. Nothing here keeps a window alive.
import type { Cleanup, Context } from '@touchup/paint/internal';
import { page } from '../resources/page.ts';
import { PendingCalls } from '../resources/pending-calls.ts';
import { hookContext } from './contexts.ts';
import { Patcher } from './patcher.ts';
import { hookRealm, type View } from './realm.ts';

interface Hold {
  readonly patcher: Patcher;
  holders: number;
}

/** By the prototype of a kind of context, or by a realm's `Object.prototype`. */
const holds = new WeakMap<object, Hold>();

/**
 * Keeps the hooks of some realms in, until the function that it returns is first called. A context whose canvas has
 * moved to another window is of none of them, so it may be given too.
 */
export function holdHooks(views: View[], ctx?: Context): Cleanup {
  const contexts = views.flatMap((view) => [
    view.CanvasRenderingContext2D,
    view.OffscreenCanvasRenderingContext2D,
  ]);
  const prototypes = [...contexts.map((each) => each?.prototype), ctx && Object.getPrototypeOf(ctx)];
  return releaser([
    ...prototypes
      .filter(Boolean)
      .map((prototype) => hold(prototype, (patcher) => hookContext(patcher, prototype))),
    ...views.map((view) => hold(view.Object.prototype, (patcher) => hookRealm(patcher, view))),
  ]);
}

function hold(key: object, install: (patcher: Patcher) => void): WeakRef<Hold> {
  const held = holds.get(key) ?? { patcher: new Patcher(), holders: 0 };
  holds.set(key, held);
  if (held.holders++ === 0) install(held.patcher);
  return new WeakRef(held);
}

/** A function of its own, so that what it returns closes over no window. */
function releaser(refs: WeakRef<Hold>[]): Cleanup {
  return () => {
    for (const held of refs.splice(0).map((ref) => ref.deref())) {
      if (!held || --held.holders > 0) continue;
      for (const { actions } of PendingCalls.all) actions?.paint();
      page.hookGeneration++;
      page.recordsPaths = false;
      held.patcher.undo();
    }
  };
}
