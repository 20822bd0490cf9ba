import { type App, grid, hue } from '../app.ts';
import { contextOf, overDots } from '../dots.ts';

export default function thumbnails(host: HTMLElement): App {
  const pages = grid(5, 4, { x: 0, y: 0 }, { x: 140, y: 140 }).map((place) => ({
    ...place,
    page: contextOf({ width: 512, height: 512 }),
  }));
  return overDots(host, '20 canvases that all change', (ctx, step) => {
    for (const { page, x, y } of pages) {
      Object.assign(page, { fillStyle: hue(step) }).fillRect(4 * step, 0, 4, 512);
      ctx.drawImage(page.canvas, x, y, 128, 128);
    }
  });
}
