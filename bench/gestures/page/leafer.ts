// Leafer culls and repaints in part by itself. Nothing is hittable.
import { Box, Ellipse, Group, Leafer, Path, Rect, Text, type UI } from 'leafer-ui';
import { WINDOW } from '../protocol.ts';
import { FONT, type Node, type Player, SHADOW, type Shape, WIRE_WIDTH } from './model.ts';
import { addCanvas } from './players.ts';

const CLASSES = { rect: Rect, circle: Ellipse, text: Text, wire: Path };

function propsOf(shape: Shape): object {
  const { fill, stroke } = shape;
  if (shape.kind === 'wire') {
    const [x, y, ...rest] = shape.points;
    return { path: `M${x} ${y}C${rest.join(' ')}`, stroke, strokeWidth: WIRE_WIDTH };
  }
  const { x, y } = shape;
  if (shape.kind === 'text') {
    const { size, family, ascent } = FONT;
    return {
      x,
      y: y - ascent * size,
      text: shape.text,
      fill,
      fontSize: size,
      lineHeight: size,
      fontFamily: family,
    };
  }
  if (shape.kind === 'circle') {
    const { radius } = shape;
    return { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius, fill };
  }
  const { width, height, radius = 0 } = shape;
  const shadow = shape.hasShadow && { shadow: { x: 0, y: 0, ...SHADOW } };
  return { x, y, width, height, fill, stroke, strokeAlign: 'center', cornerRadius: radius, ...shadow };
}

interface Twin {
  readonly whole: UI;
  readonly shapes: UI[];
}

export const leafer: Player = ({ root }) => {
  const top = new Leafer({ view: addCanvas(), ...WINDOW, pixelRatio: devicePixelRatio, hittable: false });
  const twins = new Map<Node, Twin>();

  function build(node: Node): UI {
    const { x, y, scale, pane } = node;
    const shapes = node.shapes.map((shape): UI => new CLASSES[shape.kind](propsOf(shape)));
    const children = [...shapes, ...node.children.map(build)];
    // A lone shape needs no group.
    let [whole] = shapes;
    if (pane) whole = new Box({ x, y, ...pane, overflow: 'scroll', children });
    else if (children.length > 1 || !whole) whole = new Group({ x, y, scale, children });
    twins.set(node, { whole, shapes });
    return whole;
  }

  top.add(build(root));
  top.start();
  return {
    edit(node, { shapes, scrollY, ...props }) {
      const twin = twins.get(node) as Twin;
      if (shapes) for (const [i, shape] of shapes.entries()) twin.shapes[i].set(propsOf(shape));
      else twin.whole.set(scrollY === undefined ? props : { scrollY: -scrollY });
    },
    draw: () => top.renderer.render(),
  };
};
