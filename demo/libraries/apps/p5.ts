import P5 from 'p5';
import { type Mount, scatter, stride } from './app.ts';

// As the minified build has it. The checks of every argument cost more than the drawing.
P5.disableFriendlyErrors = true;

/** 3,000 circles, of which one moves or follows the pointer. */
export const mount: Mount = (host, options) =>
  new Promise((resolve) => {
    const circles = scatter(3000, options);
    const mover = circles[circles.length - 1];
    let steps = 0;
    new P5((p: P5) => {
      p.setup = () => {
        p.createCanvas(options.width, options.height);
        p.noLoop();
      };
      p.draw = () => {
        p.background(255);
        p.stroke(255);
        for (const { x, y, size, color } of circles) {
          p.fill(color);
          p.circle(x, y, size === 1 ? 48 : 10 + 16 * size);
        }
        resolve(app());
      };
      p.mouseMoved = p.mouseDragged = () => {
        if (!options.isInteractive) return;
        Object.assign(mover, { x: p.mouseX, y: p.mouseY });
        p.redraw();
      };
      const app = () => ({
        canvas: (p.drawingContext as CanvasRenderingContext2D).canvas,
        async step() {
          const { x, y } = stride(steps++);
          mover.x += x;
          mover.y += y;
          await p.redraw();
        },
        resize: ({ width, height }: { width: number; height: number }) => p.resizeCanvas(width, height),
        destroy: () => void p.remove(),
      });
    }, host);
  });
