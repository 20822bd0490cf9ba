// Where a path really leads, also if there is nothing there yet.
import { readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

/** Linux gives up after this many, too. */
const MAX_LINKS = 40;

/** The file that writing to a path would replace or create. */
export function locate(path: string, budget = { links: MAX_LINKS }): string {
  return attempt(() => realpathSync.native(path)) ?? (linkChain(path, budget).at(-1) as string);
}

/** The entry in a folder that a path names, and then each that a link leads on to. */
export function linkChain(path: string, budget = { links: MAX_LINKS }): string[] {
  if (dirname(path) === path) return [path];
  const folder = locate(dirname(path), budget);
  const entry = join(folder, basename(path));
  const target = attempt(() => readlinkSync(entry));
  if (target === undefined || budget.links-- <= 0) return [entry];
  // `join` would take `link/..` away, where the system follows the link first.
  return [entry, ...linkChain(isAbsolute(target) ? target : folder + sep + target, budget)];
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
