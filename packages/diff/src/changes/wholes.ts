// Another digit differs in a sliver of it, and another radius in four arcs. People look for the word, and the box.
import { type Box, boxArea, intersectBoxes, makeBox } from '@touchup/region/internal';
import { type Bitmap, isBlank } from '../bitmap.ts';

/** No line of text is taller, and nothing larger is a sliver. */
const MAX_LINE_HEIGHT = 64;
/** Letters are closer than this share of their height, and words are not. */
const LETTER_GAP = 0.2;
/** What is less tall than this is punctuation, which may stand as far from its word as letters of this other height do. */
const PUNCTUATION = { height: 6, lineHeight: 16 };
/** A box's shadow may reach this far beyond its corner. */
const MAX_SHADOW = 16;

/** The word that a sliver lies in, or the box whose corner it is, if that has at most `maxArea` pixels. Or else itself. */
export function wholeAround(image: Bitmap, sliver: Box, maxArea: number): Box {
  const { left, top, right, bottom } = sliver;
  if (Math.max(right - left, bottom - top) > MAX_LINE_HEIGHT) return sliver;
  const whole = growToBlankMargins(image, sliver, maxArea);
  if (!whole) return sliver;
  const isAtCorner =
    Math.min(left - whole.left, whole.right - right) <= MAX_SHADOW &&
    Math.min(top - whole.top, whole.bottom - bottom) <= MAX_SHADOW;
  return isAtCorner || whole.bottom - whole.top <= MAX_LINE_HEIGHT ? whole : sliver;
}

/** Pushes each side outwards for as long as there is an edge just beyond it. */
function growToBlankMargins(image: Bitmap, start: Box, maxArea: number): Box | undefined {
  const box = intersectBoxes(start, image.box);
  const hasEdge = (left: number, top: number, right: number, bottom: number): boolean =>
    !isBlank(image, makeBox(left, top, right, bottom));
  for (let area = 0; area < boxArea(box); ) {
    area = boxArea(box);
    if (area > maxArea) return undefined;
    const { left, top, right, bottom } = box;
    const height = bottom - top < PUNCTUATION.height ? PUNCTUATION.lineHeight : bottom - top;
    const gap = height > MAX_LINE_HEIGHT ? 1 : 1 + Math.round(LETTER_GAP * height);
    if (top > 0 && hasEdge(left - 1, top - 2, right + 1, top)) box.top--;
    if (bottom < image.height && hasEdge(left - 1, bottom, right + 1, bottom + 2)) box.bottom++;
    if (left > 0 && hasEdge(left - gap - 1, top - 1, left, bottom + 1)) box.left--;
    if (right < image.width && hasEdge(right, top - 1, right + gap + 1, bottom + 1)) box.right++;
  }
  return box;
}
