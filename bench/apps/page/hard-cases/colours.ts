import { type App, animateOn, grid, WINDOW } from '../app.ts';
import { contextOf } from '../dots.ts';

const CELLS = grid(250, 160, { x: 0, y: 0 }, { x: 5, y: 5 });

export default function heatMap(host: HTMLElement): App {
  const ctx = contextOf(WINDOW, host);
  function draw(first: number): void {
    ctx.clearRect(0, 0, WINDOW.width, WINDOW.height);
    for (const [i, { x, y }] of CELLS.entries()) {
      ctx.fillStyle = `#${(0x100000 + first + 97 * i).toString(16)}`;
      ctx.fillRect(x, y, 5, 5);
    }
  }
  return {
    interactions: {
      '40,000 that stay': () => animateOn(() => draw(0)),
      '40,000 that change': () => animateOn(draw),
    },
  };
}
