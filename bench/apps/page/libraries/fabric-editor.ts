import { Canvas, Circle, Rect, Textbox } from 'fabric';
import { type App, addCanvas, click, drag, grid, hue, press, WINDOW } from '../app.ts';

export default function editor(host: HTMLElement): App {
  const page = new Canvas(addCanvas(host), WINDOW);
  const places = grid(20, 15, { x: 40, y: 40 }, { x: 62, y: 44 });
  for (const [i, { x, y }] of places.entries()) {
    const look = { left: x, top: y, fill: hue(i), stroke: 'black' };
    page.add(
      i % 2 === 0 ? new Rect({ ...look, width: 40, height: 30 }) : new Circle({ ...look, radius: 16 }),
    );
  }
  const caption = { x: 640, y: 740 };
  page.add(new Textbox('Caption', { left: caption.x, top: caption.y, width: 900, fontSize: 24 }));
  return {
    interactions: {
      drag: () => drag(places[150], { x: 900, y: 600 }),
      *type() {
        yield* click(caption);
        yield* click(caption);
        // Editing ends, or the caret would blink into the screenshot.
        yield* press([...' of a page with three hundred discs and boxes on it', 'Escape']);
      },
    },
  };
}
