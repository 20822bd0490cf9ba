import { mkdir, realpath, stat, writeFile } from 'node:fs/promises';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileError } from '../file-error.ts';
import { type Command, OUTPUT_FLAGS } from './command.ts';

export async function areFolders(expected: string, actual: string): Promise<boolean> {
  const isFolder = async (path: string): Promise<boolean> =>
    (await stat(path).catch((error) => Promise.reject(fileError(path, error)))).isDirectory();
  const [first, second] = [await isFolder(expected), await isFolder(actual)];
  if (first !== second)
    throw new Error(`${first ? expected : actual} is a folder, but ${first ? actual : expected} is a file`);
  return first;
}

/** Output must not replace an input or other output, and pictures must not be taken for input next time. */
export async function checkOutputs(command: Command): Promise<void> {
  const inputs = [command.expected, command.actual];
  const taken = [...inputs];
  for (const flag of OUTPUT_FLAGS) {
    const output = command[flag];
    if (output === undefined) continue;
    for (const other of taken) {
      const path = relative(await locate(other), await locate(output));
      const isInside = flag === 'out' && path.split(sep)[0] !== '..' && path !== resolve(path);
      if (path === '' || isInside)
        throw new Error(`--${flag} ${output} would write ${path === '' ? 'over' : 'into'} ${other}`);
    }
    taken.push(output);
  }
}

function locate(path: string): Promise<string> {
  return realpath(path).catch(() => resolve(path));
}

export async function save(
  path: string,
  content: string | Uint8Array | AsyncIterable<string>,
): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, content);
  } catch (error) {
    throw fileError(path, error);
  }
}
