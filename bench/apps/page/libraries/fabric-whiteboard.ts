import { Canvas, Circle, Point, Rect } from 'fabric';
import { type App, addCanvas, drag, hue, randomIn, WINDOW } from '../app.ts';

export default function whiteboard(host: HTMLElement): App {
  const board = new Canvas(addCanvas(host), { ...WINDOW, selection: false, skipTargetFind: true });
  for (let i = 0; i < 400; i++) {
    const look = {
      left: randomIn(-200, WINDOW.width),
      top: randomIn(-100, WINDOW.height),
      fill: hue(i),
      stroke: '#333',
    };
    board.add(
      i % 2 === 0 ? new Rect({ ...look, width: 40, height: 26 }) : new Circle({ ...look, radius: 16 }),
    );
  }
  board.on('mouse:move', ({ e }) => {
    if (e instanceof MouseEvent && e.buttons > 0) board.relativePan(new Point(e.movementX, e.movementY));
  });
  return { interactions: { pan: () => drag({ x: 500, y: 300 }, { x: 680, y: 360 }) } };
}
