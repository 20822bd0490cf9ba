import { linkSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { commandIn } from './command.ts';
import { filled, folderOf, painted } from './images.ts';

const scratch = mkdtempSync(join(tmpdir(), 'touchup-outputs-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const white = filled(20, 20);
const marked = painted(white, [[2, 3, 4, 5]]);

function project() {
  const cwd = folderOf(scratch, {
    'a/x.png': white,
    'b/x.png': marked,
    'a/a/x.png': white,
    'b/a/x.png': marked,
    'store/y.png': white,
    'm.png': painted(filled(20, 20, [0, 0, 0, 0]), [[0, 0, 1, 1]]),
    file: 'text',
  });
  for (const folder of ['soft', 'hard', 'linked']) mkdirSync(join(cwd, folder));
  const links = {
    'soft/x.png': '../a/x.png',
    'linked/a': '../b/a',
    'a/shared': '../store',
    'b/late.png': '../late.png',
    alias: 'a',
    deep: 'a/a',
    dangling: 'a/new.html',
    loop: 'loop',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(cwd, name));
  linkSync(join(cwd, 'a/x.png'), join(cwd, 'hard/x.png'));
  return cwd;
}

const contentsOf = (folder) =>
  readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const path = join(folder, entry.name);
    return [entry.name, entry.isDirectory() ? contentsOf(path) : entry.isFile() && readFileSync(path, 'hex')];
  });

test.each([
  ['a b --report a/x.png', 'over a/x.png'],
  ['a b --junit b/x.png', 'over b/x.png'],
  ['a b --markdown a/new/summary.md', 'into a'],
  ['a b --filter a/* --report hard/x.png', 'over a/x.png'],
  ['a/x.png b/x.png --ignore-mask m.png --out m.png', 'over m.png'],
  ['a b --out .', 'over a/x.png'],
  ['a b --out soft', 'over a/x.png'],
  ['a b --out hard', 'over a/x.png'],
  ['a b --out linked', 'over b/a/x.png'],
  ['a b --out alias', 'over a'],
  ['a b --report alias/report.html', 'into a'],
  ['a b --report deep/../report.html', 'into a'],
  ['a b --report dangling', 'into a'],
  ['a b --report store/report.html', 'into a/shared'],
  ['a b --report late.png', 'over b/late.png'],
  ['a b --out o --report o/x.png', 'over o/x.png'],
  ['a b --out o --report o', 'into o'],
  ['a b --junit j --markdown j/summary.md', 'into j'],
  ['a b --out file', 'file: it is a file, not a folder'],
  ['a b --junit new.xml --report file/report.html', 'file: it is a file, not a folder'],
  ['a b --junit new.xml --out loop', 'loop'],
])('diff %s --update is refused before anything is written', (line, message) => {
  const cwd = project();
  const before = contentsOf(cwd);
  expect(commandIn(cwd)(`diff ${line} --update`)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(contentsOf(cwd)).toEqual(before);
});

test('outputs may lie beside the inputs, and among the pictures', () => {
  const cwd = project();
  const { status } = commandIn(cwd)(
    'diff a b --filter x.png --out . --report report.html --junit ab/j.xml --markdown /dev/null',
  );
  expect(status).toBe(1);
  expect(readdirSync(cwd)).toEqual(expect.arrayContaining(['x.png', 'report.html', 'ab']));
});
