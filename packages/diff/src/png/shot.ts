import { readFile, stat } from 'node:fs/promises';
import type { Pixels } from '@touchup/region';
import { wrongType } from '@touchup/region/internal';
import { fileError } from '../file-error.ts';
import { readChunks } from './chunks.ts';
import { decodePng } from './decode.ts';

/** A picture, as a file and decoded. */
export interface Shot {
  png: Buffer;
  image: Pixels;
}

/** An error names the file and the cause. */
export async function readShot(source: string | URL | Uint8Array): Promise<Shot> {
  const isPath = typeof source === 'string' || source instanceof URL;
  if (!isPath && !ArrayBuffer.isView(source)) throw wrongType('source', 'a path or bytes', source);
  try {
    const png = isPath
      ? await readBytes(source)
      : Buffer.from(source.buffer, source.byteOffset, source.byteLength);
    return { png, image: await decodePng(readChunks(png)) };
  } catch (error) {
    throw fileError(isPath ? source : 'PNG data', error);
  }
}

/** A named pipe among the pictures would never be written to. One from a shell, as with `<(git show …)`, is no .png. */
export async function readBytes(path: string | URL): Promise<Buffer> {
  const stats = await stat(path);
  if (!stats.isFile() && !stats.isDirectory() && /\.png$/i.test(String(path)))
    throw new Error('it is a pipe or a device, not a file');
  return readFile(path);
}
