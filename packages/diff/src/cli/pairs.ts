import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { show } from '@touchup/region/internal';
import { fileError } from '../file-error.ts';

/** Two paths to compare, of which one may be absent, or else a folder that could not be read. */
export interface Pair {
  name: string;
  expected?: string;
  actual?: string;
  error?: string;
}

/** All that is compared. */
export interface Inputs {
  pairs: Pair[];
  /** The two that were given, and those within them. Empty for two files. */
  folders: string[];
}

/** macOS stores accents decomposed, and some tools write .PNG. */
const spelledAnyhow = (name: string): string => name.normalize('NFC').slice(0, -'.png'.length);

export async function findInputs(expected: string, actual: string): Promise<Inputs> {
  const isFolder = async (path: string): Promise<boolean> =>
    (await stat(path).catch((error) => Promise.reject(fileError(path, error)))).isDirectory();
  const [first, second] = [await isFolder(expected), await isFolder(actual)];
  if (first !== second)
    throw new Error(`${first ? expected : actual} is a folder, but ${first ? actual : expected} is a file`);
  if (!first) return { pairs: [{ name: basename(actual), expected, actual }], folders: [] };
  const inputs = await pairFolders(expected, actual);
  if (inputs.pairs.length === 0) throw new Error(`There is no PNG file in ${expected} or ${actual}`);
  return inputs;
}

export function filesOf(pairs: Pair[]): string[] {
  return pairs.flatMap(({ expected, actual }) => [expected ?? [], actual ?? []].flat());
}

/** A folder that could not be read stays, since it may hold what was asked for. */
export async function filterPairs(pairs: Pair[], globs: string[]): Promise<Pair[]> {
  if (globs.length === 0) return pairs;
  const { default: picomatch } = await import('picomatch');
  const names = pairs.map(({ name, error }) => (error ? '' : name.normalize('NFC')));
  const patterns = globs.map((glob) => {
    const pattern = picomatch.makeRe(glob.normalize('NFC'), { dot: true, flags: 's' });
    // A misspelt filter would pass whatever the pictures show.
    if (!names.some((name) => pattern.test(name)))
      throw new Error(`--filter ${show(glob)} matches no picture`);
    return pattern;
  });
  return pairs.filter(({ error }, i) => error || patterns.some((pattern) => pattern.test(names[i])));
}

/** The PNG files of two folders, matched by relative path and sorted by it. */
async function pairFolders(expectedRoot: string, actualRoot: string): Promise<Inputs> {
  const inputs: Inputs = { pairs: [], folders: [] };
  const { pairs } = inputs;
  const expectedNames = new Set(await listPngs(expectedRoot, inputs));
  const actualNames = new Set(await listPngs(actualRoot, inputs));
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
  pairs.sort((a, b) => (a.name < b.name ? -1 : 1));
  return inputs;
}

/** Adds the folders to `inputs`, and any trouble. Follows links, except one that leads back to a folder above it. */
async function listPngs(root: string, inputs: Inputs): Promise<string[]> {
  const names: string[] = [];
  async function walk(prefix: string, above: string[]): Promise<void> {
    const folder = join(root, prefix.slice(0, -1));
    try {
      const real = await realpath(folder);
      if (above.includes(real)) return;
      inputs.folders.push(folder);
      for (const entry of await readdir(folder, { withFileTypes: true })) {
        const target = entry.isSymbolicLink()
          ? await stat(join(folder, entry.name)).catch(() => undefined)
          : entry;
        // A name that begins with ._ holds macOS's metadata for another file.
        const isPng = /^(?!\._).*\.png$/is.test(entry.name);
        // A dangling link may have been a folder of pictures.
        if (target?.isDirectory() ?? !isPng) await walk(`${prefix}${entry.name}/`, [...above, real]);
        else if (isPng) names.push(prefix + entry.name);
      }
    } catch (error) {
      inputs.pairs.push({ name: prefix || './', error: fileError(folder, error).message });
    }
  }
  await walk('', []);
  return names;
}
