import { type App, animateOn, hue, listOf, prices, WINDOW } from '../app.ts';
import { contextOf, overDots } from '../dots.ts';

export default function longPaths(host: HTMLElement): App {
  const lines = listOf(5, () => prices(4200));
  const outline = (step: number): string =>
    `M${lines[0].slice(step, step + 1000).map((price, x) => `${x} ${(4 * price).toFixed(1)}`)}`;
  const { interactions } = overDots(host, 'a new Path2D of 1,000 points', (ctx, step) =>
    ctx.stroke(new Path2D(outline(step))),
  );
  interactions['five of 4,000 points that all change'] = () => {
    host.replaceChildren();
    const ctx = contextOf(WINDOW, host);
    return animateOn((step) => {
      ctx.clearRect(0, 0, WINDOW.width, WINDOW.height);
      for (const [i, line] of lines.entries()) {
        ctx.beginPath();
        for (let x = 0; x < 4000; x++) ctx.lineTo(0.32 * x, 140 * i + line[x + step]);
        Object.assign(ctx, { strokeStyle: hue(i) }).stroke();
      }
    });
  };
  return { interactions };
}
