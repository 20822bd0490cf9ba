import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { rect } from '../../region/test/model.ts';
import { readPng } from '../src/index.ts';
import { commandIn } from './command.ts';
import { filled, folderOf, painted, toPng } from './images.ts';
import { BLACK, pictureOf, WHITE } from './pages.ts';

const scratch = mkdtempSync(join(tmpdir(), 'touchup-cli-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const white = filled(60, 40);
const changed = painted(white, [
  [5, 5, 10, 10],
  [40, 20, 4, 4],
]);
const cwd = folderOf(scratch, {
  'a.png': white,
  'b.png': changed,
  'faint.png': painted(white, [[1, 1, 3, 3]], [250, 250, 250, 255]),
  'pale.png': painted(white, [[9, 9, 30, 20]], [0xe8, 0xe8, 0xe8, 255]),
  'paler.png': painted(white, [[9, 9, 30, 20]], [0xf5, 0xf5, 0xf5, 255]),
  'wide.png': filled(62, 40),
  'clear-mask.png': painted(filled(60, 40, [0, 0, 0, 0]), [[0, 0, 20, 20]]),
  'black-mask.png': painted(filled(60, 40, [0, 0, 0, 255]), [[0, 0, 20, 20]], [255, 255, 255, 255]),
  'photo.png': Buffer.from([0xff, 0xd8, 0xff, 0xe0]),
  'old/same.png': white,
  'old/deep/Menu bar.PNG': white,
  'old/caf\u00e9.png': white,
  'old/broken.png': white,
  'old/gone.png': white,
  'old/notes.txt': 'not a picture',
  'new/same.png': white,
  'new/deep/Menu bar.PNG': changed,
  'new/cafe\u0301.png': white,
  'new/broken.png': toPng(white).subarray(0, 50),
  'new/fresh.png': white,
  'bad/cut.png': toPng(white).subarray(0, 50),
  'bad/damaged.png': toPng(changed).fill(7, 60, 64),
  'bad/text.png': 'not a picture',
  'one/same.png': white,
  'two/same.png': white,
  'two/fresh.png': white,
});

const touchup = commandIn(cwd);

test('a changed pair lists its clusters', () => {
  expect(touchup('diff a.png b.png')).toEqual({
    status: 1,
    stdout: 'changed, 116 pixels in 2 clusters\n  5,5,10,10  100 pixels\n  40,20,4,4  16 pixels\n',
    stderr: '',
  });
  expect(JSON.parse(touchup('diff a.png wide.png --json').stdout)).toMatchObject({
    same: false,
    pixels: 80,
    clusters: [{ bounds: rect(60, 0, 2, 40), pixels: 80 }],
    sizeChanged: true,
  });
});

test.each([
  ['a.png a.png', 0, 0, 0],
  ['a.png b.png --ignore 0,0,20,20', 1, 16, 1],
  ['a.png b.png --ignore -5,-5,25,25 --ignore 40,20,4,4', 0, 0, 0],
  ['a.png b.png --only 0,0,10,10 --only 40,20,2,2', 1, 29, 2],
  ['a.png b.png --ignore-mask clear-mask.png', 1, 16, 1],
  ['a.png b.png --ignore-mask black-mask.png', 1, 16, 1],
  ['a.png b.png --gap 30 --include-aa', 1, 116, 1],
  ['a.png b.png --max-pixels 116', 0, 116, 2],
  ['a.png b.png --max-pixels 115', 1, 116, 2],
  ['a.png b.png --max-pixel-ratio 0.05', 0, 116, 2],
  ['a.png b.png --max-pixel-ratio 0.04', 1, 116, 2],
  ['a.png b.png --max-pixel-ratio 0.05 --max-pixels 115', 1, 116, 2],
  ['a.png faint.png', 1, 9, 1],
  ['a.png faint.png --threshold 0.1', 0, 0, 0],
  ['pale.png paler.png', 1, 600, 1],
  ['pale.png paler.png --explain', 1, 600, 1],
])('diff %s exits with %i', (line, ...wanted) => {
  const { status, stdout } = touchup(`diff ${line} --json`);
  const { pixels, clusters, same } = JSON.parse(stdout);
  expect(same).toBe(status === 0);
  expect([status, pixels, clusters.length]).toEqual(wanted);
});

test('--out writes one picture, with or without --explain', async () => {
  touchup('diff a.png b.png --out made/plain.png');
  touchup('diff a.png b.png --out made/explained.png --explain');
  const { data, width } = await readPng(join(cwd, 'made/plain.png'));
  expect([...data.subarray(4 * (4 * width + 4)).subarray(0, 3)]).toEqual([0, 158, 80]);
  expect(data.equals((await readPng(join(cwd, 'made/explained.png'))).data)).toBe(true);
});

test.each([
  ['--filter deep/**', ['deep/Menu bar.PNG']],
  ['--filter s*.png --filter **/Menu*', ['deep/Menu bar.PNG', 'same.png']],
  ['--filter cafe\u0301.png', ['caf\u00e9.png']],
  ['--filter {fresh,gone}.png', ['fresh.png', 'gone.png']],
])('%s compares only those pairs', (flags, names) => {
  expect(JSON.parse(touchup(`diff old new --json ${flags}`).stdout).files.map(({ path }) => path)).toEqual(
    names,
  );
});

test('a dangling link and a named pipe are trouble, and the rest is compared', () => {
  const folder = folderOf(scratch, { 'a/x.png': white, 'b/x.png': white, 'a/f.png': white });
  for (const side of 'ab') symlinkSync('../nowhere', join(folder, side, 'more'));
  execFileSync('mkfifo', [join(folder, 'b/f.png')]);
  const { status, stdout, stderr } = commandIn(folder)('diff a b');
  expect([status, stdout]).toEqual([2, '3 errors, 1 same\n']);
  expect(stderr).toContain('a/more: no such file or folder');
  expect(stderr).toContain('b/f.png: it is a pipe or a device, not a file');
});

test("a shell's pipe can stand for a file", () => {
  const line = `"${process.execPath}" "${resolve('bin/touchup.js')}" diff <(cat a.png) b.png`;
  expect(spawnSync('bash', ['-c', line], { cwd, encoding: 'utf8' }).stdout).toContain('116 pixels');
});

test('a pair that runs out of memory is trouble, also with one job', () => {
  const dots = pictureOf(2000, 2000, (x, y) => (x % 10 === 0 && y % 10 === 0 ? BLACK : WHITE));
  const folder = folderOf(scratch, {
    'a/big.png': filled(2000, 2000),
    'b/big.png': dots,
    'a/x.png': white,
    'b/x.png': white,
  });
  const args = ['--max-old-space-size=20', resolve('bin/touchup.js'), 'diff', 'a', 'b', '--jobs', '1'];
  expect(spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })).toMatchObject({
    status: 2,
    stdout: '1 error, 1 same\n',
    stderr: expect.stringMatching(/big.png: .*memory/),
  });
});

test('folders are matched by path, and a bad file does not stop the rest', () => {
  const { status, stdout, stderr } = touchup('diff old new --json --out pictures');
  expect(JSON.parse(stdout).files.map((file) => [file.path, file.status])).toEqual([
    ['broken.png', 'error'],
    ['caf\u00e9.png', 'same'],
    ['deep/Menu bar.PNG', 'changed'],
    ['fresh.png', 'added'],
    ['gone.png', 'missing'],
    ['same.png', 'same'],
  ]);
  expect([status, stderr]).toEqual([
    2,
    `touchup: ${join('new', 'broken.png')}: the PNG is truncated after 50 bytes\n`,
  ]);
  expect(readdirSync(join(cwd, 'pictures/deep'))).toEqual(['Menu bar.PNG']);
});

test('any number of threads gives the same output', () => {
  const [one, ...more] = [1, 2, 5].map((jobs) => touchup(`diff old new --jobs ${jobs}`));
  expect(one.stdout).toContain('1 changed, 1 added, 1 missing, 1 error, 2 same');
  expect(more).toEqual([one, one]);
});

test('equal files are still trouble if they are no PNGs, cut short or damaged', () => {
  const { status, stdout } = touchup('diff bad bad --json');
  expect(status).toBe(2);
  expect(JSON.parse(stdout).files.map(({ error }) => error.split(': ')[1])).toEqual([
    'the PNG is truncated after 50 bytes',
    expect.stringContaining('the PNG is corrupt'),
    'it is not a PNG',
  ]);
});

test('an added or a missing file is a difference', () => {
  expect(touchup('diff one one')).toMatchObject({ status: 0, stdout: '1 same\n' });
  expect(touchup('diff one two')).toMatchObject({ status: 1, stdout: 'fresh.png: added\n1 added, 1 same\n' });
  expect(touchup('diff two one')).toMatchObject({
    status: 1,
    stdout: 'fresh.png: missing\n1 missing, 1 same\n',
  });
});

test.each([
  ['', 'No command was given'],
  ['diff a.png', 'got 1'],
  ['diff a.png photo.png', 'photo.png: it is a JPEG'],
  ['diff a.png nowhere.png', 'nowhere.png: no such file'],
  ['diff a.png old', 'old is a folder, but a.png is a file'],
  ['diff a.png b.png --colour', "'--colour'"],
  ['diff a.png b.png --ignore 1,2,3', '--ignore must be x,y,w,h with a size above 0, got "1,2,3"'],
  ['diff a.png b.png --threshold much', '--threshold must be a number, got "much"'],
  [
    'diff a.png b.png --only 60,0,9,9',
    'b.png: only covers no part of the picture, which is 60×40: got 60,0,9,9',
  ],
  ['diff a.png b.png --out b.png', 'would write over b.png'],
  ['diff a.png b.png --junit a.png', '--junit a.png would write over a.png'],
  ['diff a.png b.png --junit x --markdown ./x', '--markdown ./x would write over x'],
  ['diff a.png b.png --markdown old', 'old: it is a folder'],
  ['diff old new --prune', '--prune needs --update'],
  ['diff old new --filter same.png --filter Same', '--filter "Same" matches no picture'],
  ['diff a.png b.png --max-pixel-ratio 5', '--max-pixel-ratio must be'],
  ['diff a.png b.png --max-move -1', '--max-move must be'],
  ['diff a.png b.png --jobs 0', '--jobs must be'],
  ['diff a.png a.png --only 60,0,9,9', 'only covers no part of the picture'],
  ['diff old new --out new/diffs', 'would write into new'],
])('"%s" is trouble, told in one line', (line, message) => {
  const { status, stdout, stderr } = touchup(line);
  expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
  expect(stderr).toContain(message);
  expect(readFileSync(join(cwd, 'b.png'))).toEqual(toPng(changed));
});

test('--help and --version', () => {
  expect(touchup('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--ignore-mask') });
  expect(touchup('--version').stdout).toBe(`${manifest.version}\n`);
});
