// A scene, and beside it the model that the oracle paints.
import { Scene } from 'touchup';
import { addCanvas, fullRepaint } from '../kit/index.ts';
import { paintTree, viewMatrix } from './tree-model.ts';

export const DEFAULTS = {
  x: 0,
  y: 0,
  z: 0,
  visible: true,
  scrollX: 0,
  scrollY: 0,
  rotation: 0,
  scale: 1,
  opacity: 1,
  cornerRadius: 0,
};

export function modelledScene(options, canvas = addCanvas()) {
  const stats = [];
  const scene = new Scene(canvas, { ...options, onFrame: (each) => stats.push(each) });
  const root = { item: scene, children: [] };
  let additions = 0;

  function join(parent, node) {
    Object.assign(parent, { isPlain: false }).children.push(Object.assign(node, { parent }));
  }
  /** The model and the item both get `shared`. */
  function add(parent, shared, model = {}, itemOptions = {}) {
    const node = { ...DEFAULTS, data: additions++, children: [], ...shared, ...model };
    node.item = parent.item.add({ data: node.data, ...shared, ...itemOptions });
    join(parent, node);
    return node;
  }
  const change = (node, changes) => Object.assign(node, changes).item.update(changes);

  /** Those that the manual gives for a flat scene, each of which a browser rounds. */
  function takeViewSteps(ctx) {
    const { x, y, scale } = scene.view;
    ctx.scale(scene.scheduler.pixelRatio, scene.scheduler.pixelRatio);
    ctx.scale(scale, scale);
    ctx.translate(-x, -y);
  }
  const expected = () =>
    fullRepaint(canvas, (ctx) => {
      // As any repaint begins. On a GPU it decides what leaks from a clip.
      ctx.clearRect(0, 0, canvas.width, canvas.height);
      if (scene.background)
        Object.assign(ctx, { fillStyle: scene.background }).fillRect(0, 0, canvas.width, canvas.height);
      ctx.fillStyle = 'black';
      paintTree(ctx, root.children, viewMatrix(scene.view, scene.scheduler.pixelRatio), takeViewSteps);
    });

  return { scene, canvas, root, stats, join, add, change, expected };
}
