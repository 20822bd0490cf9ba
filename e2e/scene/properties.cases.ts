import { Scene } from 'touchup';
import { addCanvas, assertSamePicture, equal, frames, plainBeside, snapshot, throws } from '../kit/index.ts';

const create = (canvas = addCanvas()) =>
  new Scene(canvas, { size: { width: 400, height: 300 }, pixelRatio: 1 });
const square = (color) => (ctx) => Object.assign(ctx, { fillStyle: color }).fillRect(0, 0, 20, 20);

export default {
  async 'assigning to an item is an update'() {
    const scene = create();
    const [red, blue] = ['red', 'blue'].map((color) => scene.add({ draw: square(color) }));
    scene.add({ draw: square('lime'), x: 100 }).visible = false;
    for (const change of [{ x: 5 }, { y: 7 }, { z: 1 }]) {
      await frames(2);
      Object.assign(red, change);
    }
    await frames(2);
    const expected = (ctx) => [square('blue')(ctx), ctx.translate(5, 7), square('red')(ctx)];
    assertSamePicture(
      snapshot(scene.scheduler.canvas),
      plainBeside(scene.scheduler.canvas, expected),
      'exact',
    );
    throws(() => Object.assign(blue, { x: undefined }), /TypeError: x .*undefined/);
    throws(() => Object.assign(blue, { visible: 1 }), /TypeError: visible .*1/);
    equal([blue.x, blue.visible], [0, true]);
  },
};
