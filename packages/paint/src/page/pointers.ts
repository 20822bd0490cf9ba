// Whether a drag is going on. It counts wherever in the window it began: Fabric and Konva take their input on another
// element than the canvas that changes, and a slider's drag stalls on a repaint as much as a shape's.
import type { Cleanup } from '../types.ts';

const SECONDARY_BUTTON = 2;

/** The ids of the pointers that are down, for each watcher that has any. */
const pressed = new Set<Set<number>>();

export const isPointerDown = (): boolean => pressed.size > 0;

export function watchPointers(view: typeof globalThis): Cleanup {
  const ids = new Set<number>();
  function listener({ type, pointerId, button, isPrimary }: PointerEvent): void {
    // A release can go unseen, as behind a context menu or an alert.
    if (type === 'pointerdown' && isPrimary) ids.clear();
    if (type === 'pointerdown' && button !== SECONDARY_BUTTON) ids.add(pointerId);
    else ids.delete(pointerId);
    if (ids.size > 0) pressed.add(ids);
    else pressed.delete(ids);
  }
  function apply(name: string): void {
    // Zone.js keeps the browser's method under this name. Through its own, each press would set off change detection.
    const method = Reflect.get(view, `__zone_symbol__${name}`) ?? Reflect.get(view, name);
    for (const type of ['pointerdown', 'pointerup', 'pointercancel'])
      method?.call(view, type, listener, true);
  }
  apply('addEventListener');
  return () => {
    apply('removeEventListener');
    pressed.delete(ids);
  };
}
