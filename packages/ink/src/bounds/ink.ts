// The one way to measure ink: from an entry to a box of device pixels.
import { ANTIALIAS_MARGIN } from '@touchup/paint/internal';
import {
  type Box,
  EVERYWHERE,
  emptyBox,
  inflateBox,
  intersectBoxes,
  roundOut,
  translateBox,
} from '@touchup/region/internal';
import { ARGUMENTS, type Entry, LINE_WIDTH } from '../recording/entry.ts';
import type { Parser } from '../recording/parser.ts';
import { type Clip, DEFAULT_EFFECTS, hasShadow } from '../recording/state.ts';
import { spreadInk } from './effects.ts';
import { Extents } from './extents.ts';
import { mayBeVector, placeOfImage } from './images.ts';
import { inflateByDisc } from './joins.ts';
import { multisamples } from './multisampling.ts';
import { areFinite, PathBounds } from './path-bounds.ts';
import { placeOfText } from './text.ts';

/** Compositing modes that leave alone the pixels that a shape misses. */
const LOCAL_MODES =
  /^(source-(over|atop)|destination-(over|out)|lighter|xor|multiply|screen|overlay|darken|lighten|color(-\w+)?|\w+-light|difference|exclusion|hue|saturation|luminosity)$/;
/** Hinting moves a glyph's outline, by up to this many pixels at the size measured and again at the size drawn. */
const HINTING = 1;
/** The edge of a plain fill is blended over one device pixel. Half of that lies outside it, and on a GPU a little more. */
const FILL_MARGIN = 0.75;
/** A GPU draws a thin curve as a strip around its hull, which at a sharp bend strays by this many device pixels. */
const CURVE_BLEED = 1.5;
const HAIRPIN_BLEED = 4;
/** A path costs as much as one more small shape for each this many numbers in its program. */
const NUMBERS_PER_SHAPE = 16;
/** A Path2D whose segments are not known is weighed by its width and height, up to a limit. */
const PIXELS_PER_SHAPE = 16;
const MAX_GUESS = 200;

/** A line or a point is no area, but a pen still inks it. */
export const isVoid = (box: Box): boolean => box.left > box.right || box.top > box.bottom;

/** What an entry's calls cost, as far as that shows without measuring it. */
export const roughWeight = ({ start, end }: Entry): number => 1 + (((end - start) / NUMBERS_PER_SHAPE) | 0);

/** Measures one entry after another. After each, its fields say more about that one. */
export class InkGauge {
  /** How far anti-aliasing may go past the ink. */
  margin = 0;
  /** How much of the ink's reach does not scale with the transform: that of shadows, filters and hinting. */
  bleed = 0;
  /** About what its calls cost, where a small shape's cost 1. An unseen Path2D weighs 0. */
  weight = 0;
  /** Whether Chromium's GPU path multisamples a canvas that has it. */
  multisamples = false;
  readonly #parser: Parser;
  readonly #path = new PathBounds();
  readonly #extents: Extents;

  constructor(parser: Parser) {
    this.#parser = parser;
    this.#extents = new Extents(parser.meter);
  }

  forgetPaths(): void {
    this.#extents.forget();
  }

  /** Before the clip. `EVERYWHERE` if its reach cannot be known, and void if it draws nothing. */
  inkOf(entry: Entry): Box {
    this.margin = FILL_MARGIN;
    this.bleed = 0;
    this.weight = roughWeight(entry);
    const { effects } = entry;
    const isPlain = effects === DEFAULT_EFFECTS;
    this.multisamples = false;
    if (!isPlain && !LOCAL_MODES.test(effects.globalCompositeOperation)) return EVERYWHERE;
    const shape = this.#shapeOf(entry);
    if (
      entry.paint?.kind === 'transparent' &&
      entry.call === 'fill' &&
      entry.subject &&
      effects.filter === 'none'
    )
      this.weight = 0;
    if (isVoid(shape)) return isPlain || effects.filter === 'none' ? shape : EVERYWHERE;
    this.multisamples = multisamples(entry, shape, this.#path.matrix);
    const ink = isPlain ? shape : spreadInk(shape, effects, this.#path.matrix);
    if (!ink || !Number.isFinite(ink.left + ink.top + ink.right + ink.bottom)) return EVERYWHERE;
    if (ink !== shape) {
      this.margin = ANTIALIAS_MARGIN;
      const { left, top, right, bottom } = shape;
      this.bleed += Math.max(left - ink.left, top - ink.top, ink.right - right, ink.bottom - bottom);
    }
    return ink;
  }

  /** The device pixels that it may change, under its clip. Void if there are none. */
  pixelsOf(entry: Entry, unclipped: Box = this.inkOf(entry)): Box {
    const ink = intersectBoxes(unclipped, this.clipBounds(entry.clip));
    return isVoid(ink) ? ink : roundOut(inflateBox(ink, this.margin));
  }

  clipBounds(clip: Clip | undefined): Box {
    if (!clip || clip.bounds) return clip?.bounds ?? EVERYWHERE;
    const unknown: Clip[] = [];
    let known: Clip | undefined = clip;
    for (; known && !known.bounds; known = known.outer) unknown.push(known);
    let bounds = known?.bounds ?? EVERYWHERE;
    for (const each of unknown.reverse()) {
      const path = this.#path.follow(each);
      if (each.pathId !== undefined) path.somewhereIn(this.#extents.of(each.path as Path2D, each.pathId));
      // A shape just outside the clip still shows in a pixel that both of them touch.
      const own = inflateBox(path.fillBounds(), 1);
      if (!Number.isNaN(own.left + own.top) && !Number.isNaN(own.right + own.bottom))
        bounds = intersectBoxes(bounds, own);
      each.bounds = bounds;
    }
    return bounds;
  }

  #shapeOf(entry: Entry): Box {
    const { call, subject, subjectId, pen, head, start } = entry;
    const { values } = entry.tape;
    const at = head + ARGUMENTS;
    if (!areFinite(values, at, start - at)) return emptyBox();
    const isStroke = call === 'stroke' || call === 'strokeRect';
    const path = this.#path.follow(entry, isStroke ? pen : undefined);
    if (typeof subject === 'string') return this.#textShape(entry, subject);
    if (call === 'fill' || call === 'stroke') {
      if (subjectId !== undefined) {
        const extent = this.#extents.of(subject as Path2D, subjectId);
        if (extent === EVERYWHERE) return extent;
        const { left, top, right, bottom } = path.somewhereIn(extent).fillBounds();
        this.weight += Math.min(Math.max(0, right - left + bottom - top) / PIXELS_PER_SHAPE, MAX_GUESS) | 0;
      }
    } else if (call === 'drawImage') {
      const place = placeOfImage(entry, path.matrix);
      if (!place) return EVERYWHERE;
      path.somewhereIn(place);
    } else path.rect(values[at], values[at + 1], values[at + 2], values[at + 3]);
    if (!isStroke) return path.fillBounds();
    this.margin = ANTIALIAS_MARGIN;
    this.bleed = path.hasHairpins ? HAIRPIN_BLEED : path.hasCurves ? CURVE_BLEED : 0;
    return inflateBox(path.strokeBounds(values[head + LINE_WIDTH], pen), this.bleed);
  }

  #textShape({ call, text: style, pen, tape, head, start }: Entry, text: string): Box {
    const at = head + ARGUMENTS;
    const [x, y] = [tape.values[at], tape.values[at + 1]];
    const maxWidth = start - at > 2 ? tape.values[at + 2] : Infinity;
    const glyphs = placeOfText(this.#parser, style, text, maxWidth);
    const path = this.#path.somewhereIn(inflateBox(translateBox(glyphs, x, y), HINTING));
    const shape = inflateBox(path.fillBounds(), HINTING);
    this.margin = ANTIALIAS_MARGIN;
    this.bleed = HINTING;
    if (call === 'fillText') return shape;
    // The corners of glyphs are unknown, so each may be the sharpest that the limit allows.
    const sharpest = Math.max(Math.SQRT2, pen.lineJoin === 'miter' ? pen.miterLimit : 0);
    return inflateByDisc(shape, (tape.values[head + LINE_WIDTH] / 2) * sharpest, path.matrix);
  }
}

/** Whether an entry is known to look the same on a canvas that is in no page. */
export function isPortable({ call, subject, paint, effects }: Entry): boolean {
  if (effects !== DEFAULT_EFFECTS && (effects.filter !== 'none' || hasShadow(effects))) return false;
  if (call === 'drawImage') return !mayBeVector(subject as CanvasImageSource);
  return typeof subject !== 'string' && paint?.isPortable !== false;
}
