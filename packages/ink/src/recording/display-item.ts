import type { Drawing } from '@touchup/paint/internal';
import { type Box, EVERYWHERE } from '@touchup/region/internal';
import type { OpBuffer, OpRange } from './op-buffer.ts';
import {
  type Clip,
  DEFAULT_EFFECTS,
  DEFAULT_PEN,
  DEFAULT_TEXT,
  type Effects,
  type Paint,
  type Pen,
  type TextStyle,
} from './state.ts';

export type Call =
  'fill' | 'stroke' | 'fillRect' | 'strokeRect' | 'clearRect' | 'fillText' | 'strokeText' | 'drawImage';

// An item's numbers in its buffer, counted from `head`:
//
//     head                                    start                                   end
//     │ alpha  line width  dithering  arguments… │ the ops of its transform and its path… │
export const ALPHA = 0;
export const LINE_WIDTH = 1;
export const DITHERING = 2;
export const ARGUMENTS = 3;

/** One painting call, with all the state that it depends on. What it does not depend on is left at the default. */
export class DisplayItem implements OpRange, Drawing {
  call: Call = 'fill';
  /** A text, an image or a Path2D. */
  content: string | CanvasImageSource | Path2D | undefined = undefined;
  /** Equal for contents that look the same. Undefined for a Path2D that the op range holds all of. */
  contentId: unknown = undefined;
  /** Of an image: a box around its pixels that are not transparent, where that is known. */
  contentInk: Box | undefined = undefined;
  paint: Paint | undefined = undefined;
  /** Equal for paints that look the same. */
  paintId: unknown = undefined;
  pen: Pen = DEFAULT_PEN;
  effects: Effects = DEFAULT_EFFECTS;
  text: TextStyle = DEFAULT_TEXT;
  clip: Clip | undefined = undefined;

  buffer: OpBuffer;
  head = 0;
  start = 0;
  end = 0;

  // As a drawing, once it has been measured.
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** The same edges, before any clip and on a canvas without bounds. */
  unclipped: Box = EVERYWHERE;
  isPortable = false;
  cost = 0;
  multisamples = false;
  serial = 0;

  constructor(buffer: OpBuffer) {
    this.buffer = buffer;
  }

  /** Begins to describe another call, whose numbers run to the end of the buffer. */
  restart(buffer: OpBuffer, head: number, start: number): this {
    this.buffer = buffer;
    this.head = head;
    this.start = start;
    this.end = buffer.length;
    this.content = this.contentId = undefined;
    this.text = DEFAULT_TEXT;
    return this;
  }

  /** The same call, with the same numbers, and not yet measured. */
  clone(): DisplayItem {
    const clone = new DisplayItem(this.buffer);
    clone.call = this.call;
    clone.content = this.content;
    clone.contentId = this.contentId;
    clone.paint = this.paint;
    clone.paintId = this.paintId;
    clone.pen = this.pen;
    clone.effects = this.effects;
    clone.text = this.text;
    clone.clip = this.clip;
    clone.head = this.head;
    clone.start = this.start;
    clone.end = this.end;
    return clone;
  }

  /** Copies its numbers to the end of another buffer, and uses those from now on. */
  moveTo(buffer: OpBuffer): this {
    const shift = buffer.length - this.head;
    buffer.append(this.buffer.values, this.head, this.end);
    this.buffer = buffer;
    this.head += shift;
    this.start += shift;
    this.end += shift;
    return this;
  }
}
