// The other canvas libraries, with partial repainting on.
import * as leaferUi from 'leafer-ui';
import * as zr from 'zrender';
import CanvasPainter from 'zrender/lib/canvas/Painter.js';
import { addCanvas, type Entry } from './contenders.ts';
import { type Part, SCREEN, type Shape } from './worlds.ts';

zr.registerPainter('canvas', CanvasPainter);

function zrenderPart({ path, image, text, fill, stroke, lineWidth }: Part): zr.Element {
  if (image) return new zr.Image({ style: { image, ...SCREEN } });
  if (path) return zr.path.createFromString(path, { style: { fill: fill ?? 'none', stroke, lineWidth } });
  return new zr.Text({ style: { text, x: 8, y: 13, font: '13px sans-serif', fill: '#123' } });
}

function zrenderElement({ x, y, width, color, parts }: Shape): zr.Element {
  const r = width / 2;
  if (!parts) return new zr.Circle({ x, y, shape: { cx: r, cy: r, r }, style: { fill: color } });
  const group = new zr.Group({ x, y });
  for (const part of parts) group.add(zrenderPart(part));
  return group;
}

export const zrender: Entry = (world, devicePixelRatio) => {
  const host = document.body.appendChild(document.createElement('div'));
  const renderer = zr.init(host, { ...SCREEN, devicePixelRatio, useDirtyRect: true });
  const root = new zr.Group();
  const elements = world.shapes.map(zrenderElement);
  for (const element of elements) root.add(element);
  renderer.add(root);
  renderer.flush();
  return {
    canvas: host.querySelector('canvas') as HTMLCanvasElement,
    frame() {
      world.step({
        changed: ({ index, x, y }) => elements[index].attr({ x, y }),
        restyled: ({ index, color }) => (elements[index] as zr.Circle).attr('style', { fill: color }),
        viewed: ({ x, y, scale }) =>
          root.attr({ x: -x * scale, y: -y * scale, scaleX: scale, scaleY: scale }),
      });
      renderer.flush();
    },
    repaintAll: () => (renderer.painter as { refresh(paintAll: boolean): void }).refresh(true),
    dispose: () => [renderer.dispose(), host.remove()],
  };
};

function leaferPart({ path, image, text, fill, stroke, lineWidth }: Part): leaferUi.UI {
  if (path) return new leaferUi.Path({ path, fill, stroke, strokeWidth: lineWidth });
  if (!image) return new leaferUi.Text({ text, x: 8, y: 10, fontSize: 13, fill: '#123' });
  const copy = new leaferUi.Canvas({ width: image.width, height: image.height, pixelRatio: 1 });
  copy.context?.drawImage(image, 0, 0);
  copy.scale = SCREEN.width / image.width;
  return copy;
}

function leaferElement({ x, y, width, height, color, parts }: Shape): leaferUi.UI {
  if (!parts) return new leaferUi.Ellipse({ x, y, width, height, fill: color });
  return new leaferUi.Group({ x, y, children: parts.map(leaferPart) });
}

export const leafer: Entry = (world, pixelRatio) => {
  const canvas = addCanvas(pixelRatio);
  const root = new leaferUi.Leafer({ view: canvas, ...SCREEN, pixelRatio, hittable: false });
  const elements = world.shapes.map(leaferElement);
  for (const element of elements) root.add(element);
  root.start();
  root.renderer.render();
  return {
    canvas,
    frame() {
      world.step({
        changed: ({ index, x, y }) => elements[index].set({ x, y }),
        restyled: ({ index, color }) => elements[index].set({ fill: color }),
        viewed: ({ x, y, scale }) => root.set({ x: -x * scale, y: -y * scale, scale }),
      });
      root.renderer.render();
    },
    repaintAll: () => root.renderer.fullRender(),
    dispose: () => [root.destroy(true), canvas.remove()],
  };
};
