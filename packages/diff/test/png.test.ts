import { crc32, deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { seededRandom } from '../../region/test/model.ts';
import { readPng } from '../src/index.ts';
import { readChunks } from '../src/png/chunks.ts';
import { Decoder } from '../src/png/decode.ts';
import { PixelMemory } from '../src/png/memory.ts';
import { filled, painted, toPng } from './images.ts';
import { pictureOf } from './pages.ts';

const picture = painted(filled(9, 7), [[2, 1, 4, 3]], [85, 85, 85, 255]);
const clean = toPng(picture);

function chunk(type, body) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), Buffer.from(body), Buffer.alloc(4)]);
  bytes.writeUInt32BE(body.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

function handMade({ width, height, depth = 8, colorType = 0, interlace = 0 }, rows, ...extras) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, colorType, 0, 0, interlace]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const data = chunk('IDAT', deflateSync(Buffer.from(rows)));
  return Buffer.concat([clean.subarray(0, 8), chunk('IHDR', header), ...extras, data, chunk('IEND', [])]);
}

test.each([
  ['plain', clean],
  ['without alpha', toPng(picture, { colorType: 2 })],
  ['in grey', toPng(picture, { colorType: 0 })],
  ['with trailing bytes', Buffer.concat([clean, Buffer.from('\n\0signed')])],
  ['with a private chunk', Buffer.concat([clean.subarray(0, 33), chunk('prVt', [1]), clean.subarray(33)])],
  ['as a view', new Uint8Array([0, ...clean]).subarray(1)],
])('a picture saved %s has the same pixels', async (_, bytes) => {
  expect(await readPng(bytes)).toEqual(picture);
});

test.each([0, 1, 2, 3, 4, -1])('rows under filter %i have the pixels that were saved', async (filterType) => {
  const random = seededRandom(filterType);
  for (const colorType of [2, 6]) {
    for (const width of [1, 2, 37]) {
      // Few levels make the ties that the Paeth filter has to break.
      const level = (_, at) =>
        colorType === 2 && at % 4 === 3 ? 255 : [0, 1, 128, 255, random() * 256][Math.floor(random() * 5)];
      const image = { width, height: 23, data: Buffer.alloc(width * 23 * 4).map(level) };
      const blocks = painted(
        image,
        [
          [0, 0, 20, 9],
          [9, 12, 28, 9],
        ],
        [0, 0, 0, colorType === 2 ? 255 : 0],
      );
      for (const each of [image, blocks])
        expect(await readPng(toPng({ ...each }, { colorType, filterType }))).toEqual(each);
    }
  }
});

test('palettes, 16 bits and interlacing become 8-bit RGBA', async () => {
  const size = { width: 2, height: 1 };
  const palette = [chunk('PLTE', [1, 2, 3, 4, 5, 6]), chunk('tRNS', [255, 128])];
  const bytesOf = async (...args) => [...(await readPng(handMade(...args))).data];
  expect(await bytesOf({ ...size, depth: 1, colorType: 3 }, [0, 0x40], ...palette)).toEqual([
    1, 2, 3, 255, 4, 5, 6, 128,
  ]);
  expect(await bytesOf({ ...size, depth: 16 }, [0, 7, 7, 9, 9])).toEqual([7, 7, 7, 255, 9, 9, 9, 255]);
  expect(await bytesOf({ ...size, interlace: 1 }, [0, 7, 0, 9])).toEqual([7, 7, 7, 255, 9, 9, 9, 255]);
});

test.each([
  ['the file is empty', Buffer.alloc(0)],
  ['it is a JPEG', Buffer.from([0xff, 0xd8, 0xff, 0xe0, 0, 16])],
  ['it is a Git LFS pointer', Buffer.from('version https://git-lfs.github.com/spec/v1\noid sha256:00')],
  ['it is not a PNG', Buffer.from('<html>')],
  ['is corrupt', Buffer.from(clean).fill(0, clean.length - 16, clean.length - 12)],
  ['too few pixels', handMade({ width: 2, height: 2 }, [0, 1, 2])],
  ['is corrupt', handMade({ width: 2, height: 2, interlace: 1 }, Buffer.alloc(1e6))],
  ['100000×100000 bitmap is over the limit', handMade({ width: 1e5, height: 1e5 }, [0])],
])('a refusal says that %s', async (cause, bytes) => {
  await expect(readPng(bytes)).rejects.toThrow(cause);
});

test('a file cut at any byte is called truncated', async () => {
  for (let length = 1; length < clean.length; length++)
    await expect(readPng(clean.subarray(0, length))).rejects.toThrow(`truncated after ${length} bytes`);
});

test('an error names the path', async () => {
  await expect(readPng('no/such.png')).rejects.toThrow('no/such.png: no such file or folder');
  await expect(readPng(7)).rejects.toThrow('source must be a path or bytes, got 7');
});

test.each([0, 1, 2, 3, 4])(
  'with filter %i, a file that is decoded beside a similar one has its own pixels',
  async (filterType) => {
    const random = seededRandom(filterType);
    const first = pictureOf(700, 900, () => [random() * 256, random() * 256, 7, 255]);
    const edited = painted(first, [
      [0, 0, 9, 1],
      [300, 370, 40, 9],
      [690, 899, 10, 1],
    ]);
    // From the second row on, this one has the same filtered bytes for other pixels.
    const lighter = { ...first, data: first.data.map((level, i) => (i % 4 === 2 ? 9 : level)) };
    for (const second of [
      edited,
      lighter,
      { ...first, height: 500, data: first.data.subarray(0, 700 * 500 * 4) },
    ]) {
      const [one, other] = [first, second].map((image) =>
        readChunks(toPng(image, { filterType, deflateLevel: 0 })),
      );
      const twin = new Decoder(one, new PixelMemory());
      const decoder = new Decoder(other, new PixelMemory(), twin);
      let image = null;
      while (!image) [, image] = [await twin.step(), await decoder.step()];
      expect(image.data.equals(second.data)).toBe(true);
    }
  },
);
