// The command beside other tools, and `findChanges` beside `diffImages`, on folders of screenshots.
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { diffImages, findChanges, readPng } from 'touchup/diff';
import { run } from '../../scripts/run.ts';
import { median } from '../measure.ts';
import { duration, figure, table } from '../table.ts';
import { EDITS, makePairs, SMALL_EDITS } from './pairs.ts';

const FOLDER = 'bench/screenshots';
const ROUNDS = 5;
/** odiff's exit codes for pictures that differ, in layout and in pixels. */
const ODIFF_DIFFERENT = [21, 22];

type Tool = (before: string, after: string) => Promise<void>;

/** `pairs` is a folder with `before` and `after` in it. Without one, the pairs are made from the guides. */
export async function screenshots(pairs?: string): Promise<void> {
  run(`npx --yes pnpm@10 install --dir ${FOLDER} --frozen-lockfile --ignore-scripts --reporter silent`);
  const scratch = mkdtempSync(join(tmpdir(), 'touchup-bench-'));
  try {
    if (!pairs) await makePairs(scratch, EDITS);
    const [before, after] = ['before', 'after'].map((side) => resolve(pairs ?? scratch, side));
    const copy = join(scratch, 'copy');
    cpSync(before, copy, { recursive: true });
    await compareTools('Most pairs differ', before, after, {
      odiff: odiff(),
      'odiff --antialiasing': odiff('--antialiasing'),
    });
    if (!pairs) {
      const small = join(scratch, 'small');
      await makePairs(small, SMALL_EDITS);
      await compareTools('Each pair has one small change', join(small, 'before'), join(small, 'after'), {
        odiff: odiff(),
      });
    }
    await compareTools('All pairs are equal', before, copy, { 'reg-cli': regCli(scratch) });
    await compareFunctions(before, after);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function execute(program: string, args: string[], goodCodes: number[] = []): Promise<void> {
  return new Promise((resolve, reject) =>
    execFile(program, args, (error) =>
      error && !goodCodes.includes(error.code as number) ? reject(error) : resolve(),
    ),
  );
}

function touchup(...flags: string[]): Tool {
  return (before, after) =>
    execute(process.execPath, ['bin/touchup.js', 'diff', before, after, ...flags], [1]);
}

/** It takes one pair at a time, so each core runs its binary on the next. It writes no picture. */
function odiff(...flags: string[]): Tool {
  const binary = createRequire(import.meta.url)('odiff-bin/binary.js').findBinary();
  return async (before, after) => {
    const names = readdirSync(before).values();
    const work = async (): Promise<void> => {
      for (const name of names)
        await execute(binary, [join(before, name), join(after, name), ...flags], ODIFF_DIFFERENT);
    };
    await Promise.all(Array.from({ length: availableParallelism() }, work));
  };
}

function regCli(scratch: string): Tool {
  const program = `${FOLDER}/node_modules/reg-cli/dist/cli.js`;
  const outputs = [join(scratch, 'diffs'), '--json', join(scratch, 'reg.json')];
  return (before, after) => execute(process.execPath, [program, after, before, ...outputs]);
}

/** The median milliseconds of each contender. They take turns. */
async function race(contenders: (() => unknown)[]): Promise<number[]> {
  const samples = contenders.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, work] of contenders.entries()) {
      const start = performance.now();
      await work();
      samples[i].push(performance.now() - start);
    }
  }
  return samples.map(median);
}

async function compareTools(
  title: string,
  before: string,
  after: string,
  peers: Record<string, Tool>,
): Promise<void> {
  const tools = Object.entries({
    'touchup diff': touchup(),
    'touchup diff --explain': touchup('--explain'),
    ...peers,
  });
  const times = await race(
    tools.map(
      ([, tool]) =>
        () =>
          tool(before, after),
    ),
  );
  const row = table(
    `${title}, of ${readdirSync(before).length}, on all cores`,
    'Tool',
    'Time',
    'touchup diff, as a share',
  );
  for (const [i, [name]] of tools.entries()) row(name, duration(times[i]), figure(times[0] / times[i]));
}

async function compareFunctions(before: string, after: string): Promise<void> {
  const totals = [0, 0];
  for (const name of readdirSync(before)) {
    const [old, now] = [await readPng(join(before, name)), await readPng(join(after, name))];
    const times = await race([() => findChanges(old, now), () => diffImages(old, now)]);
    for (const [i, time] of times.entries()) totals[i] += time;
  }
  const row = table('The same pairs, decoded, on one core', 'findChanges', 'diffImages', 'Ratio');
  row(...totals.map(duration), figure(totals[0] / totals[1]));
}
