import { type App, grid } from '../app.ts';
import { overDots } from '../dots.ts';

const PLACES = grid(40, 50, { x: 0, y: 14 }, { x: 32, y: 16 });

export default (host: HTMLElement): App =>
  overDots(host, '2,000 that each set a font in rem', (ctx) => {
    for (const [i, { x, y }] of PLACES.entries()) {
      ctx.font = '0.75rem sans-serif';
      ctx.fillText(`${i}`, x, y);
    }
  });
