// From pointers, by mouse or by touch, to the items that they are on.
import type { Point, Scene, SceneItem } from 'touchup';
import { type Drag, targetOf } from './items.ts';

/** A press that stays within so many CSS pixels is a click. */
const CLICK_SLOP = 5;

export interface Gestures {
  /** Returns what is told of each step, should the press become a drag. */
  press(item: SceneItem | undefined, start: Point, event: PointerEvent): Drag;
  release(): void;
  pinch(from: Point, to: Point, zoom: number): void;
}

export const pointOf = ({ offsetX, offsetY }: MouseEvent): Point => ({ x: offsetX, y: offsetY });
const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
const between = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** The nearest that has a property, of an item and its ancestors. */
export function closest(item: SceneItem | undefined, name: 'onClick' | 'onDrag'): SceneItem | undefined {
  return !item || targetOf(item)[name] ? item : closest(item.parent, name);
}

export function watchPointers(scene: Scene, gestures: Gestures): void {
  const { canvas } = scene.scheduler;
  const pointers = new Map<number, Point>();
  let press: { item: SceneItem | undefined; drag: Drag; isClick: boolean } | undefined;
  let hovered: SceneItem | undefined;
  const itemAt = ({ offsetX, offsetY }: PointerEvent): SceneItem | undefined =>
    scene.itemsAt(offsetX, offsetY, { margin: 4 })[0];

  function hover(item: SceneItem | undefined): void {
    if (item === hovered) return;
    for (const each of [hovered, item]) {
      if (!targetOf(each).kind && !targetOf(each).name) continue;
      targetOf(each).isHovered = each === item;
      each?.invalidate();
    }
    hovered = item;
  }

  canvas.onpointerdown = (event) => {
    if (event.button === 2) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pointOf(event));
    gestures.release();
    const item = itemAt(event);
    press =
      pointers.size > 1
        ? undefined
        : { item, drag: gestures.press(item, pointOf(event), event), isClick: true };
  };
  canvas.onpointermove = (event) => {
    const [from, to] = [pointers.get(event.pointerId), pointOf(event)];
    if (!from) return hover(itemAt(event));
    if (press?.isClick && distance(from, to) < CLICK_SLOP) return;
    const other = [...pointers.values()].find((point) => point !== from);
    pointers.set(event.pointerId, to);
    if (other)
      gestures.pinch(
        between(from, other),
        between(to, other),
        distance(to, other) / distance(from, other) || 1,
      );
    if (!press) return;
    press.isClick = false;
    press.drag(from, to);
  };
  canvas.onclick = (event) =>
    press?.isClick && targetOf(closest(press.item, 'onClick')).onClick?.(pointOf(event));
  canvas.onlostpointercapture = ({ pointerId }) => {
    pointers.delete(pointerId);
    gestures.release();
  };
  // Otherwise Chromium takes a quick drag for a fling, and the next tap for its end.
  canvas.addEventListener('touchmove', (event) => event.preventDefault());
  canvas.onpointerleave = () => hover(undefined);
}
