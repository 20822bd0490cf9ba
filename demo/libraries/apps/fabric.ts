import { Canvas, Circle, Point, Rect, Triangle } from 'fabric';
import { addCanvas, type Mount, scatter, stride } from './app.ts';

/** 1,000 turned shapes, of which one moves or changes colour. */
export const mount: Mount = (host, options) => {
  const canvas = addCanvas(host, options);
  const board = new Canvas(canvas, { renderOnAddRemove: false, selection: false });
  const shapes = scatter(1000, options).map(({ x, y, size, turn, color }, i) => {
    const side = 16 + 28 * size;
    const common = { left: x, top: y, angle: 360 * turn, fill: color, stroke: 'white' };
    if (i % 3 === 0) return new Circle({ ...common, radius: side / 2 });
    const box = { ...common, width: side, height: side };
    return i % 3 === 1 ? new Rect(box) : new Triangle(box);
  });
  board.add(...shapes);
  board.renderAll();
  const mover = shapes[shapes.length - 1];
  let steps = 0;
  return {
    canvas,
    step() {
      const { x, y } = stride(steps++);
      if (steps % 2) mover.set({ left: mover.left + x, top: mover.top + y }).setCoords();
      else mover.set({ fill: `hsl(${steps % 60}, 100%, 50%)` });
      board.renderAll();
    },
    resize(size) {
      board.setDimensions(size);
      board.renderAll();
    },
    animate: () =>
      new Promise((onComplete) =>
        mover.animate({ angle: 90 }, { duration: 300, onChange: () => board.requestRenderAll(), onComplete }),
      ),
    view: {
      isBlankAt(point) {
        const inScene = new Point(point).subtract({
          x: board.viewportTransform[4],
          y: board.viewportTransform[5],
        });
        const isOnHandle = board.getActiveObject()?.findControl(new Point(point));
        return !isOnHandle && !shapes.some((shape) => shape.containsPoint(inScene));
      },
      moveBy(step) {
        board.relativePan(new Point(step));
        board.requestRenderAll();
      },
    },
    destroy: () => void board.dispose().then(() => canvas.remove()),
  };
};
