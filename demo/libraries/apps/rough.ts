import { RoughCanvas } from 'roughjs/bin/canvas';
import { addCanvas, type Mount, scatter, stride } from './app.ts';

/** 500 hatched shapes, of which one moves. */
export const mount: Mount = (host, options) => {
  const canvas = addCanvas(host, options);
  const ctx = canvas.getContext('2d') as CanvasRenderingContext2D;
  const rough = new RoughCanvas(canvas);
  const shapes = scatter(500, options).map(({ x, y, size, color }, i) => {
    const kind = i % 2 ? 'rectangle' : 'ellipse';
    return { x, y, drawable: rough.generator[kind](0, 0, 30 + 40 * size, 40, { fill: color, seed: i + 1 }) };
  });
  let steps = 0;

  function draw(): void {
    ctx.fillStyle = 'white';
    ctx.fillRect(0, 0, canvas.width, canvas.height);
    for (const { x, y, drawable } of shapes) {
      ctx.save();
      ctx.translate(x, y);
      rough.draw(drawable);
      ctx.restore();
    }
  }

  draw();
  return {
    canvas,
    step() {
      const { x, y } = stride(steps++);
      shapes[shapes.length >> 1].x += x;
      shapes[shapes.length >> 1].y += y;
      draw();
    },
    resize(size) {
      Object.assign(canvas, size);
      draw();
    },
    destroy: () => canvas.remove(),
  };
};
