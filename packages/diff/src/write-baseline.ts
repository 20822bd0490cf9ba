import { randomUUID } from 'node:crypto';
import { chmodSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { toBitmap } from './bitmap.ts';
import { fileError } from './file-error.ts';
import { locate } from './links.ts';
import type { Shot } from './png/shot.ts';

/**
 * At any moment the baseline is wholly the old one or wholly the new. It is synchronous, so that no listener of a signal
 * can end the process while the temporary file is there. Returns a warning if the picture is blank.
 */
export function writeBaseline(path: string, { png, image }: Shot): string | undefined {
  try {
    // A link stays, and what it leads to is replaced.
    replaceFile(locate(path), png);
  } catch (error) {
    throw fileError(path, error);
  }
  const { words } = toBitmap(image);
  if (words.some((word) => word !== words[0])) return undefined;
  return `The baseline ${path} is one flat colour. If its screenshot has failed, no change will ever show in it.`;
}

function replaceFile(path: string, bytes: Uint8Array): void {
  const temporary = join(dirname(path), `.touchup-${randomUUID()}.tmp`);
  const old = statSync(path, { throwIfNoEntry: false });
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(temporary, bytes, { flag: 'wx', flush: true });
    if (old) chmodSync(temporary, old.mode);
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}
