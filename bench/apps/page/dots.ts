import { type App, addCanvas, animateOn, grid, hue, WINDOW } from './app.ts';

export type Context = CanvasRenderingContext2D;

const DOTS = grid(20, 15, { x: 30, y: 30 }, { x: 62, y: 50 });

export const contextOf = (size: { width: number; height: number }, host?: HTMLElement): Context =>
  addCanvas(host ?? document.createElement('div'), size).getContext('2d') as Context;

/** Clears a canvas, and draws 300 dots of which one moves. */
export function drawDots(ctx: Context, step: number): void {
  ctx.clearRect(0, 0, WINDOW.width, WINDOW.height);
  for (const [i, { x, y }] of DOTS.entries()) {
    ctx.fillStyle = hue(i);
    ctx.beginPath();
    ctx.arc(i === 0 ? x + step : x, y, 8, 0, 2 * Math.PI);
    ctx.fill();
  }
}

/** An app of one interaction, whose frames have the dots and then whatever `draw` adds. */
export function overDots(host: HTMLElement, name: string, draw: (ctx: Context, step: number) => void): App {
  const ctx = contextOf(WINDOW, host);
  function frame(step: number): void {
    drawDots(ctx, step);
    draw(ctx, step);
  }
  return { interactions: { [name]: () => animateOn(frame) } };
}
