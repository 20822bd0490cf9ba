import type { App } from '../app.ts';
import { overDots } from '../dots.ts';

export default (host: HTMLElement): App =>
  overDots(host, '10,000 on a path of 500 points', (ctx) => {
    ctx.beginPath();
    for (let i = 0; i < 500; i++)
      ctx.lineTo(400 + 200 * Math.cos(i / 80), 400 + (200 + (i % 9)) * Math.sin(i / 80));
    for (let i = 0; i < 10_000; i++) ctx.isPointInPath(13 * (i % 100), 8 * Math.floor(i / 100));
  });
