// A scene against a full repaint.

import { Scene } from 'touchup';
import {
  addCanvas,
  assertEmpty,
  assertSamePicture,
  each,
  fullRepaint,
  seeded,
  snapshot,
  sweep,
} from '../kit/index.ts';
import { runProgram } from '../kit/programs.ts';
import { randomScene, settleAntialiasing } from './random-scene.ts';

const create = (options = {}) =>
  new Scene(addCanvas(), { size: { width: 320, height: 200 }, pixelRatio: 1, ...options });
const square = (ctx) => ctx.fillRect(0, 0, 20, 20);

export default {
  ...sweep('a random scene equals a full repaint after every frame', [1, 2, 3, 4, 5, 6], (seed) =>
    randomScene(seed),
  ),

  ...sweep(
    'a crowd of plain fills, which share their state, equals a full repaint',
    [1, 1.25, 2],
    (pixelRatio) => {
      const { range, pick, color, chance } = seeded(pixelRatio * 4);
      const size = () => (chance(0.2) ? range(0.05, 1) : range(1, 14));
      const shapes = [
        () => [['ellipse', 0, 0, size(), size(), range(0, 3), 0, 7], ['fill']],
        () => [['fillRect', 0, 0, size(), size()]],
        () => [
          ['moveTo', 0, 0],
          ['bezierCurveTo', size(), -size(), -size(), size(), size(), size()],
          ['fill'],
        ],
      ];
      const scene = create({ pixelRatio });
      const models = Array.from({ length: 1500 }, () => {
        const program = [['fillStyle', chance(0.05) ? 'no colour' : color()], ...pick(shapes)()];
        return {
          program,
          item: scene.add({ x: range(0, 320), y: range(0, 200), draw: (ctx) => runProgram(program, ctx) }),
        };
      });
      for (let frame = 0; frame < 1000; frame++) {
        const { item } = pick(models);
        item.update({ x: item.x + range(-9, 9), y: item.y + range(-9, 9) });
        scene.scheduler.flush();
      }
      const drawAll = (ctx) => {
        for (const { item, program } of models)
          runProgram([['save'], ['translate', item.x, item.y], ['beginPath'], ...program, ['restore']], ctx);
      };
      const { canvas } = scene.scheduler;
      assertSamePicture(snapshot(canvas), fullRepaint(canvas, drawAll, pixelRatio), 'exact');
    },
  ),

  'pie slices among concave paths are exact once anti-aliasing is settled'() {
    const { range, pick } = seeded(5);
    const scene = create();
    scene.add({ draw: settleAntialiasing, z: -Infinity });
    const arrow = [['moveTo', 0, 0], ['lineTo', 80, 9], ['lineTo', 9, 9], ['lineTo', 9, 80], ['fill']];
    for (let x = 0; x < 80; x += 10) scene.add({ x, draw: (ctx) => runProgram(arrow, ctx) });
    const slices = Array.from({ length: 200 }, () => {
      const start = range(0, 6);
      const program = [['moveTo', 0, 0], ['arc', 0, 0, range(5, 12), start, start + range(1, 5)], ['fill']];
      return scene.add({ x: range(0, 320), y: range(0, 200), draw: (ctx) => runProgram(program, ctx) });
    });
    for (let frame = 0; frame < 100; frame++) {
      pick(slices).update({ x: range(0, 320) });
      scene.scheduler.flush();
    }
    assertEmpty(scene.scheduler.verify(), 'stale');
  },

  ...each(
    'a pattern looks the same with and without a gradient before it',
    ['set first', 'set after a colour'],
    (order) => {
      const tile = Object.assign(addCanvas(), { width: 8, height: 8 });
      Object.assign(tile.getContext('2d'), { fillStyle: '#37a' }).fillRect(0, 0, 5, 5);
      const gradient = tile.getContext('2d').createLinearGradient(0, 0, 20, 0);
      gradient.addColorStop(0, 'red');
      gradient.addColorStop(1, 'blue');
      const scene = create({ background: 'white' });
      const [, patterned] = [gradient, tile.getContext('2d').createPattern(tile, 'repeat')].map(
        (fillStyle, i) =>
          scene.add({
            x: i * 100.5,
            draw(ctx) {
              if (order !== 'set first') ctx.fillStyle = 'red';
              ctx.fillStyle = fillStyle;
              square(ctx);
            },
          }),
      );
      scene.scheduler.flush();
      patterned.invalidate();
      scene.scheduler.flush();
      assertEmpty(scene.scheduler.verify(), 'stale');
    },
  ),
};
