import { Region2D } from 'region2d';
import { type Rect, Region } from 'touchup/region';
import { loadPixman, toBoxes } from '../scripts/pixman.ts';
import { seededRandom } from '../scripts/random.ts';
import { medianTimes, type Times } from './measure.ts';
import { duration, figure, table } from './table.ts';

const OPERATIONS = ['union', 'intersect', 'subtract'] as const;
/** Small regions come in many variants, so that no branch is learnt by heart. */
const VARIANTS = 64;
const PAIRS = 16;

const random = seededRandom(7);

function scatter(count: number, width = 1920, height = 1080): Rect[] {
  const upTo = (limit: number): number => Math.floor(random() * limit);
  return Array.from({ length: count }, () => ({
    x: upTo(width),
    y: upTo(height),
    width: 4 + upTo(28),
    height: 4 + upTo(28),
  }));
}

const cells = ({ ours, peer }: Times): string[] => [duration(ours), duration(peer), figure(ours / peer)];

async function againstPixman(): Promise<void> {
  const pixman = loadPixman();
  if (!pixman) throw new Error('The region benchmark needs pixman. On Debian it is libpixman-1-0.');
  const row = table(
    "Large regions, as a share of pixman's time",
    ...['Operation', 'Rects', 'One pair again and again, three seeds', `${PAIRS} pairs in turn`],
  );
  for (const count of [1000, 10_000]) {
    const pairs = Array.from({ length: PAIRS }, () => {
      const rects = [scatter(count), scatter(count)];
      const boxes = rects.map(toBoxes);
      return {
        rects,
        boxes,
        ours: rects.map((each) => Region.fromRects(each)),
        theirs: boxes.map(pixman.fromBoxes),
      };
    });
    type Pair = (typeof pairs)[number];
    async function compare(name: string, ours: (pair: Pair) => unknown, peer: typeof ours): Promise<void> {
      const ratios: string[] = [];
      for (const some of [[pairs[0]], [pairs[1]], [pairs[2]], pairs]) {
        const times = await medianTimes({ ours: () => some.map(ours), peer: () => some.map(peer) }, 11);
        ratios.push(figure(times.ours / times.peer));
      }
      row(name, count, ratios.slice(0, 3).join(', '), ratios[3]);
    }
    for (const name of OPERATIONS) {
      await compare(
        name,
        ({ ours: [a, b] }) => a[name](b).rectCount,
        ({ theirs: [a, b] }) => pixman.free(pixman[name](a, b)),
      );
    }
    await compare(
      'fromRects',
      ({ rects }) => Region.fromRects(rects[0]).rectCount,
      ({ boxes }) => pixman.free(pixman.fromBoxes(boxes[0])),
    );
  }
}

interface Operands<R> {
  rects: Rect[];
  a: R;
  b: R;
  copyOfA: R;
}

const region2dOf = (rects: Rect[]): Region2D =>
  rects.map((rect) => new Region2D(rect)).reduce((a, b) => a.union(b));

const SMALL: Record<
  string,
  [(operands: Operands<Region>) => unknown, (operands: Operands<Region2D>) => unknown]
> = {
  fromRects: [({ rects }) => Region.fromRects(rects), ({ rects }) => region2dOf(rects)],
  union: [({ a, b }) => a.union(b), ({ a, b }) => a.union(b)],
  intersect: [({ a, b }) => a.intersect(b), ({ a, b }) => a.intersect(b)],
  subtract: [({ a, b }) => a.subtract(b), ({ a, b }) => a.subtract(b)],
  xor: [({ a, b }) => a.xor(b), ({ a, b }) => a.xor(b)],
  translate: [({ a }) => a.translate(3, 5), ({ a }) => a.translate(3, 5)],
  intersects: [({ a, b }) => a.intersects(b), ({ a, b }) => a.doesIntersect(b)],
  containsPoint: [({ a }) => a.containsPoint(24, 24), ({ a }) => a.isPointIn(24, 24)],
  equals: [({ a, copyOfA }) => a.equals(copyOfA), ({ a, copyOfA }) => a.equals(copyOfA)],
  bounds: [({ a }) => a.bounds, ({ a }) => a.getBounds()],
  iteration: [
    ({ a }) => {
      let sum = 0;
      for (const { width } of a) sum += width;
      return sum;
    },
    ({ a }) => {
      let sum = 0;
      for (const { width } of a.getRects()) sum += width;
      return sum;
    },
  ],
};

async function againstRegion2d(): Promise<void> {
  const row = table(
    "Small regions, as a share of region2d's time",
    'Operation',
    '1 rect, scattered',
    '1 rect, close',
    '10 rects, scattered',
    '10 rects, close',
  );
  const inputs = [[1], [1, 24, 24], [10], [10, 120, 120]].map(([count, width, height]) =>
    Array.from({ length: VARIANTS }, () => [scatter(count, width, height), scatter(count, width, height)]),
  );
  function cycling<R>(
    pairs: Rect[][][],
    create: (rects: Rect[]) => R,
    work: (operands: Operands<R>) => unknown,
  ): () => unknown {
    const variants = pairs.map(([rects, others]) => ({
      rects,
      a: create(rects),
      b: create(others),
      copyOfA: create(rects),
    }));
    let next = 0;
    return () => work(variants[next++ % VARIANTS]);
  }
  for (const [name, [ourWork, peerWork]] of Object.entries(SMALL)) {
    const ratios: string[] = [];
    for (const pairs of inputs) {
      const { ours, peer } = await medianTimes(
        { ours: cycling(pairs, Region.fromRects, ourWork), peer: cycling(pairs, region2dOf, peerWork) },
        11,
      );
      ratios.push(figure(ours / peer));
    }
    row(name, ...ratios);
  }
}

function countOpaque(words: Uint32Array): number {
  let count = 0;
  for (let i = 0; i < words.length; i++) if (words[i] >>> 24 !== 0) count++;
  return count;
}

async function againstBareLoop(): Promise<void> {
  const screen = { x: 0, y: 0, width: 3840, height: 2160 };
  const shapes = Region.fromEllipse({ x: 200, y: 200, width: 1400, height: 1000 })
    .union(Region.fromRoundRect({ x: 2000, y: 900, width: 1500, height: 1000 }, 120))
    .union(
      Region.fromPolygon([
        { x: 400, y: 2000 },
        { x: 1200, y: 1100 },
        { x: 1800, y: 2100 },
      ]),
    );
  const inside = shapes.toMask(screen).data;
  const row = table('fromImageData on a 4K mask of three shapes', 'Mask', 'Touchup', 'A bare loop', 'Ratio');
  for (const [title, colorAt] of Object.entries({
    'One colour': () => 0xffffff,
    'A gradient': (at: number) => at & 0xffffff,
  })) {
    const words = Uint32Array.from(inside, (isInside, at) => (isInside ? 0xff000000 | colorAt(at) : 0));
    const image = { ...screen, data: new Uint8ClampedArray(words.buffer) };
    row(
      title,
      ...cells(
        await medianTimes({ ours: () => Region.fromImageData(image), peer: () => countOpaque(words) }),
      ),
    );
  }
}

export async function regions(): Promise<void> {
  await againstPixman();
  await againstRegion2d();
  await againstBareLoop();
}
