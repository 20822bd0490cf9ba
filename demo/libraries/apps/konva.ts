import Konva from 'konva';
import { type Mount, scatter, stride } from './app.ts';

const HIT_DELAY_MS = 400;

/** 5,000 shapes and texts, of which one moves. */
export const mount: Mount = (host, options) => {
  const { width, height, isInteractive = false } = options;
  const container = host.appendChild(document.createElement('div'));
  const stage = new Konva.Stage({ container, width, height });
  const layer = new Konva.Layer({ listening: isInteractive });
  const shapes = scatter(5000, options).map(({ x, y, size, turn, color }, i) => {
    const common = { x, y, fill: color, draggable: isInteractive };
    if (size === 1) return new Konva.Circle({ ...common, radius: 24, stroke: '#1d2230' });
    if (i % 4 === 0) return new Konva.Text({ ...common, text: `#${i}`, fill: '#1d2230' });
    if (i % 4 === 1)
      return new Konva.Rect({ ...common, width: 8 + 14 * size, height: 12, rotation: 360 * turn });
    return new Konva.Circle({ ...common, radius: 4 + 7 * size, stroke: 'white', strokeWidth: 1 });
  });
  stage.add(layer.add(...shapes));
  const mover = shapes[shapes.length - 1];
  let steps = 0;
  let hitTimer: number | undefined;
  function drawHits(): void {
    clearTimeout(hitTimer);
    hitTimer = undefined;
    layer.listening(isInteractive).drawHit();
  }
  // As in a drag, the canvas for hit tests is drawn only once things have stopped, or when it is needed.
  function drawHitsLater(): void {
    clearTimeout(hitTimer);
    hitTimer = window.setTimeout(drawHits, HIT_DELAY_MS);
  }
  container.addEventListener('pointerdown', () => hitTimer !== undefined && drawHits(), { capture: true });
  return {
    canvas: layer.getNativeCanvasElement(),
    step() {
      // Or the library would draw again in the next animation frame.
      Konva.autoDrawEnabled = false;
      mover.move(stride(steps++));
      Konva.autoDrawEnabled = true;
      layer.drawScene();
      if (isInteractive) drawHitsLater();
    },
    resize: (size) => void stage.size(size),
    animate: () => new Promise((onFinish) => mover.to({ x: 60, y: 60, duration: 0.3, onFinish })),
    view: {
      isBlankAt: (point) => !stage.getIntersection(point),
      moveBy(step) {
        layer.listening(false);
        drawHitsLater();
        stage.move(step);
      },
    },
    destroy() {
      clearTimeout(hitTimer);
      stage.destroy();
      container.remove();
    },
  };
};
