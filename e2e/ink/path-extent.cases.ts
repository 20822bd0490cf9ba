// The extent of a Path2D, which cannot be read: never too small, and near enough to be of use.

import { measureBounds, Region } from 'touchup';
import { assert, assertEmpty, each, fullRepaint, seeded } from '../kit/index.ts';

/** Returns the ink and the measured bounds. */
function assertHeld(draw, what) {
  const ink = Region.fromImageData(fullRepaint({ width: 120, height: 120 }, draw));
  const bounds = measureBounds(draw);
  assert(bounds, `${what} was not measured`);
  assertEmpty(ink.subtract(bounds), what);
  return [ink.bounds, bounds];
}

const SPECKS = [
  (e) => `h${e}`,
  (e) => `h${e}v${e}z`,
  (e) => `h${e}z`,
  (e) => `c${e} 0 ${e} ${e} 0 0z`,
  () => 'z',
];

export default {
  'random paths from SVG text are held at any size'() {
    const { range, pick, whole } = seeded(1);
    for (let i = 0; i < 150; i++) {
      const [size, offset] = [pick([0.01, 1, 24, 5000]), pick([0, 0, -40, 900])];
      const point = () => `${(offset + range(0, 1)) * size} ${range(0, size)}`;
      const segments = [
        () => `L${point()}`,
        () => `M${point()}`,
        () => `C${point()} ${point()} ${point()}`,
        () => `A${range(0, size / 2)} ${size / 3} 20 1 0 ${point()}`,
        () => 'z',
      ];
      const text = `M${point()}${Array.from({ length: whole(1, 6) }, () => pick(segments)()).join('')}`;
      const [path, call] = [new Path2D(text), pick(['fill', 'stroke'])];
      assertHeld((ctx) => {
        ctx.setTransform(40 / size, 0, 0, 40 / size, 40 - 40 * offset, 40);
        ctx.lineWidth = size / 20;
        ctx[call](path);
      }, `${call} ${text}`);
    }
  },

  ...each('a speck far from the rest of its path is held', [20, 500, 30_000], (far) => {
    for (const text of [1, 1e-2, 1e-4, 0].flatMap((size) => SPECKS.map((speck) => speck(size)))) {
      const path = new Path2D(`M0 0h5v5zM${far} 9${text}`);
      assertHeld((ctx) => {
        ctx.translate(60 - far, 0);
        Object.assign(ctx, { lineWidth: 6, lineCap: 'round', lineJoin: 'round' }).stroke(path);
      }, text);
    }
  }),

  "an icon's bounds follow its arcs, and not their control points"() {
    const path = new Path2D('M32 12a20 20 0 1 0 .01 0z');
    const [ink, bounds] = assertHeld((ctx) => ctx.fill(path), 'a disc');
    assert(bounds.width <= ink.width + 8 && bounds.height <= ink.height + 8, JSON.stringify(bounds));
  },
};
