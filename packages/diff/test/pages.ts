// Pictures that look like pages: a column of blocks with made-up text, and perhaps a sidebar that stays put.
import { seededRandom } from '../../region/test/model.ts';
import { filled } from './images.ts';

export const WHITE = [255, 255, 255, 255];
export const BLACK = [0, 0, 0, 255];
const [GLYPH_WIDTH, GLYPH_HEIGHT, LINE_HEIGHT] = [6, 9, 14];

/** A paragraph. Its text depends on the seed alone. */
export const text = (seed, lines = 2, style = {}) => ({
  seed,
  lines,
  height: lines * LINE_HEIGHT + 16,
  ...style,
});
export const bar = (height, ground) => ({ height, ground, inset: 0 });
export const space = (height) => ({ height });

function fill({ data, width, height }, x, y, across, down, color) {
  for (let row = Math.max(0, y); row < Math.min(height, y + down); row++) {
    for (let column = Math.max(0, x); column < Math.min(width, x + across); column++)
      data.set(color, (row * width + column) * 4);
  }
}

function write(image, x, y, width, { seed, lines = 0, ink = BLACK }) {
  const random = seededRandom(seed ?? 0);
  for (let line = 0; line < lines; line++) {
    for (let left = 0; left + GLYPH_WIDTH < width; left += GLYPH_WIDTH) {
      const glyph = seededRandom(Math.floor(random() * 26));
      if (random() < 0.15) continue;
      for (let dot = 0; dot < (GLYPH_WIDTH - 1) * GLYPH_HEIGHT; dot++) {
        const [dx, dy] = [dot % (GLYPH_WIDTH - 1), Math.floor(dot / (GLYPH_WIDTH - 1))];
        if (glyph() < 0.4) fill(image, x + left + dx, y + line * LINE_HEIGHT + dy, 1, 1, ink);
      }
    }
  }
}

/** A block may have a `ground`, an `ink`, a `width` and an `indent`. The page is as tall as its blocks, unless told. */
export function page(blocks, { width = 320, height, sidebar = 0, ground = WHITE } = {}) {
  const image = filled(width, height ?? blocks.reduce((sum, block) => sum + block.height, 0), ground);
  if (sidebar > 0) {
    fill(image, 0, 0, sidebar, image.height, [30, 40, 60, 255]);
    write(image, 6, 6, sidebar - 12, { seed: 999, lines: 12, ink: WHITE });
  }
  let y = 0;
  for (const block of blocks) {
    const { inset = 20, indent = 0 } = block;
    const [x, across] = [sidebar + inset + indent, block.width ?? width - sidebar - 2 * inset];
    if (block.ground) fill(image, x, y, across, block.height, block.ground);
    write(image, x + 8, y + 10, across - 16, block);
    y += block.height;
  }
  return image;
}

export const paragraphs = (count, first = 1) => Array.from({ length: count }, (_, i) => text(first + i));

export function pictureOf(width, height, colorAt) {
  const image = filled(width, height);
  for (let at = 0; at < width * height; at++)
    image.data.set(colorAt(at % width, Math.floor(at / width)), at * 4);
  return image;
}

/** Rows of words of anti-aliased upright strokes, `shift` pixels to the right. A word may have another `ink`, or `gap`. */
export function strokes(shift, edit = (_word) => ({})) {
  return pictureOf(240, 120, (x, y) => {
    const { ink = 0, gap = 5 } = edit(Math.floor(y / 20) * 6 + Math.floor(x / 40));
    const isInWord = x % 40 >= 5 && x % 40 < 30 && y % 20 >= 5 && y % 20 < 15;
    const start = 1.3 + shift;
    const column = ((x % 40) - 5) % gap;
    const coverage = isInWord ? Math.max(0, Math.min(column + 1, start + 1.5) - Math.max(column, start)) : 0;
    const level = Math.round(255 - coverage * (255 - ink));
    return [level, level, level, 255];
  });
}
