import { toText } from '../describe.ts';
import { describeTally, type Tally } from '../status.ts';
import type { Command } from './command.ts';
import { describeOutcome, type Outcome } from './outcome.ts';

/** File names may hold line breaks and terminal escapes. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** Prints each outcome as it comes, so that none is kept. */
export class Output {
  readonly #command: Command;
  readonly #isFolder: boolean;
  readonly #total: number;
  #done = 0;
  #updated = 0;

  constructor(command: Command, isFolder: boolean, total: number) {
    this.#command = command;
    this.#isFolder = isFolder;
    this.#total = total;
    this.#showProgress();
  }

  async print(outcome: Outcome): Promise<void> {
    this.clearProgress();
    if (outcome.isUpdated) this.#updated++;
    if (outcome.error) console.error(`touchup: ${printable(outcome.error)}`);
    await write(this.#isFolder ? this.#formatEntry(outcome) : this.#formatPair(outcome));
    this.#done++;
    this.#showProgress();
  }

  async finish(tally: Tally): Promise<void> {
    if (!this.#isFolder) return;
    const { json, update } = this.#command;
    const updated = update ? `, ${this.#updated} updated` : '';
    await write(json ? `\n],"summary":${JSON.stringify(tally)}}\n` : `${describeTally(tally)}${updated}\n`);
  }

  clearProgress(): void {
    this.#setStatusLine('');
  }

  #formatPair(outcome: Outcome): string {
    const { json, update } = this.#command;
    if (outcome.error) return '';
    if (json) return `${JSON.stringify({ ...outcome.json, updated: outcome.isUpdated })}\n`;
    return `${toText(describeOutcome(outcome, update), 10)}\n`;
  }

  #formatEntry(outcome: Outcome): string {
    const { json, update, settings } = this.#command;
    const { name, status, error, isUpdated } = outcome;
    if (json) {
      const entry = JSON.stringify({ path: name, status, error, ...outcome.json, updated: isUpdated });
      return `${this.#done === 0 ? '{"files":[' : ','}\n${entry}`;
    }
    if (status === 'same' || error) return '';
    return `${printable(name)}: ${toText(describeOutcome(outcome, update), settings.explain ? 10 : 3)}\n`;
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

/** Waits for a slow reader. */
async function write(text: string): Promise<void> {
  if (text) await new Promise((resolve) => process.stdout.write(text, resolve));
}
