import { join } from 'node:path';
import { Report } from '../report/report.ts';
import type { Tally } from '../status.ts';
import type { Command } from './command.ts';
import type { Task } from './compare.ts';
import { readMask } from './masks.ts';
import { describeOutcome } from './outcome.ts';
import { checkOutputs, save } from './outputs.ts';
import { filesOf, filterPairs, findInputs, type Pair } from './pairs.ts';
import { Printer } from './printer.ts';
import { defaultJobs } from './quota.ts';
import { type Result, toJunit, toMarkdown } from './summaries.ts';
import { compareAll } from './threads.ts';
import { Updater } from './updater.ts';

const EXIT_SAME = 0;
const EXIT_DIFFERENT = 1;
export const EXIT_TROUBLE = 2;

/** Returns the exit code. */
export async function runDiff(command: Command): Promise<number> {
  const { expected, actual, comparisonFlags, out, junit, markdown } = command;
  const inputs = await findInputs(expected, actual);
  const isFolder = inputs.folders.length > 0;
  const pairs = await filterPairs(inputs.pairs, command.filters);
  const tasks = await tasksFor(pairs, command, isFolder);
  const updater = command.update ? new Updater(command, inputs.pairs, pairs) : undefined;
  checkOutputs(command, inputs, pairs);
  // None is left from an earlier run, however this one ends.
  for (const path of [command.report, junit, markdown]) if (path) await save(path, '');

  const report = command.report
    ? await Report.open({ expected, actual, isFolder, comparisonFlags })
    : undefined;
  const printer = new Printer(command, isFolder, pairs.length);
  const tally: Tally = { changed: 0, added: 0, missing: 0, error: 0, same: 0 };
  const results: Result[] = [];
  try {
    for await (const compared of compareAll(tasks, command.jobs ?? (await defaultJobs(filesOf(pairs))))) {
      const outcome = (await updater?.apply(pairs[results.length], compared)) ?? compared;
      const { name, status, error, seconds, action, isOnlyRedrawn, picture } = outcome;
      tally[status]++;
      results.push({
        name,
        status,
        error,
        seconds,
        isKept: action === 'kept',
        description: describeOutcome(outcome, true),
      });
      await printer.print(outcome);
      if (out && picture) await save(isFolder ? join(out, name) : out, picture);
      await report?.add(
        { name, status, error, isOnlyRedrawn, summary: (outcome.inWords ?? outcome.description).summary },
        outcome.review,
      );
    }
    if (command.report && report) await save(command.report, report.toHtml());
  } finally {
    printer.clearProgress();
    await report?.close();
  }
  if (junit) await save(junit, toJunit(results, command.update));
  if (markdown) await save(markdown, toMarkdown(results, tally));
  await printer.finish(tally);
  if (tally.error > 0) return EXIT_TROUBLE;
  return command.update || tally.same === pairs.length ? EXIT_SAME : EXIT_DIFFERENT;
}

async function tasksFor(pairs: Pair[], command: Command, isFolder: boolean): Promise<Task[]> {
  const { options, explain, json, out, report, junit, markdown } = command;
  const masks = await Promise.all(command.masks.map(readMask));
  const picture = isFolder ? 'if changed' : 'always';
  const words = explain || Boolean(report ?? junit ?? markdown);
  const wants = { words, json, picture: out ? picture : 'never', review: report !== undefined } as const;
  return pairs.map((pair) => ({ pair, options, masks, wants }));
}
