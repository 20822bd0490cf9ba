const MAX_SPARE = 2 ** 26;

/** Room for one picture after another. The system's handing out of fresh pages takes longer than decoding into them. */
export class PixelMemory {
  #bytes = Buffer.alloc(0);

  /** What an earlier call has returned may be overwritten. */
  take(length: number): Buffer {
    // Pages cost nothing until they are written, so there is room for the next picture to be larger.
    if (length > this.#bytes.length)
      this.#bytes = Buffer.allocUnsafeSlow(Math.max(length, Math.min(4 * length, MAX_SPARE)));
    return this.#bytes.subarray(0, length);
  }
}
