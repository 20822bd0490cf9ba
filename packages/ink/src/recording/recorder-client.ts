import type { DisplayItem } from './display-item.ts';
import type { OpBuffer } from './op-buffer.ts';

/** Why a call cannot be recorded. */
export type Obstacle =
  /** It needs a path that the real context had before recording began. */
  | 'older path'
  /** The transform has more steps than an item can carry. */
  | 'long transform'
  /** The stack is about as deep as this browser lets it grow. */
  | 'deep stack'
  /** Answering would cost more than recording can save. */
  | 'costly'
  /** It draws an image that has to be used at once. */
  | 'urgent image'
  /** The member is a known one, which only the real context can run. */
  | 'native member'
  /** The member is not known, so it may hold state that a recorder does not have. */
  | 'unknown member';

/** What to draw in place of an image. */
export interface ImageRef {
  image: CanvasImageSource;
  /** Equal for images that look the same. */
  id: unknown;
}

/** What a recorder needs from whoever takes its items: the drop-in, or a measurer of drawing code. */
export interface RecorderClient {
  /** Whether a long transform may be replaced by its product, which moves shapes by a rounding error. */
  readonly mayRound: boolean;
  /** A call is about to use what the browser has said about the page. */
  syncWithPage(): void;
  /** Shows the item of a painting call. The next call overwrites it, so a client that wants it keeps a clone. */
  recorded(draft: DisplayItem): void;
  /** Undefined if the image cannot be recorded. */
  resolveImage(image: CanvasImageSource): ImageRef | undefined;
  /** Writes the segments of a path and returns undefined, or else returns an id for its shape. */
  describePath(path: Path2D, buffer: OpBuffer): unknown;
  /** Whether the stack may grow to this depth. */
  hasRoomAt(depth: number): boolean;
  /** `restore` has found nothing saved. */
  restoreBeyond(): void;
  reset(): void;
  /** Runs code of the library that needs the context's own methods. */
  natively<T>(work: () => T): T;
}
