// The structure of a PNG file, which can be checked without inflating it.
import { crc32 } from 'node:zlib';
import { checkPixelCount } from '@touchup/region/internal';

const SIGNATURE = '\x89PNG\r\n\x1a\n';
/** A chunk's length, type and checksum. */
const CHUNK_FRAME = 12;
/** By PNG colour type. */
const CHANNELS: Record<number, number | undefined> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const PALETTE = 3;
/** The chunks that decide the pixels, without those for gamma, colour profiles and animation. */
const PIXEL_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];

/** What else turns up under the name .png, by its first bytes. */
const IMPOSTORS: [RegExp, string][] = [
  [/^$/, 'the file is empty'],
  [/^\xff\xd8\xff/, 'it is a JPEG, not a PNG'],
  [/^GIF8/, 'it is a GIF, not a PNG'],
  [/^RIFF.{4}WEBP/s, 'it is a WebP image, not a PNG'],
  [/^version https:\/\/git-lfs/, 'it is a Git LFS pointer, not the image; run "git lfs pull"'],
  [/^\x89PNG(\n|\r\r)/, 'its line endings were converted, which corrupts a PNG'],
];

export interface Header {
  width: number;
  height: number;
  depth: number;
  colorType: number;
  bitsPerPixel: number;
  isInterlaced: boolean;
}

interface Chunk {
  type: string;
  body: Buffer;
  /** With its frame. */
  whole: Buffer;
}

export interface PngFile {
  header: Header;
  chunks: Chunk[];
  /** Up to the end of the last chunk. Some tools append bytes of their own. */
  bytes: Buffer;
}

/** Throws if the bytes are no PNG, or not all of one. */
export function readChunks(bytes: Buffer): PngFile {
  const start = bytes.toString('latin1', 0, 32);
  if (start === '' || !SIGNATURE.startsWith(start.slice(0, SIGNATURE.length))) {
    throw new Error(IMPOSTORS.find(([pattern]) => pattern.test(start))?.[1] ?? 'it is not a PNG');
  }
  let header: Header | undefined;
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE.length; at + CHUNK_FRAME <= bytes.length; ) {
    const type = bytes.toString('latin1', at + 4, at + 8);
    const end = at + CHUNK_FRAME + bytes.readUInt32BE(at);
    if (end > bytes.length) break;
    const body = bytes.subarray(at + 8, end - 4);
    header ??= readHeader(type, body);
    chunks.push({ type, body, whole: bytes.subarray(at, end) });
    if (type === 'IEND') return { header, chunks, bytes: bytes.subarray(0, end) };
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
  return { width, height, depth: body[8], colorType: body[9], bitsPerPixel, isInterlaced: body[12] === 1 };
}

/** Whether the file has the chunks that it needs, no others that a decoder must know, and right checksums. */
export function isIntact({ header, chunks }: PngFile): boolean {
  const has = (wanted: string): boolean => chunks.some(({ type }) => type === wanted);
  const isSound = ({ type, whole }: Chunk): boolean =>
    (PIXEL_CHUNKS.includes(type) || /^[a-z]/.test(type)) &&
    crc32(whole.subarray(4, -4)) === whole.readUInt32BE(whole.length - 4);
  const [compression, filter, interlace] = chunks[0].body.subarray(10);
  const isStandard = [1, 2, 4, 8, 16].includes(header.depth) && compression + filter === 0 && interlace <= 1;
  return isStandard && has('IDAT') && (header.colorType !== PALETTE || has('PLTE')) && chunks.every(isSound);
}

/** The file without what would make a browser show other pixels than those that were compared. */
export function withoutMetadata({ chunks }: PngFile): Buffer {
  const kept = chunks.filter(({ type }) => PIXEL_CHUNKS.includes(type)).map(({ whole }) => whole);
  return Buffer.concat([Buffer.from(SIGNATURE, 'latin1'), ...kept]);
}
