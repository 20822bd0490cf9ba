// Where `toHaveScreenshot` keeps a baseline, and when it writes one. Playwright has no public way to ask for all of it.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import type { TestInfo } from '@playwright/test';
import { wrongValue } from '@touchup/region/internal';
import { fileError } from '../file-error.ts';

/** A file's name, or the parts of its path. @inline */
export type BaselineName = string | readonly string[];

interface Internals {
  /** It numbers the baselines that have no name. */
  _resolveSnapshotPaths?(
    kind: 'screenshot',
    name: BaselineName | undefined,
    counting: 'updateSnapshotIndex',
    extension: '.png',
  ): { absoluteSnapshotPath: string; relativeOutputPath: string };
  _projectInternal?: { ignoreSnapshots?: boolean; expect?: { toHaveScreenshot?: Record<string, unknown> } };
}

/** `default` writes a missing baseline and fails. */
export type UpdateMode = 'all' | 'changed' | 'missing' | 'default' | 'none';

/** The settings of `toHaveScreenshot` that decide what a screenshot shows. */
const SHARED_SETTINGS = ['animations', 'caret', 'scale', 'stylePath'];

export class BaselineFile {
  readonly path: string;
  readonly #test: TestInfo;
  /** Of the attachments, without the extension. */
  readonly #stem: string;

  constructor(test: TestInfo, name: BaselineName | undefined) {
    const parts = name === undefined ? [] : [name].flat();
    if (name !== undefined && extname(String(parts.at(-1))) !== '.png')
      throw wrongValue('The name of a baseline', 'a file name that ends in .png', name);
    const paths = (test as Internals)._resolveSnapshotPaths?.(
      'screenshot',
      name,
      'updateSnapshotIndex',
      '.png',
    );
    if (!paths && name === undefined)
      throw new Error(`Under Playwright ${test.config.version}, toMatchBaseline needs a name`);
    this.#test = test;
    this.path = paths?.absoluteSnapshotPath ?? test.snapshotPath(...parts);
    this.#stem = (paths?.relativeOutputPath ?? parts.join('/')).slice(0, -'.png'.length);
  }

  async read(): Promise<Buffer | undefined> {
    return readFile(this.path).catch((error) =>
      error.code === 'ENOENT' ? undefined : Promise.reject(fileError(this.path, error)),
    );
  }

  write(png: Uint8Array): Promise<void> {
    return save(this.path, png);
  }

  /** By these names, Playwright's report shows the pictures together. */
  async attach(
    pictures: Partial<Record<'expected' | 'previous' | 'actual' | 'diff', Uint8Array>>,
  ): Promise<void> {
    for (const [role, png] of Object.entries(pictures)) {
      const name = `${this.#stem}-${role}.png`;
      const path = this.#test.outputPath(name);
      await save(path, png);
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
  return test.project.ignoreSnapshots ?? (test as Internals)._projectInternal?.ignoreSnapshots;
}

export function configuredSettings(test: TestInfo): object {
  const settings = (test as Internals)._projectInternal?.expect?.toHaveScreenshot ?? {};
  return Object.fromEntries(Object.entries(settings).filter(([name]) => SHARED_SETTINGS.includes(name)));
}

async function save(path: string, png: Uint8Array): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, png);
}
