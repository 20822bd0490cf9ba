// Ink that reaches past the geometry of an item.

import { Scene } from 'touchup';
import { addCanvas, assertSamePicture, equal, fullRepaint, inBothModes, snapshot } from '../kit/index.ts';

const INK_OUTSIDE = {
  miter(ctx) {
    Object.assign(ctx, { lineWidth: 10, lineJoin: 'miter' });
    ctx.moveTo(0, 0);
    ctx.lineTo(60, 0);
    ctx.lineTo(60 - 60 * Math.cos(Math.PI / 12), 60 * Math.sin(Math.PI / 12));
    ctx.stroke();
  },
  shadow(ctx) {
    Object.assign(ctx, { shadowColor: 'black', shadowOffsetX: 22, shadowOffsetY: -14, shadowBlur: 8 });
    ctx.fillRect(0, 0, 30, 30);
  },
  italic(ctx) {
    ctx.font = 'italic 44px serif';
    ctx.fillText('fjÅ', 0, 0);
  },
};

export default {
  ...inBothModes({
    'ink outside the geometry is cleaned up'(mode) {
      for (const [name, draw] of Object.entries(INK_OUTSIDE)) {
        for (const pixelRatio of [1, 2]) {
          const canvas = addCanvas();
          const scene = new Scene(canvas, { mode, pixelRatio, size: { width: 320, height: 200 } });
          const item = scene.add({ draw, x: 40, y: 70 });
          scene.scheduler.flush();
          item.update({ x: 170.5, y: 120.25 });
          equal(scene.scheduler.flush().full, false, name);
          const expected = (ctx) => {
            ctx.translate(item.x, item.y);
            draw(ctx);
          };
          assertSamePicture(snapshot(canvas), fullRepaint(canvas, expected, pixelRatio), mode, name);
        }
      }
    },
  }),
};
