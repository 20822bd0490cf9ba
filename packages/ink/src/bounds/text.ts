import { type Box, inflateBox, makeBox } from '@touchup/region/internal';
import { DEFAULT_TEXT, type TextStyle } from '../recording/state.ts';
import type { StyleResolver } from '../recording/style-resolver.ts';

/** Text without these is laid out glyph by glyph, in one direction. */
const NOT_SIMPLE = /[\u0300-\uffff]/;
/** Four spaces in a right-to-left run, and then a letter, whose ink begins well after the start of the line. */
const INDENTED = '\u200f    \u200fx';

/** A box around the glyphs of a text, from its anchor and before the transform. */
export function placeOfText(resolver: StyleResolver, style: TextStyle, text: string, maxWidth: number): Box {
  const metrics = resolver.measureText(style, text);
  const squeeze = metrics.width > maxWidth ? Math.max(0, maxWidth) / metrics.width : 1;
  const glyphs = makeBox(
    -metrics.actualBoundingBoxLeft * squeeze,
    -metrics.actualBoundingBoxAscent,
    metrics.actualBoundingBoxRight * squeeze,
    metrics.actualBoundingBoxDescent,
  );
  if (!resolver.isVertical && isMeasuredTruly(resolver, style, text)) return glyphs;

  // The ink may fill the whole advance, hang over either end, and be pulled back past them by a negative spacing.
  const lineHeight = metrics.fontBoundingBoxAscent + metrics.fontBoundingBoxDescent;
  const unfilled = Math.max(0, metrics.width * squeeze - (glyphs.right - glyphs.left));
  const pull = (name: string): number =>
    Math.max(0, -pixelsOf(resolver.textProperty(style, name), lineHeight));
  const play = unfilled + lineHeight + text.length * (pull('letterSpacing') + pull('wordSpacing'));
  if (!resolver.isVertical) {
    // A fallback font may be taller than the one whose line this is.
    const top = Math.min(glyphs.top, -metrics.fontBoundingBoxAscent - lineHeight / 4);
    const bottom = Math.max(glyphs.bottom, metrics.fontBoundingBoxDescent + lineHeight / 4);
    return makeBox(glyphs.left - play, top, glyphs.right + play, bottom);
  }
  return inflateBox(
    makeBox(0, 0, 0, 0),
    Math.hypot(Math.max(-glyphs.left, glyphs.right) + play, 2 * lineHeight),
  );
}

/**
 * Firefox measures each run of one direction as if it began the line, and a bold emoji as a dot. WebKit loses the
 * overhang of such runs, and of any text that needs shaping.
 */
function isMeasuredTruly(resolver: StyleResolver, style: TextStyle, text: string): boolean {
  if (!NOT_SIMPLE.test(text) && !isRightToLeft(resolver, style)) return true;
  const { actualBoundingBoxLeft, width } = resolver.measureText(
    resolver.restyle(DEFAULT_TEXT, 'direction', 'ltr'),
    INDENTED,
  );
  return -actualBoundingBoxLeft > width / 3;
}

/** An inherited direction shows in the side of its anchor that a text lies on. */
function isRightToLeft(resolver: StyleResolver, style: TextStyle): boolean {
  const direction = resolver.textProperty(style, 'direction');
  if (direction !== 'inherit') return direction === 'rtl';
  const { actualBoundingBoxLeft, actualBoundingBoxRight } = resolver.measureText(DEFAULT_TEXT, 'x');
  return actualBoundingBoxLeft > actualBoundingBoxRight;
}

/** Any unit but pixels is taken for a whole line, which is more than an em. */
function pixelsOf(length: string | undefined, lineHeight: number): number {
  return Number.parseFloat(length ?? '0') * (length?.endsWith('px') ? 1 : lineHeight);
}
