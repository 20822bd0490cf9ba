// Where `toHaveScreenshot` keeps a baseline, and when it writes one. Playwright has no public way to ask for all of it.
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import type { TestInfo } from '@playwright/test';
import { wrongValue } from '@touchup/region/internal';
import { readShot, type Shot } from '../png/shot.ts';
import { writeBaseline } from '../write-baseline.ts';

/** A file's name, or the parts of its path. @inline */
export type BaselineName = string | readonly string[];

interface Internals extends TestInfo {
  /** It numbers the baselines that have no name. */
  _resolveSnapshotPaths(
    kind: 'screenshot',
    name: BaselineName | undefined,
    counting: 'updateSnapshotIndex',
    extension: '.png',
  ): { absoluteSnapshotPath: string; relativeOutputPath: string };
  _projectInternal: { ignoreSnapshots?: boolean; expect?: { toHaveScreenshot?: object } };
  _hasNonRetriableError: boolean;
}

/** `default` writes a missing baseline and fails. */
export type UpdateMode = 'all' | 'changed' | 'missing' | 'default' | 'none';

export class BaselineFile {
  readonly path: string;
  readonly #test: TestInfo;
  /** Of the attachments, without the extension. */
  readonly #stem: string;

  constructor(test: TestInfo, name: BaselineName | undefined) {
    if (name !== undefined && extname(String([name].flat().at(-1))) !== '.png')
      throw wrongValue('The name of a baseline', 'a file name that ends in .png', name);
    const paths = (test as Internals)._resolveSnapshotPaths(
      'screenshot',
      name,
      'updateSnapshotIndex',
      '.png',
    );
    this.#test = test;
    this.path = paths.absoluteSnapshotPath;
    this.#stem = paths.relativeOutputPath.slice(0, -'.png'.length);
  }

  read(): Promise<Shot | undefined> {
    return readShot(this.path).catch((error) =>
      error.cause.code === 'ENOENT' ? undefined : Promise.reject(error),
    );
  }

  write(shot: Shot): void {
    const warning = writeBaseline(this.path, shot);
    if (warning) console.warn(warning);
  }

  /** By these names, Playwright's report shows the pictures together. */
  async attach(
    pictures: Partial<Record<'expected' | 'previous' | 'actual' | 'diff', Uint8Array>>,
  ): Promise<void> {
    for (const [role, png] of Object.entries(pictures)) {
      const name = `${this.#stem}-${role}.png`;
      const path = this.#test.outputPath(name);
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, png);
      await this.#test.attach(name, { path, contentType: 'image/png' });
    }
  }
}

export function updateModeOf({ config: { updateSnapshots, version } }: TestInfo): UpdateMode {
  const [major, minor] = version.split('.').map(Number);
  // Until Playwright 1.64, the default was called `missing`.
  return updateSnapshots === 'missing' && major === 1 && minor < 64 ? 'default' : updateSnapshots;
}

export function ignoresSnapshots(test: TestInfo): boolean {
  return test.project.ignoreSnapshots ?? (test as Internals)._projectInternal.ignoreSnapshots;
}

/** Those of `toHaveScreenshot`. */
export function configuredOptions(test: TestInfo): object {
  return (test as Internals)._projectInternal.expect?.toHaveScreenshot ?? {};
}

/** A retry would pass against the baseline that the first try has written. */
export function forbidRetries(test: TestInfo): void {
  (test as Internals)._hasNonRetriableError = true;
}
