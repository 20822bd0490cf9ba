import Konva from 'konva';
import { type App, click, drag, grid, hue, type Steps, WINDOW } from '../app.ts';

const SHAPES: ((look: Konva.ShapeConfig, index: number) => Konva.Shape)[] = [
  (look) => new Konva.Rect({ ...look, stroke: 'black', width: 30, height: 26, cornerRadius: 4 }),
  (look) => new Konva.Star({ ...look, stroke: 'black', numPoints: 5, innerRadius: 7, outerRadius: 15 }),
  (look, index) => new Konva.Text({ ...look, text: `n${index}`, fontSize: 14 }),
];

export default function diagram(container: HTMLDivElement): App {
  const places = grid(30, 20, { x: 20, y: 20 }, { x: 41, y: 38 });
  const handles = new Konva.Transformer();
  const layer = new Konva.Layer();
  for (const [i, place] of places.entries()) {
    const shape = SHAPES[i % SHAPES.length]({ ...place, fill: hue(i), draggable: true }, i);
    layer.add(shape.on('click', () => handles.nodes([shape])));
  }
  new Konva.Stage({ container, ...WINDOW }).add(layer.add(handles));

  function dragHandle(name: string, to: Konva.Vector2d): Steps {
    const { x, y } = (handles.findOne(name) as Konva.Node).getAbsolutePosition();
    return drag({ x: Math.round(x), y: Math.round(y) }, to);
  }
  const box = { x: places[312].x + 15, y: places[312].y + 13 };
  return {
    interactions: {
      *drag() {
        yield* click(box);
        yield* drag(box, { x: 800, y: 560 });
      },
      resize: () => dragHandle('.bottom-right', { x: 950, y: 690 }),
      rotate: () => dragHandle('.rotater', { x: 1050, y: 600 }),
    },
  };
}
