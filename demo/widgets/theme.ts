import type { Rect } from 'touchup';

export type Context = CanvasRenderingContext2D;

export const INK = '#1d2230';
export const SOFT = '#5c6478';
export const CARD = '#ffffff';
export const PAGE = '#f4f5f8';
export const LINE = '#cfd3df';
export const ACCENT = '#4048d6';
export const TINT = '#e9eafc';
const FONT = '13px system-ui, sans-serif';
/** How far a shadow reaches past its caster, in CSS pixels. */
export const SHADOW_REACH = 24;

export const rect = (x: number, y: number, width: number, height: number): Rect => ({ x, y, width, height });

/** A rounded box, with a border on its inside. */
export function drawBox(ctx: Context, box: Rect, radius: number, fill: string, border?: string): void {
  const inset = border ? 0.5 : 0;
  ctx.beginPath();
  ctx.roundRect(box.x + inset, box.y + inset, box.width - 2 * inset, box.height - 2 * inset, radius);
  ctx.fillStyle = fill;
  ctx.fill();
  if (!border) return;
  ctx.strokeStyle = border;
  ctx.stroke();
}

export function drawShadowedBox(ctx: Context, box: Rect, radius: number, fill: string): void {
  // Shadows ignore the transform.
  const pixelRatio = ctx.getTransform().a;
  ctx.save();
  Object.assign(ctx, {
    shadowColor: '#1d223050',
    shadowBlur: 12 * pixelRatio,
    shadowOffsetY: 4 * pixelRatio,
  });
  drawBox(ctx, box, radius, fill);
  ctx.restore();
}

/** `y` is the middle of the line. */
export function drawText(
  ctx: Context,
  text: string,
  x: number,
  y: number,
  color = INK,
  align: CanvasTextAlign = 'left',
  maxWidth?: number,
): void {
  Object.assign(ctx, { font: FONT, fillStyle: color, textAlign: align, textBaseline: 'middle' });
  ctx.fillText(text, x, y, maxWidth);
}

const ruler = document.createElement('canvas').getContext('2d') as Context;
ruler.font = FONT;

export function textWidth(text: string): number {
  return ruler.measureText(text).width;
}
