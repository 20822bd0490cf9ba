// The one way to measure ink: from an item to a box of device pixels.
import { ANTIALIAS_MARGIN, costOfCall, type PixelEffect, type Prices } from '@touchup/paint/internal';
import {
  type Box,
  boxArea,
  EVERYWHERE,
  emptyBox,
  inflateBox,
  intersectBoxes,
  translateBox,
} from '@touchup/region/internal';
import { ARGUMENTS, type DisplayItem, LINE_WIDTH } from '../recording/display-item.ts';
import { type Clip, DEFAULT_EFFECTS, hasShadow } from '../recording/state.ts';
import type { StyleResolver } from '../recording/style-resolver.ts';
import { spreadInk } from './effects.ts';
import { Extents } from './extents.ts';
import { mappingOf, mayBeVector, placeOfImage } from './images.ts';
import { inflateByDisc } from './joins.ts';
import { multisamples } from './multisampling.ts';
import { areFinite, PathBounds } from './path-bounds.ts';
import { isPixelCopy } from './pixel-alignment.ts';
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
/** A segment takes about this many numbers. */
const NUMBERS_PER_SEGMENT = 4;
/** A Path2D whose segments are not known is taken to have one for so many pixels of its width and height. */
const PIXELS_PER_SEGMENT = 3;
const MAX_GUESSED_SEGMENTS = 1000;

/** A line or a point is no area, but a pen still inks it. */
export const isVoid = (box: Box): boolean => box.left > box.right || box.top > box.bottom;

/** About how many segments are among so many numbers. */
export const segmentsIn = (numbers: number): number => numbers / NUMBERS_PER_SEGMENT;

const partsOf = ({ content, start, end }: DisplayItem): number =>
  typeof content === 'string' ? content.length : segmentsIn(end - start);

/** What an item costs, as far as that shows without measuring it. */
export const roughCostOf = (item: DisplayItem, prices: Prices): number =>
  costOfCall(prices, item.call, partsOf(item), 0, item.effects.filter === 'none' ? 'none' : 'filter');

/** Measures one item after another. After each, its fields say more about that one. */
export class ItemMeasurer {
  /** How far anti-aliasing may go past the ink. */
  margin = 0;
  /** How much of the ink's reach does not scale with the transform: that of shadows, filters and hinting. */
  bleed = 0;
  /** Whether Chromium's GPU path multisamples a canvas that has it. */
  multisamples = false;
  readonly #resolver: StyleResolver;
  #shape: Box = emptyBox();
  readonly #path = new PathBounds();
  readonly #extents: Extents;
  #guessedSegments = 0;

  constructor(resolver: StyleResolver) {
    this.#resolver = resolver;
    this.#extents = new Extents(resolver.overhead);
  }

  /** Of the box around the shape, before its shadow and its clip. */
  get shapeArea(): number {
    return isVoid(this.#shape) ? 0 : boxArea(this.#shape);
  }

  forgetPaths(): void {
    this.#extents.forget();
  }

  /** Before the clip. `EVERYWHERE` if its reach cannot be known, and void if it draws nothing. */
  inkOf(item: DisplayItem): Box {
    this.margin = FILL_MARGIN;
    this.bleed = 0;
    this.#guessedSegments = 0;
    const { effects } = item;
    const isPlain = effects === DEFAULT_EFFECTS;
    this.multisamples = false;
    if (!isPlain && !LOCAL_MODES.test(effects.globalCompositeOperation)) return EVERYWHERE;
    // Before the shape, as both use `#path`.
    this.clipBounds(item.clip);
    const shape = this.#shapeOf(item);
    this.#shape = shape;
    if (isVoid(shape)) return isPlain || effects.filter === 'none' ? shape : EVERYWHERE;
    this.multisamples = multisamples(item, shape, this.#path.matrix);
    const ink = isPlain ? shape : spreadInk(shape, effects, this.#path.matrix);
    if (!ink || !Number.isFinite(ink.left + ink.top + ink.right + ink.bottom)) return EVERYWHERE;
    if (ink !== shape) {
      this.margin = ANTIALIAS_MARGIN;
      const { left, top, right, bottom } = shape;
      this.bleed += Math.max(left - ink.left, top - ink.top, ink.right - right, ink.bottom - bottom);
    }
    return ink;
  }

  /** The cost of the item that was last measured, if it covers this many pixels. An unseen Path2D costs 0. */
  costOf(item: DisplayItem, pixels: number, prices: Prices): number {
    const { call, content, paint, effects } = item;
    const isUnseen = paint?.kind === 'transparent' && call === 'fill' && content && effects.filter === 'none';
    if (isUnseen && LOCAL_MODES.test(effects.globalCompositeOperation)) return 0;
    return costOfCall(prices, call, partsOf(item) + this.#guessedSegments, pixels, effectOf(item));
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

  #shapeOf(item: DisplayItem): Box {
    const { call, content, contentId, pen, head, start } = item;
    const { values } = item.buffer;
    const at = head + ARGUMENTS;
    if (!areFinite(values, at, start - at)) return emptyBox();
    const isStroke = call === 'stroke' || call === 'strokeRect';
    const path = this.#path.follow(item, isStroke ? pen : undefined);
    if (typeof content === 'string') return this.#textShape(item, content);
    if (call === 'fill' || call === 'stroke') {
      if (contentId !== undefined) {
        const extent = this.#extents.of(content as Path2D, contentId);
        if (extent === EVERYWHERE) return extent;
        const { left, top, right, bottom } = path.somewhereIn(extent).fillBounds();
        const segments = Math.max(0, right - left + bottom - top) / PIXELS_PER_SEGMENT;
        this.#guessedSegments = Math.min(segments, MAX_GUESSED_SEGMENTS) | 0;
      }
    } else if (call === 'drawImage') {
      const place = placeOfImage(item, path.matrix);
      if (!place) return EVERYWHERE;
      path.somewhereIn(place);
    } else path.rect(values[at], values[at + 1], values[at + 2], values[at + 3]);
    if (!isStroke) return path.fillBounds();
    this.margin = ANTIALIAS_MARGIN;
    this.bleed = path.hasHairpins ? HAIRPIN_BLEED : path.hasCurves ? CURVE_BLEED : 0;
    return inflateBox(path.strokeBounds(values[head + LINE_WIDTH], pen), this.bleed);
  }

  #textShape({ call, text: style, pen, buffer, head, start }: DisplayItem, text: string): Box {
    const at = head + ARGUMENTS;
    const [x, y] = [buffer.values[at], buffer.values[at + 1]];
    const maxWidth = start - at > 2 ? buffer.values[at + 2] : Infinity;
    const glyphs = placeOfText(this.#resolver, style, text, maxWidth);
    const path = this.#path.somewhereIn(inflateBox(translateBox(glyphs, x, y), HINTING));
    const shape = inflateBox(path.fillBounds(), HINTING);
    this.margin = ANTIALIAS_MARGIN;
    this.bleed = HINTING;
    if (call === 'fillText') return shape;
    // The corners of glyphs are unknown, so each may be the sharpest that the limit allows.
    const sharpest = Math.max(Math.SQRT2, pen.lineJoin === 'miter' ? pen.miterLimit : 0);
    return inflateByDisc(shape, (buffer.values[head + LINE_WIDTH] / 2) * sharpest, path.matrix);
  }
}

function effectOf(item: DisplayItem): PixelEffect {
  if (item.effects.filter !== 'none') return 'filter';
  if (hasShadow(item.effects)) return 'shadow';
  // A stroke covers little of its bounds.
  if (item.call.startsWith('fill') && typeof item.paint?.value === 'object') return 'shader';
  const mapping = item.call === 'drawImage' && mappingOf(item);
  return mapping && !isPixelCopy(item, mapping) ? 'shader' : 'none';
}

/** Whether an item is known to look the same on a canvas that is in no page. */
export function isPortable({ call, content, paint, effects }: DisplayItem): boolean {
  if (effects !== DEFAULT_EFFECTS && (effects.filter !== 'none' || hasShadow(effects))) return false;
  if (call === 'drawImage') return !mayBeVector(content as CanvasImageSource);
  return typeof content !== 'string' && paint?.isPortable !== false;
}
