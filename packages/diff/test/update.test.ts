// Runs the built command, so `pnpm build` comes first.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  watch,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { acceptCommand } from '../src/report/page/accept-command.ts';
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

test('a change that is only a little darker is accepted too', () => {
  const darker = toPng(painted(filled(20, 20), [[2, 3, 9, 9]], [245, 245, 245, 255]));
  const { run, read } = project({ 'old/a.png': white, 'new/a.png': darker });
  expect(run('old', 'new', '--update').stderr).toBe('');
  expect(read('old/a.png')).toEqual(darker);
});

test('a baseline of one flat colour is written with a warning', () => {
  const { run } = project({ 'old/a.png': marked, 'new/a.png': white });
  expect(run('old', 'new', '--update')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('old/a.png is one flat colour'),
  });
});

test.each(['SIGINT', 'SIGTERM'])(
  '%s while a baseline is being written leaves no other file',
  async (signal) => {
    const files = Array.from({ length: 200 }, (_, i) => [`new/${i}.png`, marked]);
    const { path } = project({ ...Object.fromEntries(files), 'old/0.png': white });
    const child = spawn('node', [resolve('bin/touchup.js'), 'diff', path('old'), path('new'), '--update'], {
      stdio: 'ignore',
    });
    const watcher = watch(path('old')).once('change', () => child.kill(signal));
    const [, endedBy] = await once(child, 'exit');
    watcher.close();
    expect([endedBy, readdirSync(path('old')).filter((name) => !name.endsWith('.png'))]).toEqual([
      signal,
      [],
    ]);
  },
);

test('--prune deletes the baselines with no counterpart that are asked for, and names each', () => {
  const { run, path } = project({
    'old/same.png': white,
    'new/same.png': white,
    'old/gone.png': white,
    'old/deep/gone.png': white,
    'old/notes.txt': 'no picture',
  });
  expect(run('old', 'new', '--update', '--prune', '--filter', 'deep/*')).toMatchObject({
    status: 0,
    stdout: 'deep/gone.png: missing, and its baseline is deleted\n1 missing, 0 updated, 1 deleted\n',
  });
  expect(JSON.parse(run('old', 'new', '--update', '--prune', '--json').stdout).files[0]).toEqual({
    path: 'gone.png',
    status: 'missing',
    deleted: true,
  });
  expect(readdirSync(path('old'), { recursive: true }).sort()).toEqual(['deep', 'notes.txt', 'same.png']);
});

test('--prune keeps what may have a counterpart, and what another input needs', () => {
  const kept = ['unread/a.png', 'store.png', 'mask.png', 'new/a.png'];
  const { run, path } = project(Object.fromEntries(kept.map((name) => [name, marked])));
  symlinkSync('nowhere', path('new/unread'));
  symlinkSync('store.png', path('between.png'));
  symlinkSync('between.png', path('a.png'));
  symlinkSync('store.png', path('spare.png'));
  const { stdout } = run('.', 'new', '--update', '--prune', '--ignore-mask', 'mask.png');
  expect(stdout.match(/.*is deleted/g)).toEqual(['spare.png: missing, and its baseline is deleted']);
  expect([...kept, 'a.png'].filter((name) => !existsSync(path(name)))).toEqual([]);
});

test('--prune refuses to delete every baseline', () => {
  const { run, read } = project({ 'old/a.png': white, 'new/log.txt': 'The browser did not start.' });
  expect(run('old', 'new', '--update', '--prune')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('there is no PNG file in new'),
  });
  expect(read('old/a.png')).toEqual(white);
});

test("the report's command accepts just the ticked pictures, whatever their names", () => {
  const ticked = [
    '*',
    '?',
    '[a]',
    '{a,b}',
    '!a',
    '@(a)',
    '-a',
    '-1',
    "it's",
    '"a"',
    '$(touch x)',
    '`a`',
    'a\\b',
    'a\\\\b',
    'a\nb',
    '\x1b',
    '~',
    '#',
    '.a',
    'a|b',
    '**/a',
  ];
  const names = [...ticked, 'a', 'b', 'ab', 'c/a', '\\*'].map((name) => `${name}.png`);
  const { path, read } = project(
    Object.fromEntries(
      names.flatMap((name) => [
        [`-o ld/${name}`, white],
        [`new/${name}`, marked],
      ]),
    ),
  );
  const command = acceptCommand(
    { expected: '-o ld', actual: 'new', isFolder: true, comparisonFlags: ['--ignore=-1,0,2,2'] },
    ticked.map((name) => ({ name: `${name}.png`, status: 'changed' })),
  ).replace('npx touchup', `node "${resolve('bin/touchup.js')}"`);
  expect(spawnSync('sh', ['-c', command], { cwd: path('.'), encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(names.filter((name) => read(`-o ld/${name}`).equals(marked))).toEqual(names.slice(0, ticked.length));
  expect(readdirSync(path('.')).sort()).toEqual(['-o ld', 'new']);
});
