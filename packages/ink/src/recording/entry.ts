import type { Drawing } from '@touchup/paint/internal';
import { type Box, EVERYWHERE } from '@touchup/region/internal';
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
import type { Program, Tape } from './tape.ts';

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

  tape: Tape;
  head = 0;
  start = 0;
  end = 0;

  // As a drawing, once it has been measured.
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** The same edges, before any clip and on a canvas without bounds. */
  reach: Box = EVERYWHERE;
  isPortable = false;
  weight = 0;
  multisamples = false;
  readonly z = 0;
  serial = 0;

  constructor(tape: Tape) {
    this.tape = tape;
  }

  /** Begins to describe another call, whose numbers run to the end of the tape. */
  restart(tape: Tape, head: number, start: number): this {
    this.tape = tape;
    this.head = head;
    this.start = start;
    this.end = tape.length;
    this.subject = this.subjectId = undefined;
    this.text = DEFAULT_TEXT;
    return this;
  }

  /** The same call, with the same numbers, and not yet measured. */
  twin(): Entry {
    const twin = new Entry(this.tape);
    twin.call = this.call;
    twin.subject = this.subject;
    twin.subjectId = this.subjectId;
    twin.paint = this.paint;
    twin.paintId = this.paintId;
    twin.pen = this.pen;
    twin.effects = this.effects;
    twin.text = this.text;
    twin.clip = this.clip;
    twin.head = this.head;
    twin.start = this.start;
    twin.end = this.end;
    return twin;
  }

  /** Copies its numbers to the end of another tape, and uses those from now on. */
  moveTo(tape: Tape): this {
    const shift = tape.length - this.head;
    tape.append(this.tape.values, this.head, this.end);
    this.tape = tape;
    this.head += shift;
    this.start += shift;
    this.end += shift;
    return this;
  }
}
