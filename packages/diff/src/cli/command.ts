import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { type Pixels, type Rect, Region, type RegionJSON } from '@touchup/region';
import { checkInteger, checkNumber, MAX_PIXELS, readRect, show, wrongValue } from '@touchup/region/internal';
import { readPng } from '../png/read.ts';

export const HELP = `Usage: touchup diff <expected> <actual> [options]

Says where two PNG files differ, or two folders of them, matched by relative path.

Options:
  --explain               Say what was added, removed, changed or recoloured, and what has only moved
  --max-move n            With --explain: moves of at most n pixels leave a pair the same (default 0)
  --ignore x,y,w,h        Changes here do not count (repeatable)
  --only x,y,w,h          Only changes here count (repeatable)
  --ignore-mask mask.png  Ignore where the mask is not transparent or, if it is opaque, not black
  --threshold 0..1        How far colours may differ (default 0.1)
  --include-aa            Count anti-aliased pixels too
  --gap n                 Changes closer than n pixels form one cluster (default 8)
  --max-pixels n          A pair with at most n changed pixels is the same (default 0)
  --out diff.png          Write the diff picture; for folders, a folder of them
  --report report.html    Write a self-contained report
  --junit results.xml     Write a JUnit file, with a test case for each pair
  --markdown summary.md   Write a summary for a pull request or a CI job
  --update                Accept the changes: copy changed and added pictures into <expected>
  --json                  Print the result as JSON
  --jobs n                Compare n pairs at a time (default: one for each core)
  -h, --help              Print this
  -v, --version           Print the version

Exits with 0 for same, 1 for different and 2 for trouble. With --update, it is 0 unless there is trouble.`;

/** How to compare a pair. It is plain data, which passes between threads. */
export interface Settings {
  explain: boolean;
  ignore: Rect[];
  masks: RegionJSON[];
  only?: Rect[];
  threshold: number;
  includeAA: boolean;
  gap?: number;
  maxMove?: number;
  maxPixels: number;
}

export const OUTPUT_FLAGS = ['out', 'report', 'junit', 'markdown'] as const;

export interface Command extends Partial<Record<(typeof OUTPUT_FLAGS)[number], string>> {
  expected: string;
  actual: string;
  settings: Settings;
  jobs: number;
  json: boolean;
  update: boolean;
}

const MAX_JOBS = 1024;

const FLAGS = {
  explain: { type: 'boolean', default: false },
  'max-move': { type: 'string' },
  ignore: { type: 'string', multiple: true },
  only: { type: 'string', multiple: true },
  'ignore-mask': { type: 'string', multiple: true },
  threshold: { type: 'string', default: '0.1' },
  'include-aa': { type: 'boolean', default: false },
  gap: { type: 'string' },
  'max-pixels': { type: 'string' },
  out: { type: 'string' },
  report: { type: 'string' },
  junit: { type: 'string' },
  markdown: { type: 'string' },
  jobs: { type: 'string' },
  json: { type: 'boolean', default: false },
  update: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function usageError(problem: string): Error {
  return new Error(`${problem}. See "touchup --help".`);
}

function readFlags(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>> {
  // No flag begins with a digit, so such a word is the negative value of the flag before it.
  const joined: string[] = [];
  for (const arg of args)
    joined.push(
      /^-[\d.]/.test(arg) && /^--[a-z-]+$/.test(joined.at(-1) ?? '') ? `${joined.pop()}=${arg}` : arg,
    );
  try {
    return parseArgs({ args: joined, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw usageError((error as Error).message.split(/\.\s/)[0]);
  }
}

export async function parseCommand(args: string[]): Promise<Command | 'help' | 'version'> {
  const { values, positionals } = readFlags(args);
  if (values.help) return 'help';
  if (values.version) return 'version';
  const [verb, expected, actual] = positionals;
  if (verb !== 'diff')
    throw usageError(verb === undefined ? 'No command was given' : `There is no command ${show(verb)}`);
  if (positionals.length !== 3)
    throw usageError(`diff takes two files or two folders, got ${positionals.length - 1}`);
  for (const flag of OUTPUT_FLAGS) if (values[flag] === '') throw wrongValue(`--${flag}`, 'a path', '');
  if (values['max-move'] !== undefined && !values.explain) throw usageError('--max-move needs --explain');

  const masks = await Promise.all((values['ignore-mask'] ?? []).map(readPng));
  const settings: Settings = {
    explain: values.explain,
    ignore: (values.ignore ?? []).map((text) => parseRect('--ignore', text)),
    masks: masks.map((mask) => maskedRegion(mask).toJSON()),
    only: values.only?.map((text) => parseRect('--only', text)),
    threshold: checkNumber('--threshold', parseNumber('--threshold', values.threshold), 0, 1),
    includeAA: values['include-aa'],
    gap: parseInteger('--gap', values.gap, 0, MAX_PIXELS),
    maxMove: parseInteger('--max-move', values['max-move'], 0, MAX_PIXELS),
    maxPixels: parseInteger('--max-pixels', values['max-pixels'], 0) ?? 0,
  };
  const jobs = parseInteger('--jobs', values.jobs, 1, MAX_JOBS) ?? availableParallelism();
  const { out, report, junit, markdown, json, update } = values;
  return { expected, actual, settings, jobs, out, report, junit, markdown, json, update };
}

const toNumber = (text: string): number => (text.trim() === '' ? Number.NaN : Number(text));

function parseNumber(flag: string, text: string): number {
  if (!Number.isFinite(toNumber(text))) throw wrongValue(flag, 'a number', text);
  return toNumber(text);
}

function parseInteger(flag: string, text: string | undefined, min: number, max?: number): number | undefined {
  return text === undefined ? undefined : checkInteger(flag, parseNumber(flag, text), min, max);
}

function parseRect(flag: string, text: string): Rect {
  const numbers = text.split(',').map(toNumber);
  const [x, y, width, height] = numbers;
  if (numbers.length !== 4 || !numbers.every(Number.isFinite) || width <= 0 || height <= 0) {
    throw wrongValue(flag, 'x,y,w,h with a size above 0', text);
  }
  const rect = { x, y, width, height };
  readRect(rect, flag);
  return rect;
}

/** People paint masks both ways: in any colour on transparent, and in white on black. */
function maskedRegion(mask: Pixels): Region {
  const painted = Region.fromImageData(mask);
  const isOpaque = painted.area === mask.width * mask.height;
  return isOpaque ? Region.fromImageData(mask, { colorKey: [0, 0, 0], tolerance: 15 }) : painted;
}
