import { parseArgs } from 'node:util';
import { type Pixels, type Rect, Region } from '@touchup/region';
import { checkInteger, checkNumber, MAX_PIXELS, readRect, show, wrongValue } from '@touchup/region/internal';
import type { DiffOptions } from '../diff.ts';
import { readPng } from '../png.ts';

export const HELP = `Usage: touchup diff <expected> <actual> [options]

Says where two PNG files differ, or two folders of them, matched by relative path.

Options:
  --ignore x,y,w,h        Changes here do not count (repeatable)
  --only x,y,w,h          Only changes here count (repeatable)
  --ignore-mask mask.png  Ignore where the mask is not transparent or, if it is opaque, not black
  --threshold 0..1        How far colours may differ (default 0.1)
  --include-aa            Count anti-aliased pixels too
  --gap n                 Changes closer than n pixels form one cluster (default 8)
  --max-pixels n          A pair with at most n changed pixels is the same (default 0)
  --out diff.png          Write the diff picture; for folders, a folder of them
  --report report.html    Write a self-contained report
  --update                Accept the changes: copy changed and added pictures into <expected>
  --json                  Print the result as JSON
  -h, --help              Print this
  -v, --version           Print the version

Exits with 0 for same, 1 for different and 2 for trouble. With --update, it is 0 unless there is trouble.`;

export interface Command {
  expected: string;
  actual: string;
  options: DiffOptions & { only?: Rect[] };
  maxPixels: number;
  out?: string;
  report?: string;
  json: boolean;
  update: boolean;
}

const FLAGS = {
  ignore: { type: 'string', multiple: true },
  only: { type: 'string', multiple: true },
  'ignore-mask': { type: 'string', multiple: true },
  threshold: { type: 'string', default: '0.1' },
  'include-aa': { type: 'boolean', default: false },
  gap: { type: 'string' },
  'max-pixels': { type: 'string', default: '0' },
  out: { type: 'string' },
  report: { type: 'string' },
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
  for (const flag of ['out', 'report'] as const)
    if (values[flag] === '') throw wrongValue(`--${flag}`, 'a path', '');

  const masks = await Promise.all((values['ignore-mask'] ?? []).map(readPng));
  const options: Command['options'] = {
    ignore: [...(values.ignore ?? []).map((text) => parseRect('--ignore', text)), ...masks.map(maskedRegion)],
    only: values.only?.map((text) => parseRect('--only', text)),
    threshold: checkNumber('--threshold', parseNumber('--threshold', values.threshold), 0, 1),
    includeAA: values['include-aa'],
    gap:
      values.gap === undefined
        ? undefined
        : checkInteger('--gap', parseNumber('--gap', values.gap), 0, MAX_PIXELS),
  };
  const maxPixels = checkInteger('--max-pixels', parseNumber('--max-pixels', values['max-pixels']), 0);
  const { out, report, json, update } = values;
  return { expected, actual, options, maxPixels, out, report, json, update };
}

const toNumber = (text: string): number => (text.trim() === '' ? Number.NaN : Number(text));

function parseNumber(flag: string, text: string): number {
  if (!Number.isFinite(toNumber(text))) throw wrongValue(flag, 'a number', text);
  return toNumber(text);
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
