import { readFile } from 'node:fs/promises';
import type { Pixels } from '@touchup/region';
import { wrongType } from '@touchup/region/internal';
import { fileError } from '../file-error.ts';
import { readChunks } from './chunks.ts';
import { decodePng } from './decode.ts';

/** Decodes any valid PNG to 8-bit RGBA, without gamma or colour profile. An error names the file and the cause. */
export async function readPng(source: string | URL | Uint8Array): Promise<Pixels> {
  const isPath = typeof source === 'string' || source instanceof URL;
  if (!isPath && !ArrayBuffer.isView(source)) throw wrongType('source', 'a path or bytes', source);
  try {
    const bytes = isPath
      ? await readFile(source)
      : Buffer.from(source.buffer, source.byteOffset, source.byteLength);
    return await decodePng(readChunks(bytes));
  } catch (error) {
    throw fileError(isPath ? source : 'PNG data', error);
  }
}
