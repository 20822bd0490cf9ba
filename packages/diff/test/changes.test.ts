import { describe, expect, test } from 'vitest';
import { rect, seededRandom } from '../../region/test/model.ts';
import { findChanges } from '../src/index.ts';
import { filled, painted } from './images.ts';
import { BLACK, bar, page, paragraphs, pictureOf, space, text, WHITE } from './pages.ts';

const AMBER = [255, 190, 0, 255];
const body = paragraphs(6);
const button = (ground) => text(50, 1, { ground, ink: WHITE, width: 90 });

/** Each change as its kind, and then its vector, its colours or its bounds. */
function told(before, after, options) {
  return findChanges(before, after, options).changes.map((change) => {
    if (change.kind === 'moved') return ['moved', change.dx, change.dy];
    if (change.kind === 'recolored') return ['recolored', change.from, change.to];
    return [change.kind, (change.after ?? change.before).bounds];
  });
}

/** Matches the bounds of the ink of a paragraph of two lines whose block begins at `top`. */
const paragraphAt = (top) => expect.objectContaining({ y: top + 10, height: 23 });

test('equal pictures have no change', () => {
  expect(findChanges(page(body), page(body))).toEqual({ same: true, changes: [] });
});

test('a banner is added, and the rest has only moved', () => {
  const [before, after] = [page(body), page([bar(48, AMBER), ...body])];
  expect(told(before, after)).toEqual([
    ['added', rect(0, 0, 320, 48)],
    ['moved', 0, 48],
  ]);
  expect(told(after, before)).toEqual([
    ['removed', rect(0, 0, 320, 48)],
    ['moved', 0, -48],
  ]);
});

test('edits beside a sidebar that stays put come in reading order, with the moves last', () => {
  const layout = { width: 420, height: 480, sidebar: 100 };
  const blocks = paragraphs(10);
  const edited = blocks.toSpliced(7, 2).toSpliced(1, 0, text(70));
  expect(told(page(blocks, layout), page(edited, layout))).toEqual([
    ['added', paragraphAt(44)],
    ['removed', expect.objectContaining({ y: 7 * 44 + 10 })],
    ['moved', 0, 44],
    ['moved', 0, -44],
  ]);
});

test('in a viewport, blank ground that a move has covered is not removed', () => {
  const [before, after] = [body, [bar(48, AMBER), ...body]].map((blocks) => page(blocks, { height: 330 }));
  expect(told(before, after).map(([kind]) => kind)).toEqual(['added', 'moved']);
});

test.each([
  ['a short row between long ones', 70],
  ['a row whose cells are far apart', 9],
])('%s is one change', (_, seed) => {
  function table(seeds) {
    const image = page(
      seeds.map((seed) => text(seed, 1, { width: 100 })),
      { width: 600 },
    );
    const cellsOf = (seed, row) =>
      seed === 70 ? [] : [300, 400, 500].map((x) => [x + 4 * seed, row * 30 + 10, 3, 9]);
    return painted(image, seeds.flatMap(cellsOf));
  }
  expect(told(table([1, 2, 3, 4]), table([1, 2, seed, 3, 4])).map(([kind]) => kind)).toEqual([
    'added',
    'moved',
  ]);
});

test('a paragraph with other words is one change', () => {
  expect(told(page(body), page(body.with(2, text(70))))).toEqual([['changed', paragraphAt(88)]]);
});

test('a move sideways is a change', () => {
  const pictures = [page(body), page(body.with(2, { ...body[2], indent: 7 }))];
  expect(told(...pictures)).toEqual([['moved', 7, 0]]);
  expect(findChanges(...pictures, { maxMove: 6 }).same).toBe(false);
  expect(findChanges(...pictures, { maxMove: 7 }).same).toBe(true);
});

test('a row that a list now shows twice is added', () => {
  const kinds = told(page(body), page(body.toSpliced(2, 0, body[2]))).map(([kind]) => kind);
  expect(kinds).toEqual(['added', 'moved']);
});

describe.each([
  ['#5291dd', '#5291aa', [0x52, 0x91, 0xdd, 255], [0x52, 0x91, 0xaa, 255]],
  ['#000000', '#1a1a1a', BLACK, [26, 26, 26, 255]],
  ['#00000080', '#00000088', [0, 0, 0, 128], [0, 0, 0, 136]],
])('a button that goes from %s to %s', (from, to, old, now) => {
  const [before, after] = [old, now].map((color) => body.toSpliced(3, 0, button(color)));

  test('is recoloured', () => {
    expect(told(page(before), page(after))).toEqual([['recolored', from, to]]);
  });

  test('is found on a page that has slipped', () => {
    const { same, changes } = findChanges(page(before), page([space(1), ...after]), { maxMove: 1 });
    expect(same).toBe(false);
    expect(changes.find(({ kind }) => kind === 'recolored').after.bounds).toEqual(rect(20, 133, 90, 30));
  });
});

describe('with maxMove: 1', () => {
  const framed = [bar(30, AMBER), ...body, button(BLACK), space(10)];
  const slips = {
    'slipped down': (blocks) => page([space(1), ...blocks], { height: page(blocks).height }),
    'slipped right': (blocks) => page(blocks.map((block) => ({ ...block, indent: 1 }))),
    'grown at the top': (blocks) => page([space(1), ...blocks]),
    'grown in the middle': (blocks) => page(blocks.toSpliced(3, 0, space(1))),
    'grown at the bottom': (blocks) => page([...blocks, space(1)]),
    'got a taller bar': (blocks) => page(blocks.with(0, bar(31, AMBER))),
    'grown wider': (blocks) =>
      page(
        blocks.map((block) => ({ width: block.lines && 280, ...block })),
        { width: 321 },
      ),
  };

  test.each(Object.keys(slips))('a page that has %s is the same, unless it has really changed', (name) => {
    const [before, after] = [page(framed), slips[name](framed)];
    const verdicts = [
      findChanges(before, after, { maxMove: 1 }),
      findChanges(after, before, { maxMove: 1 }),
      findChanges(before, after),
      findChanges(before, slips[name](framed.with(5, text(70))), { maxMove: 1 }),
      findChanges(before, painted(after, [[8, 150, 3, 3]]), { maxMove: 1 }),
    ];
    expect(verdicts.map(({ same }) => same)).toEqual([true, true, false, false, false]);
  });

  test.each([
    ['a caret', (x) => [x, 100, 1, 14]],
    ['a border', (y) => [0, 121 + y, 320, 1]],
  ])('%s that moves further still counts', (_, placeOf) => {
    const at = (place) => painted(page(body), [placeOf(place)]);
    const isSame = (place) => findChanges(at(10), at(place), { maxMove: 1 }).same;
    expect([isSame(11), isSame(12), isSame(15)]).toEqual([true, false, false]);
  });

  test('a page that has grown by more is not the same', () => {
    expect(findChanges(page(body), page([...body, space(2)]), { maxMove: 1 }).same).toBe(false);
  });
});

test('dithering and noise do not count', () => {
  const gradient = (seed, amplitude) => {
    const random = seededRandom(seed);
    const channel = (level) => level + Math.round((random() - 0.5) * amplitude);
    return pictureOf(200, 120, (x, y) => [channel(60 + x / 4), channel(90 + y / 2), channel(200), 255]);
  };
  for (const amplitude of [1.5, 8]) {
    expect(findChanges(gradient(1, amplitude), gradient(2, amplitude))).toEqual({ same: true, changes: [] });
  }
});

test('ignore and only go along with what moves', () => {
  const [before, after] = [page(body), page([bar(48, AMBER), ...body.with(3, text(70))])];
  const area = rect(0, 3 * 44, 320, 44);
  const edits = (options) => told(before, after, options).filter(([kind]) => kind !== 'moved');
  expect(edits({ ignore: area })).toEqual([['added', rect(0, 0, 320, 48)]]);
  expect(edits({ only: area })).toEqual([['changed', paragraphAt(48 + 3 * 44)]]);
  expect(findChanges(before, page(body.with(3, text(70))), { ignore: area }).same).toBe(true);
});

test.each([
  [{ maxMove: -1 }, 'maxMove must be', '-1'],
  [{ maxMove: 0.5 }, 'maxMove must be', '0.5'],
  [{ threshold: 2 }, 'threshold must be', '2'],
  [{ ignore: [rect(0, 0, 1, 1), 'top'] }, 'ignore[1]', '"top"'],
])('the options %o are refused', (options, name, value) => {
  const find = () => findChanges(filled(2, 2), filled(2, 2), options);
  expect(find).toThrow(name);
  expect(find).toThrow(value);
});
