import { createHash, randomUUID } from 'node:crypto';
import { type FileHandle, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileError } from '../file-error.ts';

/** Keeps bytes on disk until they are needed, and equal ones only once. */
export class Spool {
  readonly #file: FileHandle;
  readonly #path: string;
  /** Where each item begins, and then where the last one ends. */
  readonly #offsets = [0];
  readonly #byHash = new Map<string, number>();

  static async open(): Promise<Spool> {
    const path = join(tmpdir(), `touchup-${randomUUID()}`);
    const file = await open(path, 'ax+', 0o600).catch((error) => Promise.reject(fileError(path, error)));
    // Without a name it is gone however the process ends.
    await rm(path);
    return new Spool(file, path);
  }

  private constructor(file: FileHandle, path: string) {
    this.#file = file;
    this.#path = path;
  }

  /** Returns the number to read them by. */
  async add(bytes: Uint8Array): Promise<number> {
    const hash = createHash('sha256').update(bytes).digest('base64');
    const known = this.#byHash.get(hash);
    if (known !== undefined) return known;
    await this.#file.appendFile(bytes).catch((error) => Promise.reject(fileError(this.#path, error)));
    const id = this.#byHash.size;
    this.#offsets.push(this.#offsets[id] + bytes.length);
    this.#byHash.set(hash, id);
    return id;
  }

  /** Of all that it holds. */
  get digest(): string {
    return createHash('sha256')
      .update([...this.#byHash.keys()].join())
      .digest('base64');
  }

  async read(id: number): Promise<Buffer> {
    const bytes = Buffer.alloc(this.#offsets[id + 1] - this.#offsets[id]);
    await this.#file.read(bytes, 0, bytes.length, this.#offsets[id]);
    return bytes;
  }

  close(): Promise<void> {
    return this.#file.close();
  }
}
