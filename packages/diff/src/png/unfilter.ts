// Undoes PNG's row filters for 8-bit RGB and RGBA. A pixel is one word throughout, with red in its lowest byte.
import type { Size } from '../describe.ts';

const [NONE, SUB, UP, AVERAGE, PAETH] = [0, 1, 2, 3, 4];
const OPAQUE = 0xff000000 | 0;

/** Fills an RGBA image from the top. */
export class Unfilter {
  readonly image: Size & { data: Buffer };
  readonly #channels: number;
  /** The latest row, and at first a black one. */
  readonly #row: Buffer;
  /** The latest bytes that were written, from the start of row `#top`. */
  #bytes: Buffer = Buffer.alloc(0);
  #top = 0;
  /** The row that comes next. */
  #y = 0;
  readonly #twin?: Unfilter;
  /** Whether the latest row is as in the twin. */
  #isLikeTwin = true;

  /** A twin has the same image but for a few changes, and is one `write` ahead. What it has done is only copied. */
  constructor(image: Unfilter['image'], channels: number, twin?: Unfilter) {
    this.image = image;
    this.#channels = channels;
    this.#row = Buffer.alloc(image.width * 4, Uint8Array.of(0, 0, 0, channels === 3 ? 255 : 0));
    if (twin?.image.width === image.width && twin.#channels === channels) this.#twin = twin;
  }

  /** Takes the next inflated bytes. Each row is a filter's number and then its pixels. */
  write(piece: Buffer): void {
    const { data, width, height } = this.image;
    const length = 1 + width * this.#channels;
    const rest = this.#bytes.subarray((this.#y - this.#top) * length);
    const bytes = rest.length > 0 ? Buffer.concat([rest, piece]) : piece;
    [this.#bytes, this.#top] = [bytes, this.#y];
    const [input, row] = [bytes, this.#row].map(
      ({ buffer, byteOffset, length }) => new DataView(buffer, byteOffset, length),
    );
    for (let start = 0; start + length <= bytes.length && this.#y < height; start += length, this.#y++) {
      const twinRow = this.#twinRowFor(start, length);
      if (twinRow && this.#isLikeTwin) this.#row.set(twinRow);
      else {
        unfilterRow(input, start, this.#channels, row);
        this.#isLikeTwin = twinRow?.equals(this.#row) ?? false;
      }
      data.set(this.#row, this.#y * width * 4);
    }
  }

  /** The twin's pixels in the next row, if it has made them of the same bytes. */
  #twinRowFor(start: number, length: number): Buffer | undefined {
    const twin = this.#twin;
    if (!twin || this.#y < twin.#top || this.#y >= twin.#y) return undefined;
    const from = (this.#y - twin.#top) * length;
    if (this.#bytes.compare(twin.#bytes, from, from + length, start, start + length) !== 0) return undefined;
    return twin.image.data.subarray(this.#y * this.#row.length, (this.#y + 1) * this.#row.length);
  }
}

/** Turns the row above, which `row` holds, into the one whose filter is at `start`. */
function unfilterRow(input: DataView, start: number, channels: number, row: DataView): void {
  const filter = input.getUint8(start);
  if (filter > PAETH) throw new Error(`it has the unknown filter ${filter}`);
  const alpha = channels === 3 ? OPAQUE : 0;
  const end = start + 1 + (row.byteLength >> 2) * channels;
  for (let from = start + 1, to = 0, left = alpha, upLeft = alpha; from < end; from += channels, to += 4) {
    // The word of an RGB pixel begins with the byte before it, so that the last one ends with the data.
    const delta = channels === 3 ? input.getInt32(from - 1, true) >>> 8 : input.getInt32(from, true);
    if (delta === 0 && (filter === UP || (filter === PAETH && left === upLeft))) {
      // Most of a screenshot is as in the row above, which is already there.
      const more = (countZeros(input, from + channels, end) / channels) | 0;
      from += more * channels;
      to += more * 4;
      left = upLeft = row.getInt32(to, true);
      continue;
    }
    const up = row.getInt32(to, true);
    left = add(delta, predict(filter, left, up, upLeft)) | alpha;
    row.setInt32(to, left, true);
    upLeft = up;
  }
}

/** How many bytes from `start` on are 0, rounded down to two words. */
function countZeros(bytes: DataView, start: number, end: number): number {
  let at = start;
  while (at + 8 <= end && (bytes.getInt32(at, true) | bytes.getInt32(at + 4, true)) === 0) at += 8;
  return at - start;
}

function predict(filter: number, left: number, up: number, upLeft: number): number {
  if (filter === UP) return up;
  if (filter === SUB) return left;
  if (filter === NONE) return 0;
  if (filter === AVERAGE) return (left & up) + (((left ^ up) & 0xfefefefe) >>> 1);
  // Most of a screenshot is flat, where all four channels choose alike.
  if (up === upLeft) return left;
  if (left === upLeft) return up;
  let word = 0;
  for (let shift = 0; shift < 32; shift += 8)
    word |= paeth((left >> shift) & 255, (up >> shift) & 255, (upLeft >> shift) & 255) << shift;
  return word;
}

function paeth(left: number, up: number, upLeft: number): number {
  const [toLeft, toUp] = [Math.abs(up - upLeft), Math.abs(left - upLeft)];
  const toUpLeft = Math.abs(left + up - 2 * upLeft);
  if (toLeft <= toUp && toLeft <= toUpLeft) return left;
  return toUp <= toUpLeft ? up : upLeft;
}

/** Adds four pairs of bytes, with no carry from one to the next. */
function add(a: number, b: number): number {
  return ((a & 0x7f7f7f7f) + (b & 0x7f7f7f7f)) ^ ((a ^ b) & 0x80808080);
}
