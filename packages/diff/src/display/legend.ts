// A legend in pixels, since Node cannot draw text.
import { type Pixels, type Rect, Region } from '@touchup/region';
import { blankImage, tint } from '../picture.ts';
import type { Rgb } from './kinds.ts';

/** The letters that the labels have, side by side. */
const LETTERS = 'acdeghilmnoruvw';
const GLYPHS = [
  '.###. .###. ####. ##### .###. #...# .###. #.... #...# #...# .###. ####. #...# #...# #...#',
  '#...# #...# #...# #.... #...# #...# ..#.. #.... ##.## ##..# #...# #...# #...# #...# #...#',
  '#...# #.... #...# #.... #.... #...# ..#.. #.... #.#.# ##..# #...# #...# #...# #...# #...#',
  '##### #.... #...# ####. #.### ##### ..#.. #.... #.#.# #.#.# #...# ####. #...# #...# #.#.#',
  '#...# #.... #...# #.... #...# #...# ..#.. #.... #...# #..## #...# #.#.. #...# .#.#. #.#.#',
  '#...# #...# #...# #.... #...# #...# ..#.. #.... #...# #..## #...# #..#. #...# .#.#. ##.##',
  '#...# .###. ####. ##### .###. #...# .###. ##### #...# #...# .###. #...# .###. ..#.. #...#',
];
/** Columns of `GLYPHS` from one letter to the next. */
const ADVANCE = 6;
/** Pixels for each dot of a glyph. */
const SCALE = 2;
const LINE_HEIGHT = GLYPHS.length * SCALE;
const PADDING = 10;
const INK: Rgb = [40, 44, 56];
const GROUND: Rgb = [244, 245, 248];

export interface LegendEntry {
  label: string;
  color: Rgb;
}

/** A copy of the picture with the legend under it, so that its coordinates stay. It is widened if it has to be. */
export function withLegend(picture: Pixels, entries: LegendEntry[]): Pixels {
  const widthOf = ({ label }: LegendEntry): number => LINE_HEIGHT + (label.length + 1) * ADVANCE * SCALE;
  const width = Math.max(picture.width, ...entries.map((entry) => widthOf(entry) + 2 * PADDING));
  let [x, y] = [PADDING, picture.height + PADDING];
  const swatches = entries.map((entry): Rect => {
    if (x + widthOf(entry) + PADDING > width) [x, y] = [PADDING, y + LINE_HEIGHT + PADDING];
    const swatch = { x, y, width: LINE_HEIGHT, height: LINE_HEIGHT };
    x += widthOf(entry) + 2 * PADDING;
    return swatch;
  });

  const result = blankImage(width, y + LINE_HEIGHT + PADDING);
  result.data.fill(255);
  const stride = picture.width * 4;
  for (let row = 0; row < picture.height; row++)
    result.data.set(picture.data.subarray(row * stride, (row + 1) * stride), row * width * 4);
  tint(result, Region.fromRect({ x: 0, y: picture.height, width, height: result.height }), GROUND, 1);
  for (const [i, swatch] of swatches.entries()) {
    tint(result, Region.fromRect(swatch), entries[i].color, 1);
    const text = lettering(entries[i].label);
    tint(result, text.translate(swatch.x + LINE_HEIGHT + ADVANCE * SCALE, swatch.y), INK, 1);
  }
  return result;
}

function lettering(text: string): Region {
  const dots: Rect[] = [];
  for (const [row, line] of GLYPHS.entries()) {
    for (let column = 0; column < text.length * ADVANCE; column++) {
      const glyph = LETTERS.indexOf(text[Math.floor(column / ADVANCE)]);
      if (line[glyph * ADVANCE + (column % ADVANCE)] === '#')
        dots.push({ x: column * SCALE, y: row * SCALE, width: SCALE, height: SCALE });
    }
  }
  return Region.fromRects(dots);
}
