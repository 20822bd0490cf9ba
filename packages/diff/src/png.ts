import { readFile } from 'node:fs/promises';
import { inflateSync } from 'node:zlib';
import type { Pixels } from '@touchup/region';
import { checkPixelCount, wrongType } from '@touchup/region/internal';
import { PNG } from 'pngjs';

const SIGNATURE = '\x89PNG\r\n\x1a\n';
/** A chunk's length, type and checksum. */
const CHUNK_FRAME = 12;
/** By PNG colour type. */
const CHANNELS: Record<number, number | undefined> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };

/** What else turns up under the name .png, by its first bytes. */
const IMPOSTORS: [RegExp, string][] = [
  [/^$/, 'the file is empty'],
  [/^\xff\xd8\xff/, 'it is a JPEG, not a PNG'],
  [/^GIF8/, 'it is a GIF, not a PNG'],
  [/^RIFF.{4}WEBP/s, 'it is a WebP image, not a PNG'],
  [/^version https:\/\/git-lfs/, 'it is a Git LFS pointer, not the image; run "git lfs pull"'],
  [/^\x89PNG(\n|\r\r)/, 'its line endings were converted, which corrupts a PNG'],
];

const SYSTEM_ERRORS: Record<string, string | undefined> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission denied',
};

/** An error of one line that names the file and the cause. */
export function fileError(name: string | URL, cause: unknown): Error {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new Error(`${name}: ${SYSTEM_ERRORS[code] ?? message}`, { cause });
}

/** Decodes any valid PNG to 8-bit RGBA, without gamma or colour profile. An error names the file and the cause. */
export async function readPng(source: string | URL | Uint8Array): Promise<Pixels> {
  const isPath = typeof source === 'string' || source instanceof URL;
  if (!isPath && !ArrayBuffer.isView(source)) throw wrongType('source', 'a path or bytes', source);
  try {
    return decode(
      isPath ? await readFile(source) : Buffer.from(source.buffer, source.byteOffset, source.byteLength),
    );
  } catch (error) {
    throw fileError(isPath ? source : 'PNG data', error);
  }
}

/** @internal Its type would make users' programs need Node's. */
export function encodePng({ data, width, height }: Pixels): Buffer {
  const image = { width, height, data: Buffer.from(data.buffer, data.byteOffset, data.byteLength) };
  // One fixed filter takes a fraction of the time of trying all five on each row.
  return PNG.sync.write(image as PNG, { filterType: 2, deflateLevel: 6, deflateStrategy: 0 });
}

function decode(bytes: Buffer): Pixels {
  const start = bytes.toString('latin1', 0, 32);
  if (start === '' || !SIGNATURE.startsWith(start.slice(0, SIGNATURE.length))) {
    throw new Error(IMPOSTORS.find(([pattern]) => pattern.test(start))?.[1] ?? 'it is not a PNG');
  }
  const { header, compressed, end } = readChunks(bytes);
  try {
    checkPixelData(header, compressed);
    const { data, width, height } = PNG.sync.read(bytes.subarray(0, end));
    return { data, width, height };
  } catch (cause) {
    const { message } = cause as Error;
    // pngjs reports a bad checksum or chunk as leftover content.
    throw new Error(
      `the PNG is corrupt${/content at end|read requests/.test(message) ? '' : ` (${message})`}`,
      { cause },
    );
  }
}

interface Header {
  width: number;
  height: number;
  bitsPerPixel: number;
  isInterlaced: boolean;
}

/** Walks the chunks up to the last one. Some tools append bytes of their own after it. */
function readChunks(bytes: Buffer): { header: Header; compressed: Buffer[]; end: number } {
  let header: Header | undefined;
  const compressed: Buffer[] = [];
  for (let at = SIGNATURE.length; at + CHUNK_FRAME <= bytes.length; ) {
    const type = bytes.toString('latin1', at + 4, at + 8);
    const end = at + CHUNK_FRAME + bytes.readUInt32BE(at);
    if (end > bytes.length) break;
    const body = bytes.subarray(at + 8, end - 4);
    header ??= readHeader(type, body);
    if (type === 'IDAT') compressed.push(body);
    if (type === 'IEND') return { header, compressed, end };
    at = end;
  }
  throw new Error(`the PNG is truncated after ${bytes.length} bytes`);
}

function readHeader(type: string, body: Buffer): Header {
  if (type === 'CgBI') throw new Error("it is in Apple's CgBI variant, not a standard PNG");
  if (type !== 'IHDR' || body.length !== 13) throw new Error('the PNG is corrupt (it has no header)');
  const width = body.readUInt32BE(0);
  const height = body.readUInt32BE(4);
  checkPixelCount(width, height);
  const bitsPerPixel = Math.min(body[8], 16) * (CHANNELS[body[9]] ?? 0);
  if (width * height * bitsPerPixel === 0) throw new Error('the PNG is corrupt (its header is invalid)');
  return { width, height, bitsPerPixel, isInterlaced: body[12] === 1 };
}

/** pngjs fills in missing rows without a word, and inflates interlaced data without a bound. */
function checkPixelData({ width, height, bitsPerPixel, isInterlaced }: Header, compressed: Buffer[]): void {
  const least = height * (1 + Math.ceil((width * bitsPerPixel) / 8));
  // Interlacing splits rows, and each part has a filter byte and padding of its own.
  const most = isInterlaced ? least + 4 * (height + 8) : least;
  const { length } = inflateSync(Buffer.concat(compressed), { maxOutputLength: most + 1024 });
  if (length < least) throw new Error('it has too few pixels');
}
