import { parseArgs } from 'node:util';
import type { Rect } from '@touchup/region';
import { checkInteger, checkNumber, MAX_PIXELS, readRect, show, wrongValue } from '@touchup/region/internal';
import type { ChangesOptions } from '../changes/change.ts';

export const HELP = `Usage: touchup diff <expected> <actual> [options]

Says where two PNG files differ, or two folders of them, matched by relative path.

Options:
  --explain               Say in words what was added, removed, changed, recoloured, redrawn or moved
  --filter glob           Only the pairs whose path matches (repeatable)
  --max-move n            Moves of at most n pixels leave a pair the same (default 0)
  --max-pixels n          A pair with at most n changed pixels is the same (default 0)
  --max-pixel-ratio 0..1  The same, as a share of the picture
  --allow-redrawn         A pair that only has other anti-aliasing all over is the same
  --ignore x,y,w,h        Changes here do not count (repeatable)
  --only x,y,w,h          Only changes here count (repeatable)
  --ignore-mask mask.png  Ignore where the mask is not transparent or, if it is opaque, not black
  --threshold 0..1        Forgive every pixel within this colour threshold of pixelmatch's
  --include-aa            Count every anti-aliased pixel too
  --gap n                 Group changed pixels by distance alone: those closer than n are one
  --out diff.png          Write the diff picture; for folders, a folder of them
  --report report.html    Write a self-contained report
  --junit results.xml     Write a JUnit file, with a test case for each pair
  --markdown summary.md   Write a summary for a pull request or a CI job
  --update                Accept the changes: copy changed and added pictures into <expected>
  --prune                 With --update: delete the baselines that have no counterpart
  --json                  Print the result as JSON
  --jobs n                Compare n pairs at a time (default: one for each core, within any quota)
  -h, --help              Print this
  -v, --version           Print the version

Exits with 0 for same, 1 for different and 2 for trouble. With --update, it is 0 unless there is trouble.`;

/** How to compare a pair. It is plain data, which passes between threads. */
export interface Options extends ChangesOptions {
  ignore: Rect[];
  only?: Rect[];
}

export const OUTPUT_FLAGS = ['out', 'report', 'junit', 'markdown'] as const;

export interface Command extends Partial<Record<(typeof OUTPUT_FLAGS)[number], string>> {
  expected: string;
  actual: string;
  filters: string[];
  options: Options;
  /** Their paths. */
  masks: string[];
  /** The flags that have made the options and the masks. */
  comparisonFlags: string[];
  jobs?: number;
  explain: boolean;
  json: boolean;
  update: boolean;
  prune: boolean;
}

const MAX_JOBS = 1024;

const COMPARISON_FLAGS = {
  'max-move': { type: 'string' },
  'max-pixels': { type: 'string' },
  'max-pixel-ratio': { type: 'string' },
  'allow-redrawn': { type: 'boolean' },
  ignore: { type: 'string', multiple: true },
  only: { type: 'string', multiple: true },
  'ignore-mask': { type: 'string', multiple: true },
  threshold: { type: 'string' },
  'include-aa': { type: 'boolean' },
  gap: { type: 'string' },
} as const;

const FLAGS = {
  ...COMPARISON_FLAGS,
  explain: { type: 'boolean', default: false },
  filter: { type: 'string', multiple: true },
  out: { type: 'string' },
  report: { type: 'string' },
  junit: { type: 'string' },
  markdown: { type: 'string' },
  jobs: { type: 'string' },
  json: { type: 'boolean', default: false },
  update: { type: 'boolean', default: false },
  prune: { type: 'boolean', default: false },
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

export function parseCommand(args: string[]): Command | 'help' | 'version' {
  const { values, positionals } = readFlags(args);
  if (values.help) return 'help';
  if (values.version) return 'version';
  const [verb, expected, actual] = positionals;
  if (verb !== 'diff')
    throw usageError(verb === undefined ? 'No command was given' : `There is no command ${show(verb)}`);
  if (positionals.length !== 3)
    throw usageError(`diff takes two files or two folders, got ${positionals.length - 1}`);
  for (const flag of OUTPUT_FLAGS) if (values[flag] === '') throw wrongValue(`--${flag}`, 'a path', '');
  if (values.filter?.includes('')) throw wrongValue('--filter', 'a glob', '');
  if (values.prune && !values.update) throw usageError('--prune needs --update');

  const options: Options = {
    ignore: (values.ignore ?? []).map((text) => parseRect('--ignore', text)),
    only: values.only?.map((text) => parseRect('--only', text)),
    threshold: parseShare('--threshold', values.threshold),
    includeAA: values['include-aa'],
    gap: parseInteger('--gap', values.gap, 0, MAX_PIXELS),
    maxMove: parseInteger('--max-move', values['max-move'], 0, MAX_PIXELS),
    maxPixels: parseInteger('--max-pixels', values['max-pixels'], 0),
    maxPixelRatio: parseShare('--max-pixel-ratio', values['max-pixel-ratio']),
    allowRedrawn: values['allow-redrawn'],
  };
  const comparisonFlags = Object.entries(values)
    .filter(([flag]) => flag in COMPARISON_FLAGS)
    .flatMap(([flag, given]) =>
      [given].flat().map((value) => `--${flag}${value === true ? '' : `=${value}`}`),
    );
  const jobs = parseInteger('--jobs', values.jobs, 1, MAX_JOBS);
  const { filter: filters = [], 'ignore-mask': masks = [], out, report, junit, markdown } = values;
  const { explain, json, update, prune } = values;
  const outputs = { out, report, junit, markdown };
  return {
    expected,
    actual,
    filters,
    options,
    masks,
    comparisonFlags,
    ...outputs,
    jobs,
    explain,
    json,
    update,
    prune,
  };
}

const toNumber = (text: string): number => (text.trim() === '' ? Number.NaN : Number(text));

function parseNumber(flag: string, text: string): number {
  if (!Number.isFinite(toNumber(text))) throw wrongValue(flag, 'a number', text);
  return toNumber(text);
}

function parseShare(flag: string, text: string | undefined): number | undefined {
  return text === undefined ? undefined : checkNumber(flag, parseNumber(flag, text), 0, 1);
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
