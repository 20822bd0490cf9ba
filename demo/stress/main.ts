import { type PaintMode, PaintScheduler, type Point, Scene, type Size, type View } from 'touchup';
import { byId, chosen } from '../shared/dom.ts';
import { FrameClock, Recent } from '../shared/frame-clock.ts';
import { Header } from '../shared/header.ts';
import { watchGestures } from './gestures.ts';
import { Plot } from './plot.ts';
import { advance, createShapes, type Shape } from './shapes.ts';

type Mode = PaintMode | 'full';

const MOVING_COUNTS = [0, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000];
const PLOT_COLORS: Record<Mode, string> = { full: '#e8176a', clip: '#12a182', exact: '#4048d6' };

/** One way to get the shapes on the canvas. */
interface Renderer {
  scheduler: PaintScheduler;
  moved(index: number): void;
  viewChanged(): void;
}

const header = new Header('Stress');
const canvas = byId<HTMLCanvasElement>('canvas');
const slider = byId('moving');
const plot = new Plot(byId('plot'));
const shapes = createShapes(10_000, 10);
const options = { background: '#14161f', beforeFrame, onFrame: header.report };
let size: Size = { width: canvas.clientWidth, height: canvas.clientHeight };
let view: View = { x: 0, y: 0, scale: 1 };
let renderer = createRenderer();
const recent = new Recent();
const clock = new FrameClock(showTime);

function placeOf({ across, down }: Shape): Point {
  return { x: across * size.width, y: down * size.height };
}

/** The scene works out the damage: all it hears is that an item has moved. */
function byDamage(mode: PaintMode): Renderer {
  const scene = new Scene(canvas, { ...options, mode });
  const items = shapes.map((shape) => scene.add({ ...placeOf(shape), draw: shape.draw }));
  scene.setView(view);
  return {
    scheduler: scene.scheduler,
    moved: (index) => items[index].update(placeOf(shapes[index])),
    viewChanged: () => scene.setView(view),
  };
}

/** For comparison: every shape, every frame. */
function inFull(): Renderer {
  const scheduler = new PaintScheduler(canvas, {
    ...options,
    paint(ctx) {
      ctx.scale(view.scale, view.scale);
      ctx.translate(-view.x, -view.y);
      for (const shape of shapes) {
        const { x, y } = placeOf(shape);
        ctx.translate(x, y);
        shape.draw(ctx);
        ctx.translate(-x, -y);
      }
    },
  });
  const repaint = (): void => scheduler.invalidate();
  return { scheduler, moved: repaint, viewChanged: repaint };
}

function createRenderer(): Renderer {
  const mode = chosen<Mode>('mode');
  const created = mode === 'full' ? inFull() : byDamage(mode);
  header.watch(created.scheduler);
  return created;
}

function beforeFrame(): void {
  const { scheduler, moved } = renderer;
  const moving = MOVING_COUNTS[slider.valueAsNumber];
  const isResized = scheduler.size.width !== size.width || scheduler.size.height !== size.height;
  size = scheduler.size;
  if (isResized) for (const index of shapes.keys()) moved(index);
  if (moving > 0) clock.start();
  for (let index = shapes.length - moving; index < shapes.length; index++) {
    advance(shapes[index], size);
    moved(index);
  }
  clock.stopAfterFrame();
  if (moving > 0) scheduler.requestFrame();
  else byId('frame-time').value = 'Idle';
}

function showTime(ms: number): void {
  plot.add(ms, PLOT_COLORS[chosen<Mode>('mode')]);
  recent.add(ms);
  if (slider.valueAsNumber > 0) byId('frame-time').value = `${recent}`;
}

function showMovingCount(): void {
  slider.ariaValueText = MOVING_COUNTS[slider.valueAsNumber].toLocaleString('en');
  byId('moving-count').textContent = slider.ariaValueText;
  renderer.scheduler.requestFrame();
}

byId('modes').addEventListener('change', () => {
  renderer.scheduler.dispose();
  renderer = createRenderer();
});
function setView(changed: View): void {
  view = changed;
  renderer.viewChanged();
}

watchGestures(canvas, () => view, setView);
byId('home').addEventListener('click', () => setView({ x: 0, y: 0, scale: 1 }));
slider.addEventListener('input', showMovingCount);
showMovingCount();
