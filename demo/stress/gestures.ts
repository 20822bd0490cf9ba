import type { Point, View } from 'touchup';
import { clamp } from '../shared/math.ts';

const [MIN_SCALE, MAX_SCALE] = [0.25, 32];
/** The wheel doubles the scale over this many pixels. */
const WHEEL_DOUBLING = 400;
const KEYS: Record<string, [dx: number, dy: number, zoom: number] | undefined> = {
  ArrowLeft: [40, 0, 1],
  ArrowRight: [-40, 0, 1],
  ArrowUp: [0, 40, 1],
  ArrowDown: [0, -40, 1],
  '+': [0, 0, 1.25],
  '-': [0, 0, 0.8],
};

/** Dragging pans, the wheel and a pinch zoom, and so do the keys. */
export function watchGestures(canvas: HTMLCanvasElement, get: () => View, set: (view: View) => void): void {
  const pointers = new Map<number, Point>();

  /** What showed at `from` moves by (dx, dy), and grows around there. */
  function move(from: Point, dx: number, dy: number, zoom: number): void {
    const view = get();
    const scale = clamp(view.scale * zoom, MIN_SCALE, MAX_SCALE);
    set({
      x: view.x + from.x / view.scale - (from.x + dx) / scale,
      y: view.y + from.y / view.scale - (from.y + dy) / scale,
      scale,
    });
  }

  canvas.addEventListener('pointerdown', ({ pointerId, offsetX, offsetY }) => {
    canvas.setPointerCapture(pointerId);
    pointers.set(pointerId, { x: offsetX, y: offsetY });
  });
  canvas.addEventListener('lostpointercapture', ({ pointerId }) => pointers.delete(pointerId));
  canvas.addEventListener('pointermove', ({ pointerId, offsetX: x, offsetY: y }) => {
    const last = pointers.get(pointerId);
    if (!last) return;
    const other = [...pointers.values()].find((point) => point !== last);
    pointers.set(pointerId, { x, y });
    const zoom =
      other && Math.hypot(x - other.x, y - other.y) / Math.hypot(last.x - other.x, last.y - other.y);
    move(last, x - last.x, y - last.y, zoom || 1);
  });
  canvas.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      move({ x: event.offsetX, y: event.offsetY }, 0, 0, 2 ** (-event.deltaY / WHEEL_DOUBLING));
    },
    { passive: false },
  );
  canvas.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
    const step = ctrlKey || metaKey ? undefined : KEYS[key];
    if (step) move({ x: canvas.clientWidth / 2, y: canvas.clientHeight / 2 }, ...step);
  });
}
