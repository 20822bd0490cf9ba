// A scene follows the items for which a GPU multisamples the whole canvas.

import { Scene } from 'touchup';
import { FAR_AWAY } from '../browser/far-away.ts';
import { addCanvas, assertSamePicture, each, equal, fullRepaint, snapshot } from '../kit/index.ts';

const SIZE = { width: 600, height: 400 };

export default {
  ...each(
    'a turned rectangle is as in a full repaint, while far away comes and goes',
    Object.keys(FAR_AWAY),
    (name) => {
      const scene = new Scene(addCanvas(), { size: SIZE, pixelRatio: 1 });
      const draws = [FAR_AWAY[name][0], (ctx) => [ctx.rotate(0.5), ctx.fillRect(0, 0, 40, 20)]];
      const items = [
        scene.add({ draw: draws[0], visible: false }),
        scene.add({ draw: draws[1], x: 400, y: 300 }),
      ];
      function drawAll(ctx) {
        for (const [i, { x, y, visible }] of items.entries()) {
          ctx.save();
          ctx.translate(x, y);
          ctx.beginPath();
          if (visible) draws[i](ctx);
          ctx.restore();
        }
      }
      for (const changes of [{}, { visible: true }, { x: -900 }, { x: 0 }, { visible: false }]) {
        items[0].update(changes);
        scene.scheduler.flush();
        items[1].x += 1.3;
        equal(scene.scheduler.flush().full, false);
        assertSamePicture(
          snapshot(scene.scheduler.canvas),
          fullRepaint(SIZE, drawAll),
          'exact',
          JSON.stringify(changes),
        );
      }
    },
  ),
};
