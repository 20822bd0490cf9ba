// The picture with no library, and in a Scene.
import { type Rect, Scene, type SceneItem } from 'touchup';
import { WINDOW } from '../protocol.ts';
import { isInSight, sightWithin } from './culling.ts';
import { drawShapes } from './drawing.ts';
import type { Node, Player } from './model.ts';

type Context = CanvasRenderingContext2D;

export function addCanvas(): HTMLCanvasElement {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.style.cssText = `display: block; width: ${WINDOW.width}px; height: ${WINDOW.height}px`;
  return Object.assign(canvas, {
    width: WINDOW.width * devicePixelRatio,
    height: WINDOW.height * devicePixelRatio,
  });
}

function drawNode(ctx: Context, node: Node, sight: Rect): void {
  const { x, y, scale, opacity, pane, children } = node;
  const needsSave = children.length > 0 || opacity < 1;
  if (needsSave) ctx.save();
  ctx.translate(x, y);
  if (scale !== 1) ctx.scale(scale, scale);
  if (opacity < 1) ctx.globalAlpha = opacity;
  if (pane) {
    ctx.beginPath();
    ctx.rect(0, 0, pane.width, pane.height);
    ctx.clip();
    ctx.translate(0, -node.scrollY);
  }
  drawShapes(ctx, node.shapes);
  if (children.length > 0) {
    const within = sightWithin(node, sight);
    for (const child of children) if (isInSight(child, within)) drawNode(ctx, child, within);
  }
  if (needsSave) ctx.restore();
  else ctx.translate(-x, -y);
}

/** The yardstick: all that is in sight, in each step. */
export const plain: Player = ({ root }) => {
  const ctx = addCanvas().getContext('2d') as Context;
  ctx.scale(devicePixelRatio, devicePixelRatio);
  function draw(): void {
    ctx.fillStyle = '#fff';
    ctx.fillRect(0, 0, WINDOW.width, WINDOW.height);
    drawNode(ctx, root, { x: 0, y: 0, ...WINDOW });
  }
  return { edit() {}, draw };
};

export const idle: Player = () => {
  const ctx = addCanvas().getContext('2d') as Context;
  return { edit() {}, draw: () => ctx.fillRect(0, 0, 1, 1) };
};

/** With no option but the background, no `bounds`, and no word of the gesture. */
export const scene: Player = ({ root }) => {
  const scene = new Scene(addCanvas(), { background: '#fff' });
  const items = new Map<Node, SceneItem>();
  function add(parent: Scene | SceneItem, node: Node): void {
    const { x, y, scale, pane, shapes } = node;
    const draw = shapes.length > 0 ? (ctx: Context): void => drawShapes(ctx, node.shapes) : undefined;
    const item = parent.add({
      x,
      y,
      scale,
      draw,
      ...(pane && { clip: { x: 0, y: 0, ...pane }, background: '#fff' }),
    });
    items.set(node, item);
    for (const child of node.children) add(item, child);
  }
  const followView = ({ x, y, scale }: Node): void => scene.setView({ x: -x / scale, y: -y / scale, scale });
  for (const child of root.children) add(scene, child);
  followView(root);
  return {
    edit(node, { shapes, ...options }) {
      const item = items.get(node);
      if (!item) followView(node);
      else if (shapes) item.invalidate();
      else item.update(options);
    },
    draw: () => scene.scheduler.flush(),
  };
};
