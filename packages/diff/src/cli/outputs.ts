// The files that the command writes. None may land on an input, in an input folder or on another, by any name.
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileError } from '../file-error.ts';
import { locate } from '../links.ts';
import { type Command, OUTPUT_FLAGS } from './command.ts';
import { filesOf, type Inputs, type Pair } from './pairs.ts';

interface Output {
  flag: string;
  path: string;
}

/** `chosen` are the pairs that will be compared. Throws before anything is written. */
export function checkOutputs(command: Command, { pairs, folders }: Inputs, chosen: Pair[]): void {
  if (OUTPUT_FLAGS.every((flag) => command[flag] === undefined)) return;
  const taken = new Map<string, string>();
  const take = (path: string, name = path): void => {
    for (const key of keysOf(locate(path))) if (!taken.has(key)) taken.set(key, name);
  };
  function refuseIfTaken({ flag, path }: Output, real: string, how: string): void {
    const other = keysOf(real)
      .map((key) => taken.get(key))
      .find(Boolean);
    if (other) throw new Error(`--${flag} ${path} would write ${how} ${other}`);
  }

  for (const path of [...folders, ...filesOf(pairs), ...command.masks]) take(path);
  const outputs = listOutputs(command, folders.length > 0, chosen);
  for (const output of outputs) {
    refuseIfTaken(output, locate(output.path), 'over');
    // With a slash it is the folder for the pictures, in which the other outputs may lie.
    if (!output.path.endsWith('/')) take(output.path, `${output.path}, which is for --${output.flag}`);
  }
  for (const output of outputs) {
    const above = foldersAbove(locate(output.path));
    for (const folder of above) refuseIfTaken(output, folder, 'into');
    checkWritable(output.path, above);
  }
}

function listOutputs(command: Command, isFolder: boolean, pairs: Pair[]): Output[] {
  return OUTPUT_FLAGS.flatMap((flag) => {
    const path = command[flag];
    if (path === undefined) return [];
    if (flag !== 'out' || !isFolder) {
      if (path.endsWith('/')) throw fileError(path, { code: 'EISDIR' });
      return [{ flag, path }];
    }
    const pictures = pairs
      .filter(({ expected, actual }) => expected && actual)
      .map(({ name }) => join(path, name));
    return [path.replace(/\/?$/, '/'), ...pictures].map((path) => ({ flag, path }));
  });
}

/** A real path, and the number of its file, which hard links and other spellings share. */
function keysOf(real: string): string[] {
  if (!existsSync(real)) return [real];
  const { dev, ino } = statSync(real, { bigint: true });
  // Some network drives give no numbers.
  return ino === 0n ? [real] : [real, `${dev}:${ino}`];
}

/** The nearest comes first. */
function foldersAbove(path: string): string[] {
  return dirname(path) === path ? [] : [dirname(path), ...foldersAbove(dirname(path))];
}

/** What is not there yet will be made in the nearest folder that is. */
function checkWritable(path: string, above: string[]): void {
  const nearest = [path.replace(/(?<=.)\/$/, ''), ...above].find(existsSync) as string;
  const isFolder = statSync(nearest).isDirectory();
  if (isFolder && nearest === path) throw fileError(path, { code: 'EISDIR' });
  if (!isFolder && nearest !== path) throw new Error(`${nearest}: it is a file, not a folder`);
  try {
    // This throws for a loop of links, and for a name that is too long.
    statSync(path, { throwIfNoEntry: false });
    accessSync(nearest, constants.W_OK);
  } catch (error) {
    throw fileError(path, error);
  }
}

export async function save(
  path: string,
  content: string | Uint8Array | AsyncIterable<string>,
): Promise<void> {
  try {
    await mkdir(dirname(locate(path)), { recursive: true });
    await writeFile(path, content);
  } catch (error) {
    throw fileError(path, error);
  }
}
