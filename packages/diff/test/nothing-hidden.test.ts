// The oracle takes the picture from before, applies the changes pixel by pixel, and asks pixelmatch.
// It also looks for what pixelmatch forgives and people see: a run of pixels that are all a little off.
import pixelmatch from 'pixelmatch';
import { expect, test } from 'vitest';
import { seededRandom } from '../../region/test/model.ts';
import { findChanges } from '../src/index.ts';
import { filled, painted } from './images.ts';
import { BLACK, bar, page, pictureOf, space, strokes, text, WHITE } from './pages.ts';

const SEEDS = Number(process.env.SEEDS ?? 120);
/** Only what is removed has this ink. */
const DOOMED = [200, 0, 120, 255];

function forEachPoint(region, visit) {
  for (const { x, y, width, height } of region ?? []) {
    for (let row = y; row < y + height; row++)
      for (let column = x; column < x + width; column++) visit(column, row);
  }
}

function pixelAt({ data, width, height }, x, y) {
  if (x < 0 || y < 0 || x >= width || y >= height) throw new Error(`${x},${y} is outside ${width}×${height}`);
  return data.readInt32LE((y * width + x) * 4);
}

function hiddenPixels(before, after, changes) {
  const { width, height } = after;
  const data = Buffer.alloc(width * height * 4, Buffer.from([255, 0, 255, 255]));
  const put = (x, y, pixel) => data.writeInt32LE(pixel, (y * width + x) * 4);
  const shared = {
    x: 0,
    y: 0,
    width: Math.min(width, before.width),
    height: Math.min(height, before.height),
  };
  forEachPoint([shared], (x, y) => put(x, y, pixelAt(before, x, y)));
  for (const { after: region, dx, dy } of changes.filter(({ kind }) => kind === 'moved'))
    forEachPoint(region, (x, y) => put(x, y, pixelAt(before, x - dx, y - dy)));
  for (const { after: region } of changes.filter(({ kind }) => kind !== 'moved'))
    forEachPoint(region, (x, y) => put(x, y, pixelAt(after, x, y)));
  const counted = pixelmatch(data, after.data, undefined, width, height);
  // A pair that passes may have noise: a few pixels, of which none is half the way across an edge.
  const isNoise =
    changes.length === 0 && counted <= 16 && data.every((level, i) => Math.abs(level - after.data[i]) < 128);
  return (isNoise ? 0 : counted) + faintRuns(data, after, 16, 8) + faintRuns(data, after, 101, 2);
}

/** How many runs there are of opaque pixels that are all darker, or all lighter, by more than some levels. */
function faintRuns(rebuilt, { data, width, height }, length, levels) {
  let runs = 0;
  for (let y = 0; y < height; y++) {
    for (let at = 4 * y * width, run = 0; at < 4 * (y + 1) * width; at += 4) {
      const rise = data[at + 3] === 255 && rebuilt[at + 3] === 255 ? data[at + 1] - rebuilt[at + 1] : 0;
      const sign = Math.abs(rise) > levels ? Math.sign(rise) : 0;
      run = sign === Math.sign(run) ? run + sign : sign;
      if (Math.abs(run) === length) runs++;
    }
  }
  return runs;
}

function unaccountedInk(before, changes) {
  const doomed = Buffer.from(DOOMED).readInt32LE();
  let count = 0;
  forEachPoint([{ ...before, x: 0, y: 0 }], (x, y) => {
    if (pixelAt(before, x, y) === doomed && !changes.some((change) => change.before?.containsPoint(x, y)))
      count++;
  });
  return count;
}

function expectNothingHidden(before, after, options, label) {
  const { same, changes } = findChanges(before, after, options);
  expect([hiddenPixels(before, after, changes), unaccountedInk(before, changes)], label).toEqual([0, 0]);
  if (!options.maxMove) expect(same, label).toBe(changes.length === 0);
  for (const change of changes) {
    forEachPoint(change.before, (x, y) => pixelAt(before, x, y));
    if (change.kind === 'moved')
      expect(change.before.translate(change.dx, change.dy).equals(change.after), label).toBe(true);
  }
  return changes;
}

function randomPair(seed) {
  const random = seededRandom(seed);
  const upTo = (limit) => Math.floor(random() * limit);
  const color = () => [upTo(190), 20 + upTo(236), upTo(256), upTo(8) ? 255 : upTo(256)];
  // So few texts that some repeat.
  const block = () =>
    [
      () => text(upTo(12), 1 + upTo(3)),
      () => text(upTo(12), 1, { ground: color() }),
      () => bar(1 + upTo(30), color()),
      () => space(1 + upTo(20)),
    ][upTo(4)]();
  const [old, now] = [[], []];
  for (let i = 2 + upTo(10); i > 0; i--) {
    const kept = block();
    const fates = [
      [[], [kept]],
      [[text(100 + i, 1, { ink: DOOMED })], []],
      [[kept], [block()]],
      [[kept], [{ ...kept, indent: upTo(25) - 12 }]],
      [[kept], [{ ...kept, ground: [250, 250, 250, 255] }]],
      [[kept], [kept, kept]],
      [[kept], [{ ...kept, ink: [14, 14, 14, 255] }]],
      [[bar(1, [244, 244, 244, 255])], [space(1)]],
    ];
    const [was, is] = fates[upTo(20)] ?? [[kept], [kept]];
    old.push(...was);
    now.splice(upTo(12) ? now.length : upTo(now.length), 0, ...is);
  }
  const layout = {
    width: 140 + upTo(80),
    height: upTo(3) ? undefined : 200,
    sidebar: upTo(2) * 40,
    ground: upTo(6) ? WHITE : color(),
  };
  const wider = { ...layout, width: layout.width + (upTo(6) ? 0 : upTo(9) - 4) };
  const specks = Array.from({ length: upTo(3) }, () => [upTo(140), upTo(200), 1 + upTo(3), 1 + upTo(3)]);
  const options = { maxMove: upTo(3) ? 0 : upTo(4), gap: upTo(4) ? undefined : upTo(20) };
  return [
    page([...old, space(4)], layout),
    painted(page([...now, space(4)], wider), specks, color()),
    options,
  ];
}

test('nothing is hidden between random pages', () => {
  const kinds = new Set();
  for (let seed = 1; seed <= SEEDS; seed++) {
    for (const { kind } of expectNothingHidden(...randomPair(seed), `seed ${seed}`)) kinds.add(kind);
  }
  expect([...kinds].sort()).toEqual(['added', 'changed', 'moved', 'recolored', 'removed']);
});

const noise = (seed, height = 200) => {
  const random = seededRandom(seed);
  return pictureOf(300, height, () => [random() * 256, 1 + random() * 255, random() * 256, 255]);
};
const checkerboard = (phase) => pictureOf(300, 200, (x, y) => ((x + y + phase) % 2 ? BLACK : WHITE));
const scrolled = ({ data, width, height }, rows) => ({
  data: data.subarray(rows * width * 4),
  width,
  height: height - rows,
});

test.each([
  ['two noises', noise(1), noise(2)],
  ['noise that has scrolled', noise(1), scrolled(noise(1, 230), 30)],
  ['noise and a page', noise(1), page([text(1, 9)])],
  ['two flat colours', filled(300, 200), filled(300, 200, BLACK)],
  ['two sizes of one colour', filled(300, 200), filled(200, 300)],
  ['a checkerboard and its opposite', checkerboard(0), checkerboard(1)],
  [
    'a page and its redrawing with an edit',
    strokes(0),
    painted(strokes(0.25), [[0, 18, 240, 1]], [240, 240, 240, 255]),
  ],
  ['one pixel and many', filled(1, 1, BLACK), noise(1)],
  ['no pixel and many', filled(0, 0), noise(1)],
])('nothing is hidden between %s, and the changes are few', (_, before, after) => {
  for (const pair of [
    [before, after],
    [after, before],
  ]) {
    const { length } = expectNothingHidden(...pair, {});
    expect(length).toBeGreaterThan(0);
    expect(length).toBeLessThan(5);
  }
});
