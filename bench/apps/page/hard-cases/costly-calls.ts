import { type App, animateOn, grid, hue, WINDOW } from '../app.ts';
import { type Context, contextOf } from '../dots.ts';

function cards(ctx: Context): void {
  Object.assign(ctx, { shadowColor: '#0006', shadowBlur: 30, fillStyle: 'white' });
  for (const { x, y } of grid(8, 5, { x: 50, y: 70 }, { x: 150, y: 145 })) {
    ctx.beginPath();
    ctx.roundRect(x, y, 120, 100, 8);
    ctx.fill();
  }
}

/** Few calls whose pixels are costly, and a small square that moves beside them. */
export default function costlyCalls(host: HTMLElement): App {
  const photo = contextOf({ width: 640, height: 480 });
  for (let x = 0; x < 640; x += 4) Object.assign(photo, { fillStyle: hue(x) }).fillRect(x, 0, 4, 480);
  function photos(ctx: Context): void {
    for (const [i, { x, y }] of grid(6, 4, { x: 130, y: 130 }, { x: 205, y: 185 }).entries()) {
      ctx.setTransform(0.3, 0, 0, 0.3, x, y);
      ctx.rotate(0.05 * i - 0.52);
      ctx.drawImage(photo.canvas, -320, -240);
    }
  }
  const beside = (draw: (ctx: Context) => void) => () => {
    host.replaceChildren();
    const ctx = contextOf(WINDOW, host);
    return animateOn((step) => {
      ctx.clearRect(0, 0, WINDOW.width, WINDOW.height);
      ctx.save();
      draw(ctx);
      ctx.restore();
      ctx.fillRect(20 + 4 * step, 2, 10, 10);
    });
  };
  return {
    interactions: { '40 cards with a shadow': beside(cards), '24 turned and scaled photos': beside(photos) },
  };
}
