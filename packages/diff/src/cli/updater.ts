// What --update and --prune do to the baselines.
import { unlink } from 'node:fs/promises';
import { join } from 'node:path';
import { fileError } from '../file-error.ts';
import { linkChain, locate } from '../links.ts';
import { readShot } from '../png/shot.ts';
import { writeBaseline } from '../write-baseline.ts';
import type { Command } from './command.ts';
import { type Outcome, plainOutcome } from './outcome.ts';
import type { Pair } from './pairs.ts';

export class Updater {
  readonly #root: string;
  readonly #unneeded: Set<Pair>;

  /** `chosen` are those of all the pairs that will be compared. */
  constructor(command: Command, all: Pair[], chosen: Pair[]) {
    this.#root = command.expected;
    this.#unneeded = new Set(command.prune ? findUnneeded(command, all, chosen) : []);
    // With a listener, a signal waits until the baseline that is being written is in place.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
      process.once(signal, () => process.kill(process.pid, signal));
  }

  /** It never rejects: trouble is an outcome. */
  async apply(pair: Pair, outcome: Outcome): Promise<Outcome> {
    if (outcome.status === 'same' || outcome.status === 'error') return outcome;
    const baseline = pair.expected ?? join(this.#root, pair.name);
    try {
      // The very bytes that are written are decoded, in case the file is still being saved.
      if (pair.actual)
        return {
          ...outcome,
          action: 'updated',
          warning: writeBaseline(baseline, await readShot(pair.actual)),
        };
      if (!this.#unneeded.has(pair)) return { ...outcome, action: 'kept' };
      await unlink(baseline).catch(
        (error) => error.code === 'ENOENT' || Promise.reject(fileError(baseline, error)),
      );
      return { ...outcome, action: 'deleted' };
    } catch (error) {
      return plainOutcome(pair.name, 'error', (error as Error).message);
    }
  }
}

/** The baselines that surely have no counterpart, and that no other input is, or leads through, by another name. */
function findUnneeded(
  { expected: root, actual, filters, masks }: Command,
  all: Pair[],
  chosen: Pair[],
): Pair[] {
  // That is what a test run leaves that has failed to start.
  if (filters.length === 0 && all.every((pair) => !pair.actual))
    throw new Error(`--prune would delete every baseline, as there is no PNG file in ${actual}`);
  const unread = all.filter(({ error }) => error).map(({ name }) => name);
  const isInDoubt = ({ name }: Pair): boolean =>
    unread.some((folder) => folder === './' || name.startsWith(folder));
  const missing = new Set(chosen.filter((pair) => pair.expected && !pair.actual && !isInDoubt(pair)));
  const others = all
    .filter((pair) => !missing.has(pair) && !pair.error)
    .flatMap(({ name, expected = join(root, name), actual = expected }) => [expected, actual]);
  const needed = new Set([...others, ...masks].flatMap((path) => [...linkChain(path), locate(path)]));
  return [...missing].filter(({ expected }) => !needed.has(linkChain(expected as string)[0]));
}
