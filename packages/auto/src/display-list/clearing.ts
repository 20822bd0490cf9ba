import { ALPHA, type DisplayItem, hasShadow, rectangleOf, verbsOf } from '@touchup/ink/internal';
import type { Size } from '@touchup/paint';
import type { Box } from '@touchup/region/internal';

/** An edge that falls short of the canvas's by less than this, in device pixels, still covers the last pixel. */
const NOISE = 1e-4;
/** A browser may drop a rectangle with a longer side. */
const MAX_SIDE = 2 ** 40;

/** A call that leaves nothing of the old picture. It gets no item: the surface clears and fills what it repaints. */
export interface Clear {
  /** The colour that it leaves all over the canvas, if any. */
  readonly background: string | undefined;
}

export const TRANSPARENT: Clear = { background: undefined };

/** Undefined if old pixels remain after the call. */
export function clearBy(item: DisplayItem, canvas: Size): Clear | undefined {
  if (!covers(rectangleOf(item), canvas)) return undefined;
  const { call, content, paint, effects } = item;
  // Any other path bears on how the browser rasterises the rest of the frame, so it has to be drawn.
  if (call === 'fill' && (content || !verbsOf(item).startsWith('R'))) return undefined;
  for (let { clip } = item; clip; clip = clip.outer) if (!covers(rectangleOf(clip), canvas)) return undefined;
  if (!paint) return TRANSPARENT;

  const mode = effects.globalCompositeOperation;
  if (typeof paint.value !== 'string' || effects.filter !== 'none' || hasShadow(effects)) return undefined;
  if (paint.kind === 'transparent')
    return /^(copy|source-in|destination-in)$/.test(mode) ? TRANSPARENT : undefined;
  if (item.buffer.values[item.head + ALPHA] < 1) return undefined;
  const replacesPixels = mode === 'copy' || (mode === 'source-over' && paint.kind === 'opaque');
  return replacesPixels ? { background: paint.value } : undefined;
}

/** Looks at the canvas last, as that is slow and nearly every rectangle fails before. */
function covers(box: Box | undefined, canvas: Size): boolean {
  if (!box || box.left > NOISE || box.top > NOISE) return false;
  const isSound = Math.max(box.right - box.left, box.bottom - box.top) < MAX_SIDE;
  return isSound && box.right >= canvas.width - NOISE && box.bottom >= canvas.height - NOISE;
}
