// Panning and zooming.

import { Scene } from 'touchup';
import {
  addCanvas,
  assert,
  assertSamePicture,
  each,
  equal,
  fullRepaint,
  MODES,
  rect,
  snapshot,
  sweep,
  throws,
} from '../kit/index.ts';
import { randomScene } from './random-scene.ts';

const SIZE = { width: 400, height: 300 };
const create = (options = {}) => new Scene(addCanvas(), { size: SIZE, pixelRatio: 1, ...options });

/** What does not simply grow with the scale. */
const DRAWINGS = {
  'a hairline': (ctx) => Object.assign(ctx, { lineWidth: 0.01 }).strokeRect(0, 0, 30, 20),
  'a shadow': (ctx) =>
    Object.assign(ctx, { shadowColor: 'red', shadowBlur: 8, shadowOffsetX: 25 }).fillRect(0, 0, 9, 9),
  text: (ctx) => Object.assign(ctx, { font: 'italic 13px serif' }).fillText('fjord', 0, 0),
  'an icon from SVG text': (ctx) => ctx.fill(ICON),
};
const ICON = new Path2D('M12 2a10 10 0 1 0 .01 0zM0 0h3v3z');

export default {
  ...sweep('a random scene under a changing view equals a full repaint', [1, 2, 3], (seed) =>
    randomScene(seed, { pans: true }),
  ),

  ...each('it moves without a trace at any scale', Object.keys(DRAWINGS), (name) => {
    const scene = create();
    const item = scene.add({ draw: DRAWINGS[name], x: 1000, y: 1000 });
    for (const scale of [0.05, 0.4, 1, 3, 7.3]) {
      scene.setView({ x: item.x - 60 / scale, y: item.y - 100 / scale, scale });
      scene.scheduler.flush();
      item.update({ x: item.x + 20.3 / scale });
      // A shadow's room grows with the scale, though the shadow does not.
      equal(scene.scheduler.flush().full, name === 'a shadow' && scale > 7);
      const expected = fullRepaint(SIZE, (ctx) => {
        ctx.scale(scale, scale);
        ctx.translate(-scene.view.x, -scene.view.y);
        ctx.translate(item.x, item.y);
        DRAWINGS[name](ctx);
      });
      assertSamePicture(snapshot(scene.scheduler.canvas), expected, 'exact', `at scale ${scale}`);
    }
  }),

  ...each('items off screen are not run for a pan or a zoom', MODES, (mode) => {
    const scene = create({ mode });
    const runs = [0, 0];
    for (const [i, x] of [9, 5000].entries())
      scene.add({ x, draw: (ctx) => [runs[i]++, ctx.fillRect(0, 0, 9, 9)] });
    scene.scheduler.flush();
    runs.fill(0);
    scene.setView({ x: -5 });
    scene.scheduler.flush();
    scene.setView({ scale: 0.5 });
    scene.scheduler.flush();
    assert(runs[0] > 0 && runs[1] === 0, `runs: ${runs}`);
  }),

  'points are taken through the view'() {
    const scene = create();
    const item = scene.add({ x: 500, y: 40, bounds: rect(0, 0, 10, 10), draw() {} });
    scene.setView({ x: 450, scale: 2 });
    scene.setView({ y: 20 });
    equal(
      [scene.view, scene.toScene({ x: 100, y: 40 })],
      [
        { x: 450, y: 20, scale: 2 },
        { x: 500, y: 40 },
      ],
    );
    equal(
      [99, 100, 119, 120].map((x) => scene.itemsAt(x, 45).includes(item)),
      [false, true, true, false],
    );
  },

  'a bad view is refused, and changes nothing'() {
    const scene = create();
    for (const scale of [0, -1, NaN, Infinity, '2'])
      throws(() => scene.setView({ x: 5, scale }), new RegExp(`scale must be .*, got "?${scale}`));
    throws(() => scene.setView({ y: NaN }), /y must be/);
    equal(scene.view, { x: 0, y: 0, scale: 1 });
  },
};
