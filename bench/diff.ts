import pixelmatch from 'pixelmatch';
import { diffImages } from 'touchup/diff';
import type { Pixels } from 'touchup/region';
import { seededRandom } from '../scripts/random.ts';
import { medianTimes } from './measure.ts';
import { duration, figure, table } from './table.ts';

const [WIDTH, HEIGHT] = [3840, 2160];

/** The top byte of a colour is its transparency. */
function image(colorAt: (x: number, y: number) => number): Pixels {
  const words = new Uint32Array(WIDTH * HEIGHT).map(
    (_, at) => 0xff000000 ^ colorAt(at % WIDTH, Math.floor(at / WIDTH)),
  );
  return { data: new Uint8Array(words.buffer), width: WIDTH, height: HEIGHT };
}

export async function diff(): Promise<void> {
  const random = seededRandom(5);
  const page = (x: number, y: number): number => (y % 24 < 12 && x % 9 < 5 ? 0x303030 : 0xfafafa);
  const expected = image(page);
  const changes: Record<string, typeof page> = {
    'One small change': (x, y) =>
      Math.abs(x - 2000) < 40 && Math.abs(y - 1000) < 12 ? 0x2020e0 : page(x, y),
    'A translucent one in the middle': (x, y) =>
      Math.abs(x - 2000) < 100 && Math.abs(y - 1000) < 30 ? 0x802020e0 : page(x, y),
    'A translucent one at the bottom': (x, y) => (x < 200 && y >= HEIGHT - 60 ? 0x802020e0 : page(x, y)),
    'Every pixel differs': (x, y) => page(x, y) ^ 0xffffff,
    'Half differ, at random': (x, y) => (random() < 0.5 ? page(x, y) : random() * 0xffffff),
  };
  const row = table('diffImages on a 4K pair', 'Pair', 'Pixels', 'Touchup', 'pixelmatch', 'Ratio');
  for (const [title, colorAt] of Object.entries(changes)) {
    const actual = image(colorAt);
    const contenders = {
      ours: () => diffImages(expected, actual).pixels,
      peer: () => pixelmatch(expected.data, actual.data, undefined, WIDTH, HEIGHT),
    };
    const [pixels, peerPixels] = [contenders.ours(), contenders.peer()];
    if (pixels !== peerPixels)
      throw new Error(`Touchup counts ${pixels} pixels, and pixelmatch ${peerPixels}`);
    const { ours, peer } = await medianTimes(contenders, 9);
    row(title, pixels, duration(ours), duration(peer), figure(ours / peer));
  }
}
