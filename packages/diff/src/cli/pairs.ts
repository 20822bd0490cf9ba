import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { fileError } from '../file-error.ts';

/** Two paths to compare, of which one may be absent, or else a folder that could not be read. */
export interface Pair {
  name: string;
  expected?: string;
  actual?: string;
  error?: string;
}

/** macOS stores accents decomposed, and some tools write .PNG. */
const spelledAnyhow = (name: string): string => name.normalize('NFC').slice(0, -'.png'.length);

/** The PNG files of two folders, matched by relative path and sorted by it. */
export async function pairFolders(expectedRoot: string, actualRoot: string): Promise<Pair[]> {
  const pairs: Pair[] = [];
  const onError = (name: string, error: Error): void => void pairs.push({ name, error: error.message });
  const expectedNames = new Set(await listPngs(expectedRoot, onError));
  const actualNames = new Set(await listPngs(actualRoot, onError));
  const unmatched = new Map(
    [...actualNames].filter((name) => !expectedNames.has(name)).map((name) => [spelledAnyhow(name), name]),
  );
  for (const name of expectedNames) {
    const other = actualNames.has(name) ? name : unmatched.get(spelledAnyhow(name));
    const isMatched = other !== undefined && actualNames.delete(other);
    pairs.push({
      name,
      expected: join(expectedRoot, name),
      actual: isMatched ? join(actualRoot, other) : undefined,
    });
  }
  for (const name of actualNames) pairs.push({ name, actual: join(actualRoot, name) });
  return pairs.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Follows links, except one that leads back to a folder above it. */
async function listPngs(root: string, onError: (name: string, error: Error) => void): Promise<string[]> {
  const names: string[] = [];
  async function walk(prefix: string, above: string[]): Promise<void> {
    const folder = join(root, prefix);
    try {
      const real = await realpath(folder);
      if (above.includes(real)) return;
      for (const entry of await readdir(folder, { withFileTypes: true })) {
        const target = entry.isSymbolicLink()
          ? await stat(join(folder, entry.name)).catch(() => entry)
          : entry;
        if (target.isDirectory()) await walk(`${prefix}${entry.name}/`, [...above, real]);
        // A name that begins with ._ holds macOS's metadata for another file.
        else if (/^(?!\._).*\.png$/is.test(entry.name)) names.push(prefix + entry.name);
      }
    } catch (error) {
      onError(prefix || '.', fileError(folder, error));
    }
  }
  await walk('', []);
  return names;
}
