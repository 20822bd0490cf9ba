import { type App, animate, listOf, prices, WINDOW } from '../app.ts';
import { contextOf, drawDots } from '../dots.ts';

export default function firstFrames(host: HTMLElement): App {
  const lines = listOf(500, () => prices(30));
  function addSparklines(): void {
    for (const line of lines) {
      const ctx = contextOf({ width: 60, height: 24 }, host);
      ctx.clearRect(0, 0, 60, 24);
      for (const [i, price] of line.entries()) ctx.lineTo(2 * i, 112 - price);
      ctx.stroke();
    }
  }
  function addPoster(): void {
    host.replaceChildren();
    const ctx = contextOf({ width: 4000, height: 3000 }, host);
    drawDots(ctx, 0);
    for (let i = 0; i < 20_000; i++) ctx.fillRect((37 * i) % 4000, (91 * i) % 3000, 9, 9);
  }
  const blendLayers = (ctx: CanvasRenderingContext2D, step: number): void => {
    ctx.clearRect(0, 0, WINDOW.width, WINDOW.height);
    for (const [i, layer] of listOf(4, () => contextOf(WINDOW)).entries()) {
      drawDots(layer, step);
      ctx.drawImage(layer.canvas, 9 * i, 0);
    }
  };
  return {
    interactions: {
      '500 sparklines': () => animate(addSparklines, 1),
      'a poster of 4000×3000': () => animate(addPoster, 1),
      'four new layers in each frame'() {
        host.replaceChildren();
        const ctx = contextOf(WINDOW, host);
        return animate((step) => blendLayers(ctx, step));
      },
    },
  };
}
