import { type Context, copyPixels, createScratch, readsAreTrue, release } from '@touchup/paint/internal';

/** A colour that no picture has all over. */
const PROBE = '#01fe03';

/**
 * Whether a context has a clip, which shows in a pixel that cannot be painted. Undefined if its pixels cannot be read.
 * It is in its default state, and its pixels are left as they were.
 */
export function isClipped(ctx: Context): boolean | undefined {
  const { width, height } = ctx.canvas;
  if (width * height === 0) return false;
  if (!readsAreTrue()) return undefined;
  const saved = createScratch(width, height, ctx, true);
  const seen = createScratch(width, height, ctx, true);
  const all = { x: 0, y: 0, width, height };
  const fill = (target: Context): void => {
    target.save();
    target.fillStyle = PROBE;
    target.fillRect(0, 0, width, height);
    target.restore();
  };
  try {
    copyPixels(ctx, saved, all);
    if (isTainted(saved)) return undefined;
    fill(seen);
    const [painted] = new Int32Array(seen.getImageData(0, 0, 1, 1).data.buffer);
    fill(ctx);
    copyPixels(ctx, seen, all);
    copyPixels(saved, ctx, all);
    if (isAll(new Int32Array(seen.getImageData(0, 0, width, height).data.buffer), painted)) return false;
    // Only this ignores a clip, whose edge may run through a pixel.
    ctx.putImageData(saved.getImageData(0, 0, width, height), 0, 0);
    return true;
  } finally {
    [saved, seen].forEach(release);
  }
}

/** `every` takes ten times as long. */
function isAll(words: Int32Array, word: number): boolean {
  let at = 0;
  while (at < words.length && words[at] === word) at++;
  return at === words.length;
}

function isTainted(ctx: Context): boolean {
  try {
    ctx.getImageData(0, 0, 1, 1);
    return false;
  } catch {
    return true;
  }
}
