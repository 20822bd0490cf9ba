// The other canvas libraries, with partial repainting on. Their worlds are circles.
import { Ellipse, Leafer } from 'leafer-ui';
import { Circle, init, registerPainter } from 'zrender';
import CanvasPainter from 'zrender/lib/canvas/Painter.js';
import { addCanvas, type Entry } from './contenders.ts';
import { SCREEN } from './worlds.ts';

registerPainter('canvas', CanvasPainter);

export const zrender: Entry = (world, devicePixelRatio) => {
  const host = document.body.appendChild(document.createElement('div'));
  const renderer = init(host, { ...SCREEN, devicePixelRatio, useDirtyRect: true });
  const elements = world.shapes.map(({ x, y, width, color }) => {
    const r = width / 2;
    return new Circle({ x, y, shape: { cx: r, cy: r, r }, style: { fill: color } });
  });
  for (const element of elements) renderer.add(element);
  renderer.flush();
  return {
    canvas: host.querySelector('canvas') as HTMLCanvasElement,
    frame() {
      world.step({ changed: ({ index, x, y }) => elements[index].attr({ x, y }) });
      renderer.flush();
    },
    repaintAll: () => (renderer.painter as { refresh(paintAll: boolean): void }).refresh(true),
  };
};

export const leafer: Entry = (world, pixelRatio) => {
  const canvas = addCanvas(pixelRatio);
  const root = new Leafer({ view: canvas, ...SCREEN, pixelRatio, hittable: false });
  const elements = world.shapes.map(
    ({ x, y, width, height, color }) => new Ellipse({ x, y, width, height, fill: color }),
  );
  for (const element of elements) root.add(element);
  root.start();
  root.renderer.render();
  return {
    canvas,
    frame() {
      world.step({ changed: ({ index, x, y }) => elements[index].set({ x, y }) });
      root.renderer.render();
    },
    repaintAll: () => root.renderer.fullRender(),
  };
};
