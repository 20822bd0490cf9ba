import { measureBounds, Region, Scene } from 'touchup';
import { addCanvas, assert, assertSamePicture, plainBeside, snapshot } from '../kit/index.ts';

const SIZE = { width: 400, height: 300 };

/** Checks that the bounds of a drawing hold its ink, and that it moves without a trace. Returns the bounds. */
export function assertHeld(draw) {
  const canvas = addCanvas();
  const scene = new Scene(canvas, { size: SIZE, pixelRatio: 1 });
  const ink = Region.fromImageData(plainBeside(canvas, draw));
  assert(!ink.isEmpty, 'nothing is drawn');
  const bounds = measureBounds(draw);
  assert(!bounds || Region.fromRect(bounds).contains(ink), `${JSON.stringify([bounds, ink.bounds])}`);
  const item = scene.add({ draw });
  for (const x of [0, 33, 128]) {
    item.x = x;
    scene.scheduler.flush();
    assertSamePicture(
      snapshot(canvas),
      plainBeside(canvas, (ctx) => [ctx.translate(x, 0), draw(ctx)]),
      'exact',
    );
  }
  scene.dispose();
  return bounds;
}
