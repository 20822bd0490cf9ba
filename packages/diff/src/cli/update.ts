import { randomUUID } from 'node:crypto';
import { chmod, mkdir, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { fileError } from '../file-error.ts';
import { readPng } from '../png/read.ts';

/** Copies a picture over its baseline, which at any moment is wholly the old one or wholly the new. */
export async function accept(source: string, baseline: string): Promise<void> {
  // The very bytes that are written are checked, in case the file is still being saved.
  const bytes = await readFile(source).catch((error) => Promise.reject(fileError(source, error)));
  await readPng(bytes).catch(({ cause }) => Promise.reject(fileError(source, cause)));
  // A link stays, and what it leads to is replaced.
  const target = await realpath(baseline).catch(() => baseline);
  const temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${randomUUID()}.tmp`);
  try {
    await mkdir(dirname(target), { recursive: true });
    const file = await open(temporary, 'wx');
    await file
      .writeFile(bytes)
      .then(() => file.sync())
      .finally(() => file.close());
    const old = await stat(target).catch(() => undefined);
    if (old) await chmod(temporary, old.mode);
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {});
    throw fileError(baseline, error);
  }
}
