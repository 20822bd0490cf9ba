// As Konva's performance tips advise: nothing listens, no drawing is "perfect", and what is out of sight is hidden. What
// is dragged has a layer of its own, and is cached if it has several shapes that keep their looks.
import Konva from 'konva';
import type { Rect } from 'touchup';
import { WINDOW } from '../protocol.ts';
import { isInSight, sightWithin } from './culling.ts';
import { FONT, type Node, type Player, SHADOW, type Shape, WIRE_WIDTH } from './model.ts';

const CLASSES: Record<Shape['kind'], new (config: Konva.ShapeConfig) => Konva.Shape> = {
  rect: Konva.Rect,
  circle: Konva.Circle,
  text: Konva.Text,
  wire: Konva.Line,
};

function attrsOf(shape: Shape): Konva.ShapeConfig {
  const { kind, ...attrs } = shape;
  if (kind === 'text')
    return { ...attrs, y: shape.y - FONT.ascent * FONT.size, fontSize: FONT.size, fontFamily: FONT.family };
  if (kind === 'wire') return { ...attrs, bezier: true, strokeWidth: WIRE_WIDTH };
  if (kind === 'circle') return attrs;
  const shadow = shape.hasShadow && { shadowColor: SHADOW.color, shadowBlur: SHADOW.blur };
  return { ...attrs, ...shadow, cornerRadius: shape.radius ?? 0, strokeWidth: 1 };
}

interface Twin {
  readonly whole: Konva.Group | Konva.Shape;
  readonly shapes: Konva.Shape[];
  /** What scrolls. */
  readonly content?: Konva.Group;
}

export const konva: Player = ({ root, lifted }) => {
  Konva.autoDrawEnabled = false;
  const stage = new Konva.Stage({
    container: document.body.appendChild(document.createElement('div')),
    ...WINDOW,
  });
  const [main, upper] = [0, 1].map(() => new Konva.Layer({ listening: false }));
  const twins = new Map<Node, Twin>();
  const stale = new Set([main]);
  // A lone shape needs no group.
  const isLone = ({ shapes, children }: Node): boolean => shapes.length === 1 && children.length === 0;

  function build(node: Node): Twin['whole'] {
    const { x, y, scale, pane } = node;
    const shapes = node.shapes.map(
      (shape): Konva.Shape => new CLASSES[shape.kind]({ ...attrsOf(shape), perfectDrawEnabled: false }),
    );
    if (isLone(node)) {
      twins.set(node, { whole: shapes[0], shapes });
      return shapes[0];
    }
    const whole = new Konva.Group({
      x,
      y,
      scaleX: scale,
      scaleY: scale,
      clip: pane && { x: 0, y: 0, ...pane },
    });
    const content = pane ? new Konva.Group() : whole;
    if (pane) whole.add(content);
    for (const child of [...shapes, ...node.children.map(build)]) content.add(child);
    twins.set(node, { whole, shapes, content });
    return whole;
  }

  const twinOf = (node: Node): Twin => twins.get(node) as Twin;

  function cull(node: Node, sight: Rect): void {
    const within = sightWithin(node, sight);
    for (const child of node.children) {
      const { whole } = twinOf(child);
      if (whole.isCached()) continue;
      whole.visible(isInSight(child, within));
      if (child.children.length > 0) cull(child, within);
    }
  }

  function draw(): void {
    if (stale.has(main)) cull(root, { x: 0, y: 0, ...WINDOW });
    for (const layer of stale) layer.drawScene();
    stale.clear();
  }

  const followView = ({ x, y, scale }: Node): unknown =>
    stage.setAttrs({ x, y, scaleX: scale, scaleY: scale });
  for (const child of root.children) main.add(build(child));
  stage.add(main);
  if (lifted.length > 0) stage.add(upper);
  followView(root);
  const places = lifted.map((node) => ({ node, index: twinOf(node).whole.zIndex() }));

  return {
    draw,
    edit(node, { shapes, scrollY, scale, ...attrs }) {
      const twin = twins.get(node);
      stale.add(twin?.whole.getLayer() ?? main);
      if (!twin) followView(node);
      else if (shapes) for (const [i, shape] of shapes.entries()) twin.shapes[i].setAttrs(attrsOf(shape));
      else if (scrollY !== undefined) twin.content?.y(-scrollY);
      else twin.whole.setAttrs(scale ? { ...attrs, scaleX: scale, scaleY: scale } : attrs);
    },
    begin() {
      for (const node of lifted) {
        const { whole } = twinOf(node);
        whole.moveTo(upper);
        if (!isLone(node))
          whole.cache({ pixelRatio: devicePixelRatio * root.scale, hitCanvasPixelRatio: 0.01 });
        stale.add(main).add(upper);
      }
    },
    end() {
      for (const { node, index } of places) {
        twinOf(node).whole.clearCache().moveTo(main).zIndex(index);
        stale.add(main).add(upper);
      }
      draw();
    },
  };
};
