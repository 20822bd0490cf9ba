import type { App } from '../app.ts';
import { contextOf, overDots } from '../dots.ts';

const SIDE = 2048;

export default function graphPaper(host: HTMLElement): App {
  const paper = contextOf({ width: SIDE, height: SIDE });
  for (let at = 32; at < SIDE; at += 64) {
    paper.fillRect(at, 0, 1, SIDE);
    paper.fillRect(0, at, SIDE, 1);
  }
  return overDots(host, 'thin lines on 2048×2048', (ctx) => ctx.drawImage(paper.canvas, 0, 0));
}
