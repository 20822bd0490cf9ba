import type { Size } from 'touchup';

export interface Shape {
  /** Its place as a share of the canvas, so that shapes spread out when the canvas grows. */
  across: number;
  down: number;
  /** CSS pixels a frame. */
  speedX: number;
  speedY: number;
  draw(ctx: CanvasRenderingContext2D): void;
}

const OUTLINES: ((ctx: CanvasRenderingContext2D, radius: number) => void)[] = [
  (ctx, radius) => ctx.arc(0, 0, radius, 0, 2 * Math.PI),
  (ctx, radius) => ctx.rect(-radius, -radius, 2 * radius, 2 * radius),
  (ctx, radius) => {
    ctx.moveTo(0, -radius);
    ctx.lineTo(radius, radius);
    ctx.lineTo(-radius, radius);
  },
];

/** The last `bright` shapes stand out. They are on top, and the first to move. */
export function createShapes(count: number, bright: number): Shape[] {
  return Array.from({ length: count }, (_, index) => {
    const [across, down, heading] = [Math.random(), Math.random(), Math.random() * 2 * Math.PI];
    const isBright = index >= count - bright;
    const radius = (isBright ? 5 : 2.5) + Math.random() * 4;
    const color = isBright ? '#ffd76a' : `hsl(${Math.round(175 + 90 * across + 40 * down)} 70% 60% / 0.4)`;
    return {
      across,
      down,
      speedX: 2 * Math.cos(heading),
      speedY: 2 * Math.sin(heading),
      draw(ctx) {
        ctx.fillStyle = color;
        ctx.beginPath();
        OUTLINES[index % OUTLINES.length](ctx, radius);
        ctx.fill();
      },
    };
  });
}

/** One frame's move, bouncing off the edges. */
export function advance(shape: Shape, { width, height }: Size): void {
  if (shape.speedX > 0 ? shape.across > 1 : shape.across < 0) shape.speedX *= -1;
  if (shape.speedY > 0 ? shape.down > 1 : shape.down < 0) shape.speedY *= -1;
  shape.across += shape.speedX / Math.max(1, width);
  shape.down += shape.speedY / Math.max(1, height);
}
