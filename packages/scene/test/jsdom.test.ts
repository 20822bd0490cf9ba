// @vitest-environment jsdom
// Users' own unit tests run here. What a real canvas shows is tested in browsers.
import 'vitest-canvas-mock';
import { PaintScheduler, Scene } from 'touchup';
import { accelerate, accelerateAll } from 'touchup/auto';
import { expect, test, vi } from 'vitest';

const newCanvas = () => document.body.appendChild(document.createElement('canvas'));

test('a Scene paints, finds its items and is disposed of', () => {
  const scene = new Scene(newCanvas(), { background: 'white' });
  const draw = vi.fn((ctx) => ctx.fillRect(0, 0, 9, 9));
  const item = scene.add({ draw });
  expect(scene.scheduler.flush().full).toBe(true);
  draw.mockClear();
  item.x = 50;
  scene.scheduler.flush();
  expect(draw).toHaveBeenCalled();
  expect(scene.itemsAt(55, 5)).toEqual([item]);
  scene.dispose();
});

test('a Scene that is waiting to be settled keeps no process alive', () => {
  const countTimers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
  const scene = new Scene(newCanvas(), { size: { width: 300, height: 150 } });
  const item = scene.add({
    draw: (ctx) => ctx.fillRect(0, 0, 9, 9),
    bounds: { x: 0, y: 0, width: 9, height: 9 },
  });
  scene.scheduler.flush();
  item.update({ x: 50 });
  // One of them is the animation frame, which the flush cancels.
  const before = countTimers();
  expect(scene.scheduler.flush().full).toBe(false);
  expect(countTimers()).toBeLessThanOrEqual(before - 1);
  scene.dispose();
});

test('a PaintScheduler runs its painter', async () => {
  const paint = vi.fn();
  const scheduler = new PaintScheduler(newCanvas(), { paint });
  await vi.waitFor(() => expect(paint).toHaveBeenCalledOnce());
  scheduler.dispose();
});

test.each([
  ['accelerate', accelerate],
  ['accelerateAll', () => accelerateAll()],
])('under %s, the mock gets the calls at once', (_, switchOn) => {
  const canvas = newCanvas();
  const handle = switchOn(canvas);
  const ctx = canvas.getContext('2d');
  ctx.fillRect(1, 2, 3, 4);
  expect(ctx.fillRect).toHaveBeenCalledWith(1, 2, 3, 4);
  handle.dispose();
});
