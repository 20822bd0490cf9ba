// For the players that have to find out by themselves what is in sight.
import type { Rect } from 'touchup';
import { type Node, type Shape, WIRE_WIDTH } from './model.ts';

/** By a node's shapes, which an edit replaces. */
const boxes = new WeakMap<Shape[], Rect>();

/** Texts lie within the other shapes of their nodes. */
function coordinatesOf(shape: Shape): number[] {
  if (shape.kind === 'wire') return shape.points;
  const { x, y } = shape;
  if (shape.kind === 'circle')
    return [x - shape.radius, y - shape.radius, x + shape.radius, y + shape.radius];
  return shape.kind === 'rect' ? [x, y, x + shape.width, y + shape.height] : [];
}

function boxOf(shapes: Shape[]): Rect {
  const known = boxes.get(shapes);
  if (known) return known;
  const coordinates = shapes.flatMap(coordinatesOf);
  const [[x, width], [y, height]] = [0, 1].map((axis) => {
    const along = coordinates.filter((_, i) => i % 2 === axis);
    const start = Math.min(...along) - WIRE_WIDTH;
    return [start, Math.max(...along) + WIRE_WIDTH - start];
  });
  const box = { x, y, width, height };
  boxes.set(shapes, box);
  return box;
}

/** `sight` is in the coordinates of the node's parent. Only parents are scaled, and they are taken to be in sight. */
export function isInSight(node: Node, sight: Rect): boolean {
  if (node.children.length > 0) return true;
  const box = boxOf(node.shapes);
  const [x, y] = [node.x + box.x - sight.x, node.y + box.y - sight.y];
  return x < sight.width && y < sight.height && x + box.width > 0 && y + box.height > 0;
}

/** What the node's children have of `sight`. */
export function sightWithin({ x, y, scale, scrollY, pane }: Node, sight: Rect): Rect {
  if (pane) return { x: 0, y: scrollY, ...pane };
  return {
    x: (sight.x - x) / scale,
    y: (sight.y - y) / scale,
    width: sight.width / scale,
    height: sight.height / scale,
  };
}
