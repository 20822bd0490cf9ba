// What all items of this app share: their data, and how they look.
import type { Point, Rect, SceneItem } from 'touchup';

export const ACCENT = '#4048d6';
export const INK = '#1d2230';

/** Gets each step of a drag, in the canvas's CSS pixels. */
export type Drag = (from: Point, to: Point) => void;

/** What this app keeps in `item.data`. */
export interface Target {
  kind?: 'card' | 'wire' | 'frame' | 'note';
  name?: string;
  wires?: SceneItem[];
  isHovered?: boolean;
  isSelected?: boolean;
  onClick?(point: Point): void;
  onDrag?: Drag;
}

export const targetOf = (item: SceneItem | undefined): Target => (item?.data ?? {}) as Target;

export function fillBox(
  ctx: CanvasRenderingContext2D,
  box: Rect,
  fill: string,
  border?: string,
  radius = 7,
): void {
  ctx.beginPath();
  ctx.roundRect(box.x, box.y, box.width, box.height, radius);
  ctx.fillStyle = fill;
  ctx.fill();
  if (!border) return;
  ctx.strokeStyle = border;
  ctx.lineWidth = border === ACCENT ? 2 : 1;
  ctx.stroke();
}

export function fillLabel(
  ctx: CanvasRenderingContext2D,
  text: string,
  x: number,
  y: number,
  color = INK,
  room = 1e4,
): void {
  ctx.font = '13px system-ui, sans-serif';
  ctx.textBaseline = 'middle';
  ctx.fillStyle = color;
  ctx.fillText(text, x, y, room);
}
