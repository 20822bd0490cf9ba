import { mkdir, realpath, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { type Pixels, type Rect, Region } from '@touchup/region';
import { describeRect } from '../describe.ts';
import { diffImages, ignoredRegion, rectOf } from '../diff.ts';
import type { Outcome } from '../outcome.ts';
import { diffPicture } from '../picture.ts';
import { encodePng, fileError, readPng } from '../png.ts';
import { reportEnd, reportEntry, reportStart } from '../report/html.ts';
import type { Command } from './command.ts';
import { Output, type Tally } from './output.ts';
import { type Pair, pairFolders } from './pairs.ts';
import { accept } from './update.ts';

const EXIT_SAME = 0;
const EXIT_DIFFERENT = 1;
export const EXIT_TROUBLE = 2;

/** Compares one pair at a time, and returns the exit code. */
export async function runDiff(command: Command): Promise<number> {
  const { expected, actual, out, report } = command;
  const isFolder = await areFolders(expected, actual);
  for (const input of [expected, actual]) {
    await checkApart('--out', out, input, true);
    await checkApart('--report', report, input, false);
  }
  const pairs = isFolder
    ? await pairFolders(expected, actual)
    : [{ name: basename(actual), expected, actual }];
  if (pairs.length === 0) throw new Error(`There is no PNG file in ${expected} or ${actual}`);

  const output = new Output(command.json, isFolder, command.update);
  const tally: Tally = { changed: 0, added: 0, missing: 0, error: 0, same: 0 };
  if (report) await save(report, reportStart(expected, actual));
  for (const [index, pair] of pairs.entries()) {
    output.progress(index, pairs.length);
    const compared = await compare(pair, command);
    const outcome = command.update ? await update(compared, pair, expected) : compared;
    tally[outcome.status]++;
    await output.print(outcome);
    if (out && outcome.comparison && (!isFolder || outcome.status === 'changed')) {
      await save(isFolder ? join(out, pair.name) : out, outcome.comparison.picture());
    }
    if (report) await save(report, reportEntry(outcome), 'a');
  }
  if (report) await save(report, await reportEnd(), 'a');
  await output.finish(tally);
  if (tally.error > 0) return EXIT_TROUBLE;
  return command.update || tally.same === pairs.length ? EXIT_SAME : EXIT_DIFFERENT;
}

async function compare(pair: Pair, { options, maxPixels }: Command): Promise<Outcome> {
  const { name } = pair;
  try {
    if (pair.error) throw pair.error;
    const expected = pair.expected === undefined ? undefined : await readPng(pair.expected);
    const actual = pair.actual === undefined ? undefined : await readPng(pair.actual);
    if (!expected || !actual) return { name, status: expected ? 'missing' : 'added', expected, actual };
    checkOnly(options.only, expected, actual);
    const diff = diffImages(expected, actual, options);
    const ignored = ignoredRegion(expected, actual, options);
    let encoded: Buffer | undefined;
    const picture = (): Buffer => (encoded ??= encodePng(diffPicture(actual, diff.region, ignored)));
    return {
      name,
      status: diff.pixels > maxPixels ? 'changed' : 'same',
      expected,
      actual,
      comparison: { diff, ignored, picture },
    };
  } catch (error) {
    return {
      name,
      status: 'error',
      error: (error instanceof RangeError ? fileError(name, error) : (error as Error)).message,
    };
  }
}

async function update(outcome: Outcome, { name, expected, actual }: Pair, root: string): Promise<Outcome> {
  if (actual === undefined || (outcome.status !== 'changed' && outcome.status !== 'added')) return outcome;
  try {
    await accept(actual, expected ?? join(root, name));
    return { ...outcome, isUpdated: true };
  } catch (error) {
    return { name, status: 'error', error: (error as Error).message };
  }
}

/** An --only that misses both pictures would pass whatever they show. */
function checkOnly(only: Rect[] | undefined, ...images: Pixels[]): void {
  if (!only || Region.fromRects(only).intersects(Region.fromRects(images.map(rectOf)))) return;
  const areas = only.map(describeRect).join(' and ');
  const sizes = new Set(images.map(({ width, height }) => `${width}×${height}`));
  throw new RangeError(`--only ${areas} lies outside the picture, which is ${[...sizes].join(' and ')}`);
}

async function areFolders(expected: string, actual: string): Promise<boolean> {
  const isFolder = async (path: string): Promise<boolean> =>
    (await stat(path).catch((error) => Promise.reject(fileError(path, error)))).isDirectory();
  const [first, second] = [await isFolder(expected), await isFolder(actual)];
  if (first !== second)
    throw new Error(`${first ? expected : actual} is a folder, but ${first ? actual : expected} is a file`);
  return first;
}

/** Output must not replace an input, and pictures must not be taken for one next time. */
async function checkApart(
  flag: string,
  output: string | undefined,
  input: string,
  orInside: boolean,
): Promise<void> {
  if (output === undefined) return;
  const path = relative(await realpath(input), await realpath(output).catch(() => resolve(output)));
  if (path === '' || (orInside && path.split(sep)[0] !== '..' && path !== resolve(path))) {
    throw new Error(`${flag} ${output} would write ${path === '' ? 'over' : 'into'} ${input}`);
  }
}

async function save(path: string, content: string | Buffer, flag = 'w'): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, content, { flag });
  } catch (error) {
    throw fileError(path, error);
  }
}
