// Runs the built command, so `pnpm build` comes first.
import { spawnSync } from 'node:child_process';
import { lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { filled, folderOf, painted, toPng } from './images.ts';

const scratch = mkdtempSync(join(tmpdir(), 'touchup-update-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const white = toPng(filled(20, 20));
const marked = toPng(painted(filled(20, 20), [[2, 3, 4, 5]]));

function project(files) {
  const cwd = folderOf(scratch, files);
  return {
    path: (name) => join(cwd, name),
    read: (name) => readFileSync(join(cwd, name)),
    run: (...args) =>
      spawnSync('node', [resolve('bin/touchup.js'), 'diff', ...args], { cwd, encoding: 'utf8' }),
  };
}

test('changed and added pictures are copied, and nothing is deleted', () => {
  const { run, read, path } = project({
    'old/same.png': white,
    'old/menu.png': white,
    'old/gone.png': white,
    'new/same.png': white,
    'new/menu.png': marked,
    'new/deep/fresh.png': marked,
  });
  const inodes = () => ['same', 'menu'].map((name) => statSync(path(`old/${name}.png`)).ino);
  const before = inodes();
  const { status, stdout } = run('old', 'new', '--update');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^deep\/fresh.png: updated, was added\ngone.png: missing, and its baseline is kept\nmenu.png: updated/,
  );
  expect(stdout).toContain('1 changed, 1 added, 1 missing, 1 same, 2 updated');
  expect(['menu', 'deep/fresh', 'gone'].map((name) => read(`old/${name}.png`))).toEqual([
    marked,
    marked,
    white,
  ]);
  // A file that is renamed into place is another file.
  expect(inodes().map((inode, i) => inode === before[i])).toEqual([true, false]);
  expect(readdirSync(path('old')).sort()).toEqual(['deep', 'gone.png', 'menu.png', 'same.png']);
});

test('a picture that cannot be read replaces nothing, and the others are still accepted', () => {
  const cut = marked.subarray(0, 50);
  const { run, read, path } = project({
    'old/a.png': white,
    'old/b.png': white,
    'new/a.png': cut,
    'new/b.png': marked,
    'new/c.png': cut,
  });
  const { status, stdout, stderr } = run('old', 'new', '--update', '--json');
  expect([status, stderr]).toEqual([2, expect.stringContaining('a.png: the PNG is truncated')]);
  expect(JSON.parse(stdout).files.map(({ updated }) => updated)).toEqual([undefined, true, undefined]);
  expect([read('old/a.png'), read('old/b.png'), readdirSync(path('old')).length]).toEqual([white, marked, 2]);
});

test('one file is updated through its link', () => {
  const { run, read, path } = project({ 'store.png': white, 'b.png': marked });
  symlinkSync('store.png', path('a.png'));
  expect(run('a.png', 'b.png', '--update').status).toBe(0);
  expect([read('store.png'), lstatSync(path('a.png')).isSymbolicLink()]).toEqual([marked, true]);
});
