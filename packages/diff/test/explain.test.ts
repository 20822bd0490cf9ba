import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Region } from '@touchup/region';
import { afterAll, expect, test } from 'vitest';
import { rect } from '../../region/test/model.ts';
import { analyze } from '../src/changes/find-changes.ts';
import { alignRows, gapsFor } from '../src/display/alignment.ts';
import { toSentences } from '../src/display/sentences.ts';
import { readPng } from '../src/index.ts';
import { commandIn } from './command.ts';
import { folderOf } from './images.ts';
import { bar, page, paragraphs, space, text } from './pages.ts';

const scratch = mkdtempSync(join(tmpdir(), 'touchup-explain-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const body = paragraphs(8);
const banner = bar(48, [255, 190, 0, 255]);
const tinted = body.with(2, { ...body[2], ground: [245, 245, 245, 255] });
const cwd = folderOf(scratch, {
  'page.png': page(body),
  'banner.png': page([banner, ...body]),
  'slipped.png': page([space(1), ...body]),
  'tinted.png': page(tinted),
  'mixed.png': page([banner, ...tinted.with(4, text(70)).toSpliced(6, 1)]),
});
const touchup = commandIn(cwd);

test('--explain tells an edit with the move that it has caused', () => {
  expect(touchup('diff page.png banner.png --explain')).toEqual({
    status: 1,
    stdout:
      'changed, size 320×352 to 320×400, 1 change\n  added: 320×48 at the top; everything below moved down 48 px\n',
    stderr: '',
  });
});

test.each([
  [tinted, 'recoloured: 280×44 at 20,88, from #ffffff to #f5f5f5'],
  [body.toSpliced(2, 1), /^removed: \d+×23 at \d+,98; everything below moved up 44 px$/],
  [body.with(2, space(44)), /^changed: \d+×23 at \d+,98, now blank$/],
  [body.with(2, { ...body[2], indent: -5 }), /^moved left 5 px: \d+×23 at \d+,98$/],
  [
    body.map((block, i) => (i % 3 === 0 ? { ...block, ink: [20, 20, 40, 255] } : block)),
    /^recoloured: 3 places within \d+×287 at \d+,10, from #000000 to #141428$/,
  ],
  [[...body, banner], 'added: 320×48 at the bottom'],
])('edit %# is one sentence', (blocks, sentence) => {
  const sentences = toSentences(analyze(page(body), page(blocks), {}));
  expect(sentences.map(({ text }) => text)).toEqual([expect.stringMatching(sentence)]);
});

test.each([
  ['page.png tinted.png', 1, ' in 1 cluster\n  20,88,280,44  '],
  ['page.png slipped.png --max-move 1', 0, 'within --max-move'],
  ['page.png tinted.png --explain', 1, 'changed, 1 change\n'],
  ['page.png slipped.png --explain', 1, 'changed, size 320×352 to 320×353'],
  ['page.png slipped.png --explain --max-move 1', 0, 'same, size 320×352 to 320×353, within --max-move\n'],
  ['page.png tinted.png --explain --max-pixels 20000', 0, 'pixels within --max-pixels\n'],
  ['page.png banner.png --explain --max-pixels 20000', 1, 'changed'],
])('diff %s exits with %i', (line, status, output) => {
  expect(touchup(`diff ${line}`)).toMatchObject({ status, stdout: expect.stringContaining(output) });
});

test('the JSON has the verdict and the changes, with or without --explain', () => {
  const jsonOf = (line) => JSON.parse(touchup(`diff ${line} --json`).stdout);
  const json = jsonOf('page.png banner.png');
  const { same, changes } = json;
  expect(jsonOf('page.png banner.png --explain')).toEqual(json);
  expect([same, changes]).toMatchObject([
    false,
    [
      { kind: 'added', bounds: rect(0, 0, 320, 48) },
      { kind: 'moved', dx: 0, dy: 48 },
    ],
  ]);
  expect([...Region.fromJSON(changes[0].after)]).toEqual([rect(0, 0, 320, 48)]);
  expect(jsonOf('page.png page.png')).toEqual({
    pixels: 0,
    clusters: [],
    sizeChanged: false,
    same: true,
    changes: [],
  });
});

test('the diff picture has a colour for each kind of edit, none for a move, and a legend', async () => {
  touchup('diff page.png mixed.png --explain --out diff.png');
  const { data, width, height } = await readPng(join(cwd, 'diff.png'));
  function vividColorsIn(top, bottom) {
    const colors = new Set();
    for (let at = top * width * 4; at < bottom * width * 4; at += 4) {
      const rgb = [...data.subarray(at, at + 3)];
      if (Math.max(...rgb) - Math.min(...rgb) > 120) colors.add(rgb.join());
    }
    return [...colors];
  }
  const edits = [
    [0, 54],
    [130, 186],
    [226, 266],
    [296, 322],
  ].map((rows) => vividColorsIn(...rows));
  expect(edits.map(({ length }) => length)).toEqual([1, 1, 1, 1]);
  expect(vividColorsIn(356, height).sort()).toEqual(edits.flat().sort());
  expect(vividColorsIn(54, 130)).toEqual([]);
});

test('gaps line up the main column, beside a sidebar that stays put', () => {
  const layout = { width: 420, height: 440, sidebar: 100 };
  const edited = body.toSpliced(6, 1).toSpliced(1, 0, text(70, 3));
  const { before, after } = gapsFor(alignRows(analyze(page(body, layout), page(edited, layout), {})));
  expect([before, after]).toEqual([[{ y: 54, height: 58 }], [{ y: 6 * 44 + 58, height: 44 }]]);
});
