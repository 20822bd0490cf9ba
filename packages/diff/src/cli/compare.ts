// Compares one pair of files, on a thread of the pool.
import { type Pixels, Region, type RegionJSON } from '@touchup/region';
import { type Change, type ChangesOptions, mainRegionOf, regionOn, type Sides } from '../changes/change.ts';
import { type Analysis, analyze } from '../changes/find-changes.ts';
import { checkOnly, placeAreas } from '../changes/ignored.ts';
import { count, type Description, describeResize } from '../describe.ts';
import { describeByBounds } from '../display/bounds.ts';
import { changesPicture } from '../display/picture.ts';
import { describeInWords, toSentences } from '../display/sentences.ts';
import { fileError } from '../file-error.ts';
import { isIntact, type PngFile, readChunks, withoutMetadata } from '../png/chunks.ts';
import { Decoder, decodePng } from '../png/decode.ts';
import { encodePng } from '../png/encode.ts';
import { PixelMemory } from '../png/memory.ts';
import { readBytes } from '../png/shot.ts';
import { toReview } from '../report/review.ts';
import { diffInPlace } from '../rule/in-place.ts';
import type { Options } from './command.ts';
import { type Outcome, plainOutcome } from './outcome.ts';
import type { Pair } from './pairs.ts';

export interface Task {
  pair: Pair;
  options: Options;
  masks: RegionJSON[];
  wants: { words: boolean; json: boolean; picture: 'always' | 'if changed' | 'never'; review: boolean };
}

interface Input {
  file: PngFile;
  /** Names the file in an error. */
  fail(error: unknown): Promise<never>;
}

/** A thread compares one pair at a time, and no outcome holds pixels. */
const memories = [new PixelMemory(), new PixelMemory()];

/** It never rejects: trouble is an outcome. */
export async function compare(task: Task): Promise<Outcome> {
  const { name, error } = task.pair;
  if (error) return plainOutcome(name, 'error', error);
  const start = performance.now();
  const outcome = await compareFiles(task).catch((error: Error) =>
    plainOutcome(name, 'error', (error instanceof RangeError ? fileError(name, error) : error).message),
  );
  return { ...outcome, seconds: (performance.now() - start) / 1000 };
}

async function compareFiles(task: Task): Promise<Outcome> {
  const { pair, options, wants } = task;
  const before = pair.expected === undefined ? undefined : await open(pair.expected);
  const after = pair.actual === undefined ? undefined : await open(pair.actual);
  if (!before || !after) {
    // A file that cannot be decoded is trouble, with or without a counterpart.
    const { file, fail } = (before ?? after) as Input;
    await decodePng(file, memories[0]).catch(fail);
    const images = {
      before: before && withoutMetadata(before.file),
      after: after && withoutMetadata(after.file),
    };
    const review = wants.review ? { images } : undefined;
    return { ...plainOutcome(pair.name, before ? 'missing' : 'added'), review };
  }
  if (wants.picture === 'always' || !before.file.bytes.equals(after.file.bytes) || !isIntact(after.file))
    return comparePictures(task, { before, after });

  checkOnly(placeAreas(options), after.file.header);
  const json = { pixels: 0, clusters: [], sizeChanged: false, same: true, changes: [] };
  return { ...plainOutcome(pair.name, 'same'), json };
}

async function comparePictures(task: Task, { before, after }: Sides<Input>): Promise<Outcome> {
  const { pair, masks, wants } = task;
  const options = {
    ...task.options,
    ignore: [...task.options.ignore, ...masks.map((mask) => Region.fromJSON(mask))],
  };
  const analysis = analyze(...(await decodeBoth(before, after)), options);
  const { same, changes } = analysis;
  const sentences = wants.words ? toSentences(analysis) : [];
  const isOnlyRedrawn = changes.length === 1 && changes[0].kind === 'redrawn';
  const asChanged = (text: Description): Description => ({
    ...text,
    summary: `changed, ${isOnlyRedrawn ? 'only redrawn' : text.summary}`,
  });
  let encoded: Buffer | undefined;
  const picture = (): Buffer => (encoded ??= encodePng(changesPicture(analysis)));
  // Pairs in which nothing was found are only listed, to keep the report small.
  const isReviewed = wants.review && changes.length > 0;
  return {
    name: pair.name,
    status: same ? 'same' : 'changed',
    description: same ? describeSame(analysis) : asChanged(describeByBounds(analysis)),
    inWords: wants.words && !same ? asChanged(describeInWords(analysis, sentences)) : undefined,
    isOnlyRedrawn,
    json: wants.json ? toJson(analysis, options) : undefined,
    picture: wants.picture === 'always' || (wants.picture === 'if changed' && !same) ? picture() : undefined,
    review: isReviewed
      ? toReview(analysis, sentences, { before: before.file, after: after.file }, picture())
      : undefined,
  };
}

async function open(path: string): Promise<Input> {
  const fail = (error: unknown): Promise<never> => Promise.reject(fileError(path, error));
  return { file: await readBytes(path).then(readChunks).catch(fail), fail };
}

async function decodeBoth(before: Input, after: Input): Promise<[Pixels, Pixels]> {
  const first = new Decoder(before.file, memories[0]);
  const second = new Decoder(after.file, memories[1], first);
  let [old, now]: (Pixels | undefined)[] = [];
  while (!old || !now) {
    old ??= await first.step().catch(before.fail);
    now ??= await second.step().catch(after.fail);
  }
  return [old, now];
}

/** Names the flag that has let a difference pass. */
function describeSame({ images: { before, after }, changes, excess }: Analysis): Description {
  const isRedrawn = changes.some(({ kind }) => kind === 'redrawn');
  const flag = isRedrawn ? '--allow-redrawn' : '--max-move';
  const allowance = excess > 0 ? `${count(excess, 'pixel')} within --max-pixels` : `within ${flag}`;
  const summary = changes.length > 0 ? `same, ${describeResize(before, after)}${allowance}` : 'same';
  return { summary, details: [], total: 0 };
}

function toJson({ images: { before, after }, same, changes }: Analysis, options: ChangesOptions): object {
  const { pixels, clusters, sizeChanged } = diffInPlace(before, after, options);
  return { pixels, clusters, sizeChanged, same, changes: changes.map(changeToJson) };
}

function changeToJson(change: Change): object {
  const [before, after] = [regionOn('before', change), regionOn('after', change)];
  return { ...change, before: before?.toJSON(), after: after?.toJSON(), bounds: mainRegionOf(change).bounds };
}
