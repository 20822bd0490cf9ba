import { basename, join } from 'node:path';
import { Report } from '../report/report.ts';
import type { Tally } from '../status.ts';
import type { Command } from './command.ts';
import type { Task } from './compare.ts';
import { describeOutcome, type Outcome, plainOutcome } from './outcome.ts';
import { Output } from './output.ts';
import { type Pair, pairFolders } from './pairs.ts';
import { areFolders, checkOutputs, save } from './paths.ts';
import { type Result, toJunit, toMarkdown } from './summaries.ts';
import { compareAll } from './threads.ts';
import { accept } from './update.ts';

const EXIT_SAME = 0;
const EXIT_DIFFERENT = 1;
export const EXIT_TROUBLE = 2;

/** Returns the exit code. */
export async function runDiff(command: Command): Promise<number> {
  const { expected, actual, out, junit, markdown } = command;
  const isFolder = await areFolders(expected, actual);
  await checkOutputs(command);
  const pairs = isFolder
    ? await pairFolders(expected, actual)
    : [{ name: basename(actual), expected, actual }];
  if (pairs.length === 0) throw new Error(`There is no PNG file in ${expected} or ${actual}`);
  // A file that cannot be written is trouble before any baseline is updated, and none is left from an earlier run.
  for (const path of [command.report, junit, markdown]) if (path) await save(path, '');

  const report = command.report ? await Report.open(expected, actual) : undefined;
  const output = new Output(command, isFolder, pairs.length);
  const tally: Tally = { changed: 0, added: 0, missing: 0, error: 0, same: 0 };
  const results: Result[] = [];
  try {
    for await (const compared of compareAll(tasksFor(pairs, command, isFolder), command.jobs)) {
      const outcome = command.update ? await update(compared, pairs[results.length], expected) : compared;
      const { name, status, error, picture } = outcome;
      tally[status]++;
      results.push({ name, status, error, description: describeOutcome(outcome, command.update) });
      await output.print(outcome);
      if (out && picture) await save(isFolder ? join(out, name) : out, picture);
      await report?.add({ name, status, error, summary: outcome.description.summary }, outcome.review);
    }
    if (command.report && report) await save(command.report, report.toHtml());
  } finally {
    output.clearProgress();
    await report?.close();
  }
  if (junit) await save(junit, toJunit(results, command.update));
  if (markdown) await save(markdown, toMarkdown(results, tally));
  await output.finish(tally);
  if (tally.error > 0) return EXIT_TROUBLE;
  return command.update || tally.same === pairs.length ? EXIT_SAME : EXIT_DIFFERENT;
}

function tasksFor(pairs: Pair[], { settings, json, out, report }: Command, isFolder: boolean): Task[] {
  const picture = isFolder ? 'if changed' : 'always';
  const wants = { json, picture: out ? picture : 'never', review: report !== undefined } as const;
  return pairs.map((pair) => ({ pair, settings, wants }));
}

async function update(outcome: Outcome, { name, expected, actual }: Pair, root: string): Promise<Outcome> {
  if (actual === undefined || (outcome.status !== 'changed' && outcome.status !== 'added')) return outcome;
  try {
    await accept(actual, expected ?? join(root, name));
    return { ...outcome, isUpdated: true };
  } catch (error) {
    return plainOutcome(name, 'error', (error as Error).message);
  }
}
