import { type App, type AppOptions, addCanvas, scatter, stride } from './app.ts';

export interface Circles {
  count?: number;
  moving?: number;
  /** Whether the last frame fades out, in place of being cleared. */
  hasTrails?: boolean;
}

/** 10,000 circles, of which 10 move. */
export function mount(host: HTMLElement, options: AppOptions & Circles): App {
  const { count = 10_000, moving = 10, hasTrails } = options;
  const canvas = addCanvas(host, options);
  const ctx = canvas.getContext('2d') as CanvasRenderingContext2D;
  const circles = scatter(count, options);
  let steps = 0;

  function draw(): void {
    ctx.fillStyle = '#fff2';
    if (hasTrails) ctx.fillRect(0, 0, canvas.width, canvas.height);
    else ctx.clearRect(0, 0, canvas.width, canvas.height);
    ctx.globalAlpha = 0.6;
    for (const { x, y, size, color } of circles) {
      ctx.fillStyle = color;
      ctx.beginPath();
      ctx.arc(x, y, 4 + 8 * size, 0, 2 * Math.PI);
      ctx.fill();
    }
    ctx.globalAlpha = 1;
  }

  draw();
  return {
    canvas,
    step() {
      const { x, y } = stride(steps++);
      for (let i = 0; i < moving; i++) {
        const circle = circles[Math.floor((i * circles.length) / moving)];
        circle.x += x;
        circle.y += y;
      }
      draw();
    },
    resize(size) {
      Object.assign(canvas, size);
      draw();
    },
    destroy: () => canvas.remove(),
  };
}
