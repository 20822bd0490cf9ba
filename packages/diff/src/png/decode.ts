import { createInflate } from 'node:zlib';
import type { Pixels } from '@touchup/region';
import { PNG } from 'pngjs';
import { isIntact, type PngFile } from './chunks.ts';
import { PixelMemory } from './memory.ts';
import { Unfilter } from './unfilter.ts';

/** About this many bytes are inflated at a time, and unfiltered while they are in the cache. */
const PIECE_LENGTH = 2 ** 20;

/** What browsers write is decoded here, in a fraction of pngjs's time. pngjs takes all the other kinds. */
export class Decoder {
  readonly #file: PngFile;
  readonly #pieces: AsyncGenerator<Buffer>;
  readonly unfilter?: Unfilter;

  /** A `twin` that takes each step just before this one saves it the rows that both files have. */
  constructor(file: PngFile, memory: PixelMemory, twin?: Decoder) {
    const { width, height, depth, bitsPerPixel, isInterlaced } = file.header;
    const isTrueColor = depth === 8 && bitsPerPixel >= 24 && !file.chunks.some(({ type }) => type === 'tRNS');
    this.#file = file;
    this.#pieces = inflateRows(file);
    if (!isTrueColor || isInterlaced || !isIntact(file)) return;
    const image = { data: memory.take(width * height * 4), width, height };
    this.unfilter = new Unfilter(image, bitsPerPixel / 8, twin?.unfilter);
  }

  /** Decodes the next piece. After the last, it gives the image. */
  async step(): Promise<Pixels | undefined> {
    try {
      // Also for pngjs, which fills in missing rows without a word, and inflates interlaced data without a bound.
      const { done, value } = await this.#pieces.next();
      if (!done) return void this.unfilter?.write(value);
      const { width, height } = this.#file.header;
      return this.unfilter?.image ?? { data: PNG.sync.read(this.#file.bytes).data, width, height };
    } catch (cause) {
      const { message } = cause as Error;
      // pngjs reports a bad checksum or chunk as leftover content.
      const reason = /content at end|read requests/.test(message) ? '' : ` (${message})`;
      throw new Error(`the PNG is corrupt${reason}`, { cause });
    }
  }
}

export async function decodePng(file: PngFile, memory = new PixelMemory()): Promise<Pixels> {
  const decoder = new Decoder(file, memory);
  let image: Pixels | undefined;
  while (!image) image = await decoder.step();
  return image;
}

/** Throws unless there is as much data as the header promises. */
async function* inflateRows({ header, chunks }: PngFile): AsyncGenerator<Buffer> {
  const { width, height, bitsPerPixel, isInterlaced } = header;
  const rowLength = 1 + Math.ceil((width * bitsPerPixel) / 8);
  const least = height * rowLength;
  // Interlacing splits rows, and each part has a filter byte and padding of its own.
  const most = (isInterlaced ? least + 4 * (height + 8) : least) + 1024;
  const compressed = Buffer.concat(chunks.filter(({ type }) => type === 'IDAT').map(({ body }) => body));
  const chunkSize = Math.min(most, rowLength * Math.ceil(PIECE_LENGTH / rowLength));
  let length = 0;
  for await (const piece of createInflate({ chunkSize }).end(compressed)) {
    length += piece.length;
    if (length > most) throw new Error('it has too many pixels');
    yield piece;
  }
  if (length < least) throw new Error('it has too few pixels');
}
