/** Room for one picture after another. The system's handing out of fresh pages takes longer than decoding into them. */
export class PixelMemory {
  #bytes = Buffer.alloc(0);

  /** What an earlier call has returned may be overwritten. */
  take(length: number): Buffer {
    if (length > this.#bytes.length) this.#bytes = Buffer.allocUnsafeSlow(length);
    return this.#bytes.subarray(0, length);
  }
}
