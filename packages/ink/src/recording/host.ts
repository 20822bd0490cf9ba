import type { Call, Entry } from './entry.ts';
import type { Tape } from './tape.ts';

/** What to draw in place of an image. */
export interface Admission {
  image: CanvasImageSource;
  /** Equal for images that look the same. */
  id: unknown;
}

/** What a recorder needs from whoever takes its entries: the drop-in, or the ruler that measures ink. */
export interface Host {
  /** Whether a long transform may be replaced by its product, which moves shapes by a rounding error. */
  readonly mayRound: boolean;
  /** A call is about to use what the browser has said about the page. */
  wake(): void;
  /** Shows the entry of a painting call. The next call overwrites it, so a host that wants it keeps a twin. */
  recorded(draft: Entry): void;
  /** Whether the host has taken a rectangle as the start of a new picture, so that it needs no entry. */
  startsAfresh(call: Call, x: number, y: number, width: number, height: number): boolean;
  /** Undefined if the image cannot be recorded. */
  admit(image: CanvasImageSource): Admission | undefined;
  /** Writes the segments of a path and returns undefined, or else returns an id for its shape. */
  describePath(path: Path2D, tape: Tape): unknown;
  /** Whether the stack may grow to this depth. */
  hasRoomAt(depth: number): boolean;
  /** `restore` has found nothing saved. */
  restoreBeyond(): void;
  reset(): void;
  /** Runs code of the library that needs the context's own methods. */
  natively<T>(work: () => T): T;
}
