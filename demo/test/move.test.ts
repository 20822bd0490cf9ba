import { Region } from 'touchup';
import { expect, test } from 'vitest';
import { seededRandom } from '../../scripts/random.ts';
import { Edit } from '../paint/model/edit.ts';
import { createTile, keysIn, TILE_BYTES, toPixels } from '../paint/model/surface.ts';

const all = { x: 0, y: 0, width: 600, height: 300 };
const random = seededRandom(3);

/** Transparent, translucent and opaque pixels, and one tile missing. */
function noisySurface() {
  const byteAt = (_, at) => (at % 4 === 3 ? [0, 102, 255][Math.floor(random() * 3)] : random() * 255);
  const keys = [...keysIn(all)].slice(0, -1);
  return new Map(keys.map((key) => [key, createTile(new Uint8ClampedArray(TILE_BYTES).map(byteAt))]));
}

function premultiplied({ data }, x, y, channel) {
  const at = (y * all.width + x) * 4;
  return channel === 3 ? data[at + 3] : (data[at + channel] * data[at + 3]) / 255;
}

test.each([
  ['a whole layer', Region.fromRect(all), 70, -33],
  ['a whole layer, by a tile', Region.fromRect(all), -256, 0],
  ['an ellipse', Region.fromEllipse({ x: 180, y: 100, width: 400, height: 190 }), -131, 40],
  ['an ellipse, by nothing', Region.fromEllipse({ x: 180, y: 100, width: 400, height: 190 }), 0, 0],
])('moving %s lifts its pixels and lays them over the rest', (_, area, dx, dy) => {
  const surface = noisySurface();
  const before = toPixels(surface, all.width, all.height);
  const edit = new Edit(surface, () => {});
  edit.move(area, 9, 9, all);
  edit.revert();
  edit.move(area, dx, dy, all);
  const after = toPixels(surface, all.width, all.height);

  const lifted = (x, y, channel) => (area.containsPoint(x, y) ? premultiplied(before, x, y, channel) : 0);
  let worst = 0;
  for (let pixel = 0; pixel < all.width * all.height; pixel++) {
    const [x, y] = [pixel % all.width, Math.floor(pixel / all.width)];
    for (let channel = 0; channel < 4; channel++) {
      const left = premultiplied(before, x, y, channel) - lifted(x, y, channel);
      const expected = lifted(x - dx, y - dy, channel) + left * (1 - lifted(x - dx, y - dy, 3) / 255);
      worst = Math.max(worst, Math.abs(premultiplied(after, x, y, channel) - expected));
    }
  }
  expect(worst).toBeLessThan(1);
});
