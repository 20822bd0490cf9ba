import type { Drawing } from '@touchup/paint/internal';
import type { Box } from '@touchup/region/internal';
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
import { type Program, Tape } from './tape.ts';

export type Call =
  'fill' | 'stroke' | 'fillRect' | 'strokeRect' | 'clearRect' | 'fillText' | 'strokeText' | 'drawImage';

// An entry's numbers, from its `head`. The call's own run up to `start`, where its program begins.
export const ALPHA = 0;
export const LINE_WIDTH = 1;
export const DITHERING = 2;
export const ARGUMENTS = 3;

/** One painting call, with all the state that it depends on. What it does not depend on is left at the default. */
export class Entry implements Program, Drawing {
  call: Call = 'fill';
  /** A text, an image or a Path2D. */
  subject: string | CanvasImageSource | Path2D | undefined = undefined;
  /** Equal for subjects that look the same. Undefined for a Path2D that the program holds all of. */
  subjectId: unknown = undefined;
  /** Of an image: a box around its pixels that are not transparent, where that is known. */
  subjectInk: Box | undefined = undefined;
  paint: Paint | undefined = undefined;
  /** Equal for paints that look the same. */
  paintId: unknown = undefined;
  pen: Pen = DEFAULT_PEN;
  effects: Effects = DEFAULT_EFFECTS;
  text: TextStyle = DEFAULT_TEXT;
  clip: Clip | undefined = undefined;

  readonly tape: Tape;
  head = 0;
  start = 0;
  end = 0;

  // As a drawing, once it has been measured.
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  isPortable = false;
  weight = 0;
  multisamples = false;
  readonly z = 0;
  readonly serial: number;

  constructor(tape: Tape, serial: number) {
    this.tape = tape;
    this.serial = serial;
  }
}

/** Entries in the order of their calls. It is used again and again, so a steady frame allocates nothing. */
export class EntryList {
  readonly tape = new Tape();
  /** Only the first `count` are in use. */
  readonly entries: Entry[] = [];
  count = 0;

  add(): Entry {
    if (this.count === this.entries.length) this.entries.push(new Entry(this.tape, this.count));
    return this.entries[this.count++];
  }

  clear(): void {
    this.count = this.tape.length = 0;
  }
}
