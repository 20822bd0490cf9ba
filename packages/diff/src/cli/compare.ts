// Compares one pair of files, on any thread.
import { readFile } from 'node:fs/promises';
import { type Pixels, type Rect, Region } from '@touchup/region';
import type { ChangesOptions } from '../changes/change.ts';
import {
  count,
  type Description,
  describeRect,
  describeResize,
  describeSize,
  type Size,
} from '../describe.ts';
import { rectOf } from '../diff.ts';
import { fileError } from '../file-error.ts';
import { isIntact, type PngFile, readChunks, withoutMetadata } from '../png/chunks.ts';
import { decodePng } from '../png/decode.ts';
import { encodePng } from '../png/encode.ts';
import { PixelMemory } from '../png/memory.ts';
import type { Review } from '../report/data.ts';
import { hatching } from '../report/hatching.ts';
import type { Settings } from './command.ts';
import { diffAsJson, type Finding, findByChanges, findByPixels } from './findings.ts';
import { type Outcome, plainOutcome } from './outcome.ts';
import type { Pair } from './pairs.ts';

export interface Task {
  pair: Pair;
  settings: Settings;
  wants: { json: boolean; picture: 'always' | 'if changed' | 'never'; review: boolean };
}

interface Input {
  file: PngFile;
  decode(): Promise<Pixels>;
}

/** A thread compares one pair at a time, and no outcome holds pixels. */
const memories = [new PixelMemory(), new PixelMemory()];

/** It never rejects: trouble is an outcome. */
export async function compare(task: Task): Promise<Outcome> {
  const { name, error } = task.pair;
  if (error) return plainOutcome(name, 'error', error);
  try {
    return await compareFiles(task);
  } catch (error) {
    const { message } = error instanceof RangeError ? fileError(name, error) : (error as Error);
    return plainOutcome(name, 'error', message);
  }
}

async function compareFiles(task: Task): Promise<Outcome> {
  const { pair, settings, wants } = task;
  const expected = pair.expected === undefined ? undefined : await open(pair.expected, memories[0]);
  const actual = pair.actual === undefined ? undefined : await open(pair.actual, memories[1]);
  if (!expected || !actual) {
    // A file that cannot be decoded is trouble, with or without a counterpart.
    await (expected ?? actual)?.decode();
    const images = {
      before: expected && withoutMetadata(expected.file),
      after: actual && withoutMetadata(actual.file),
    };
    const review = wants.review ? { images } : undefined;
    return { ...plainOutcome(pair.name, expected ? 'missing' : 'added'), review };
  }
  if (wants.picture === 'always' || !expected.file.bytes.equals(actual.file.bytes) || !isIntact(actual.file))
    return comparePictures(task, expected, actual);

  checkOnly(settings.only, actual.file.header);
  const json = diffAsJson({ pixels: 0, clusters: [], sizeChanged: false });
  return {
    ...plainOutcome(pair.name, 'same'),
    json: settings.explain ? { ...json, same: true, changes: [] } : json,
  };
}

async function comparePictures(
  { pair, settings, wants }: Task,
  expected: Input,
  actual: Input,
): Promise<Outcome> {
  const [before, after] = [await expected.decode(), await actual.decode()];
  checkOnly(settings.only, before, after);
  const finding = (settings.explain ? findByChanges : findByPixels)(before, after, toOptions(settings));
  const isSame = finding.excess <= settings.maxPixels;
  let encoded: Buffer | undefined;
  const picture = (): Buffer => (encoded ??= encodePng(finding.picture()));
  // Pairs in which nothing was found are only listed, to keep the report small.
  const isReviewed = wants.review && finding.description.total > 0;
  return {
    name: pair.name,
    status: isSame ? 'same' : 'changed',
    description: describe(finding, isSame, before, after),
    json: wants.json ? finding.json(isSame) : undefined,
    picture:
      wants.picture === 'always' || (wants.picture === 'if changed' && !isSame) ? picture() : undefined,
    review: isReviewed ? reviewOf(finding, expected.file, actual.file, picture()) : undefined,
  };
}

async function open(path: string, memory: PixelMemory): Promise<Input> {
  const fail = (error: unknown): Promise<never> => Promise.reject(fileError(path, error));
  const file = await readFile(path).then(readChunks).catch(fail);
  return { file, decode: () => decodePng(file, memory).catch(fail) };
}

function toOptions({ ignore, masks, only, threshold, includeAA, gap, maxMove }: Settings): ChangesOptions {
  const masked = masks.map((mask) => Region.fromJSON(mask));
  return { ignore: [...ignore, ...masked], only, threshold, includeAA, gap, maxMove };
}

/** An --only that misses both pictures would pass whatever they show. */
function checkOnly(only: Rect[] | undefined, ...sizes: Size[]): void {
  if (!only || Region.fromRects(only).intersects(Region.fromRects(sizes.map(rectOf)))) return;
  const areas = only.map(describeRect).join(' and ');
  const described = [...new Set(sizes.map(describeSize))].join(' and ');
  throw new RangeError(`--only ${areas} lies outside the picture, which is ${described}`);
}

function describe({ excess, description }: Finding, isSame: boolean, before: Size, after: Size): Description {
  if (!isSame) return { ...description, summary: `changed, ${description.summary}` };
  const allowance = excess > 0 ? `${count(excess, 'pixel')} within --max-pixels` : 'within --max-move';
  return {
    summary: description.total > 0 ? `same, ${describeResize(before, after)}${allowance}` : 'same',
    details: [],
    total: 0,
  };
}

function reviewOf(finding: Finding, expected: PngFile, actual: PngFile, diff: Buffer): Review<Uint8Array> {
  const { before, after } = finding.ignored;
  const ignoredBefore = hatching(before);
  const ignoredAfter = after === before ? ignoredBefore : hatching(after);
  return {
    images: {
      before: withoutMetadata(expected),
      after: withoutMetadata(actual),
      diff,
      ignoredBefore,
      ignoredAfter,
    },
    overlay: { ...finding.overlay(), markCount: finding.description.total },
  };
}
