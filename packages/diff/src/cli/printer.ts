import { toText } from '../describe.ts';
import { describeTally, type Tally } from '../status.ts';
import type { Command } from './command.ts';
import { describeOutcome, type Outcome } from './outcome.ts';

/** File names may hold line breaks and terminal escapes. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** Prints each outcome as it comes, so that none is kept. */
export class Printer {
  readonly #command: Command;
  readonly #isFolder: boolean;
  readonly #total: number;
  #done = 0;
  readonly #actions = { updated: 0, deleted: 0, kept: 0 };

  constructor(command: Command, isFolder: boolean, total: number) {
    this.#command = command;
    this.#isFolder = isFolder;
    this.#total = total;
    this.#showProgress();
  }

  async print(outcome: Outcome): Promise<void> {
    this.clearProgress();
    if (outcome.action) this.#actions[outcome.action]++;
    const problem = outcome.error ?? outcome.warning;
    if (problem) console.error(`touchup: ${printable(problem)}`);
    await write(this.#isFolder ? this.#formatEntry(outcome) : this.#formatPair(outcome));
    this.#done++;
    this.#showProgress();
  }

  async finish(tally: Tally): Promise<void> {
    if (!this.#isFolder) return;
    const { json, update, prune } = this.#command;
    const { updated, deleted } = this.#actions;
    const actions = `${update ? `, ${updated} updated` : ''}${prune ? `, ${deleted} deleted` : ''}`;
    await write(json ? `\n],"summary":${JSON.stringify(tally)}}\n` : `${describeTally(tally)}${actions}\n`);
  }

  clearProgress(): void {
    this.#setStatusLine('');
  }

  #formatPair(outcome: Outcome): string {
    const { json, explain } = this.#command;
    if (outcome.error) return '';
    return `${json ? JSON.stringify(toJson(outcome)) : toText(describeOutcome(outcome, explain), 10)}\n`;
  }

  #formatEntry(outcome: Outcome): string {
    const { json, explain } = this.#command;
    const { name, status, error } = outcome;
    if (json) {
      const entry = JSON.stringify({ path: name, status, error, ...toJson(outcome) });
      return `${this.#done === 0 ? '{"files":[' : ','}\n${entry}`;
    }
    if (status === 'same' || error) return '';
    return `${printable(name)}: ${toText(describeOutcome(outcome, explain), explain ? 10 : 3)}\n`;
  }

  #showProgress(): void {
    if (this.#done < this.#total) this.#setStatusLine(`Comparing ${this.#done + 1} of ${this.#total}`);
  }

  #setStatusLine(text: string): void {
    // An entry of the JSON leaves its line open, and would be wiped with the status.
    const isLineOpen = this.#command.json && process.stdout.isTTY;
    if (this.#isFolder && process.stderr.isTTY && !isLineOpen) process.stderr.write(`\r\x1b[K${text}`);
  }
}

function toJson({ json, action }: Outcome): object {
  return action === 'updated' || action === 'deleted' ? { ...json, [action]: true } : { ...json };
}

/** Waits for a slow reader. */
async function write(text: string): Promise<void> {
  if (text) await new Promise((resolve) => process.stdout.write(text, resolve));
}
