import { count, describeClusters } from '../describe.ts';
import type { Outcome, Status } from '../outcome.ts';

export type Tally = Record<Status, number>;

/** File names may hold line breaks and terminal escapes. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

function describe({ status, expected, actual, comparison }: Outcome, mostClusters: number): string {
  if (!comparison || !expected || !actual) return status;
  const { pixels, clusters, sizeChanged } = comparison.diff;
  const size = sizeChanged
    ? `size ${expected.width}×${expected.height} to ${actual.width}×${actual.height}, `
    : '';
  if (status === 'changed') return `changed, ${size}${describeClusters(clusters, mostClusters)}`;
  return pixels > 0 ? `same, ${size}${count(pixels, 'pixel')} within --max-pixels` : 'same';
}

function diffAsJson({ comparison, isUpdated }: Outcome): object {
  const { pixels, clusters, sizeChanged } = comparison?.diff ?? {};
  return { pixels, clusters, sizeChanged, updated: isUpdated };
}

/** Prints each outcome as it comes, so that none is kept. */
export class Output {
  readonly #isJson: boolean;
  readonly #isFolder: boolean;
  readonly #isUpdating: boolean;
  #printed = 0;
  #updated = 0;

  constructor(isJson: boolean, isFolder: boolean, isUpdating: boolean) {
    this.#isUpdating = isUpdating;
    this.#isJson = isJson;
    this.#isFolder = isFolder;
  }

  progress(done: number, total: number): void {
    if (this.#isFolder) this.#status(`Comparing ${done + 1} of ${total}`);
  }

  async print(outcome: Outcome): Promise<void> {
    const { name, status, error } = outcome;
    this.#status('');
    if (outcome.isUpdated) this.#updated++;
    if (error) console.error(`touchup: ${printable(error)}`);
    if (!this.#isFolder) {
      if (!error)
        await write(`${this.#isJson ? JSON.stringify(diffAsJson(outcome)) : this.#describe(outcome, 10)}\n`);
    } else if (this.#isJson) {
      const entry = JSON.stringify({ path: name, status, error, ...diffAsJson(outcome) });
      await write(`${this.#printed++ === 0 ? '{"files":[' : ','}\n${entry}`);
    } else if (status !== 'same' && !error) {
      await write(`${printable(name)}: ${this.#describe(outcome, 3)}\n`);
    }
  }

  async finish(tally: Tally): Promise<void> {
    if (!this.#isFolder) return;
    const parts = Object.entries(tally).filter(([, number]) => number > 0);
    const summary = parts.map(([status, number]) =>
      status === 'error' ? count(number, status) : `${number} ${status}`,
    );
    if (this.#isUpdating) summary.push(`${this.#updated} updated`);
    await write(this.#isJson ? `\n],"summary":${JSON.stringify(tally)}}\n` : `${summary.join(', ')}\n`);
  }

  #describe(outcome: Outcome, mostClusters: number): string {
    const text = describe(outcome, mostClusters);
    if (outcome.isUpdated) return `updated, was ${text}`;
    return this.#isUpdating && outcome.status === 'missing' ? 'missing, and its baseline is kept' : text;
  }

  #status(text: string): void {
    if (this.#isFolder && process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
  }
}

/** Waits for a slow reader. */
function write(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(text, () => resolve()));
}
