import { type PaintMode, PaintScheduler, type Rect, Region, Scene, type Size, type View } from 'touchup';
import { SCREEN, SCREEN_RECT, type Shape, type World } from './worlds.ts';

export interface Contender {
  canvas: HTMLCanvasElement;
  /** Changes the world and draws it. The browser may not have rasterised it yet. */
  frame(): void;
  repaintAll(): void;
  dispose?(): unknown;
}

export type Entry = (world: World, pixelRatio: number) => Contender;

export function addCanvas(pixelRatio: number, size: Size = SCREEN): HTMLCanvasElement {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  return Object.assign(canvas, { width: size.width * pixelRatio, height: size.height * pixelRatio });
}

const placeBefore = ({ x, y, width, height }: Shape, dx: number, dy: number): Rect => ({
  x: x - dx,
  y: y - dy,
  width,
  height,
});

function drawAll(ctx: CanvasRenderingContext2D, shapes: Shape[]): void {
  for (const shape of shapes) shape.draw(ctx, shape.x, shape.y);
}

/** The yardstick: clear, and draw all that is in sight, with no library. */
export const full: Entry = (world, pixelRatio) => {
  const canvas = addCanvas(pixelRatio);
  const ctx = canvas.getContext('2d') as CanvasRenderingContext2D;
  ctx.scale(pixelRatio, pixelRatio);
  const inSight = world.shapes.filter(({ x, y }) => x < SCREEN.width + 16 && y < SCREEN.height + 8);
  function viewed({ x, y, scale }: View): void {
    const zoom = scale * pixelRatio;
    ctx.setTransform(zoom, 0, 0, zoom, -x * zoom, -y * zoom);
  }
  function frame(): void {
    world.step({ changed() {}, viewed });
    ctx.clearRect(0, 0, 2 * SCREEN.width, 2 * SCREEN.height);
    drawAll(ctx, inSight);
  }
  return { canvas, frame, repaintAll: frame, dispose: () => canvas.remove() };
};

/** Only draws the shapes that the damage touches, found beforehand. It neither clears nor gets the picture right. */
export const floor: Entry = (world, pixelRatio) => {
  const canvas = addCanvas(pixelRatio);
  const ctx = canvas.getContext('2d') as CanvasRenderingContext2D;
  const affected = Array.from({ length: 40 }, () => {
    const rects: Rect[] = [];
    world.step({ changed: (shape, dx, dy) => rects.push(placeBefore(shape, dx, dy), { ...shape }) });
    const damage = Region.fromRects(rects).inflate(1);
    return world.shapes.filter((shape) => damage.intersects(shape));
  });
  let next = 0;
  return { canvas, frame: () => drawAll(ctx, affected[next++ % affected.length]), repaintAll() {} };
};

export function scheduled(scheduler: PaintScheduler, step: () => void): Contender {
  scheduler.flush();
  return {
    canvas: scheduler.canvas,
    frame() {
      step();
      scheduler.flush();
    },
    repaintAll() {
      scheduler.invalidate();
      scheduler.flush();
    },
    dispose: () => [scheduler.dispose(), scheduler.canvas.remove()],
  };
}

export function scene(mode?: PaintMode): Entry {
  return (world, pixelRatio) => {
    const scene = new Scene(addCanvas(pixelRatio), { size: SCREEN, pixelRatio, mode });
    const items = world.shapes.map((shape) =>
      scene.add({ x: shape.x, y: shape.y, draw: (ctx) => shape.draw(ctx, 0, 0) }),
    );
    return scheduled(scene.scheduler, () =>
      world.step({
        changed: ({ index, x, y }) => items[index].update({ x, y }),
        restyled: ({ index }) => items[index].invalidate(),
        viewed: (view) => scene.setView(view),
      }),
    );
  };
}

/** A hand-written painter, which either asks `pass.intersects` about every shape or draws them all. */
export function painter(mode: PaintMode, culls: boolean): Entry {
  return (world, pixelRatio) => {
    const scheduler = new PaintScheduler(addCanvas(pixelRatio), {
      size: SCREEN,
      pixelRatio,
      mode,
      paint(ctx, pass) {
        for (const shape of world.shapes)
          if (!culls || pass.intersects(shape)) shape.draw(ctx, shape.x, shape.y);
      },
    });
    return scheduled(scheduler, () =>
      world.step({
        changed(shape, dx, dy) {
          if (dx !== 0 || dy !== 0) scheduler.invalidate(placeBefore(shape, dx, dy));
          scheduler.invalidate(shape);
        },
        scrolled: (dy) => scheduler.scroll(SCREEN_RECT, 0, dy),
      }),
    );
  };
}
