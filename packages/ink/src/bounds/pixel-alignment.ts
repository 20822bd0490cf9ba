// An image that lies square on the device's pixels is copied. Any other is resampled, and its pixels mix.
import { type Box, EVERYWHERE, inflateBox, makeBox } from '@touchup/region/internal';
import { AffineTransform } from '../recording/affine-transform.ts';
import type { DisplayItem } from '../recording/display-item.ts';
import { ARITY, type OpRange, SET_TRANSFORM } from '../recording/op-buffer.ts';
import { isSourceOver } from '../recording/state.ts';
import { cornersOf, type Mapping, mappingOf, mayBeVector, smearOf } from './images.ts';

/** Up to this, a browser's single precision is off by less than shows in a pixel. */
const MAX_INTEGER = 2 ** 14;

const isSmallInteger = (value: number): boolean => Number.isInteger(value) && Math.abs(value) < MAX_INTEGER;

export const isPixelAligned = ({ left, top, right, bottom }: Box): boolean =>
  isSmallInteger(left) && isSmallInteger(top) && isSmallInteger(right) && isSmallInteger(bottom);

/** The product of ops that are all transforms. */
function transformOf({ buffer: { values }, start, end }: OpRange): AffineTransform {
  const matrix = new AffineTransform();
  for (let at = start; at < end; at += 1 + ARITY[values[at]]) matrix.apply(values, at);
  return matrix;
}

/** Whether a `drawImage` puts each pixel of its image on one device pixel, on any rasteriser. */
export function isPixelCopy(item: DisplayItem, { from, to }: Mapping): boolean {
  const { effects, content, buffer, start, end } = item;
  if (!isSourceOver(effects) || effects.imageSmoothingQuality === 'high') return false;
  // A transform in which nothing has been rounded is kept as one op, or none.
  if (end > start && (buffer.values[start] !== SET_TRANSFORM || end - start > 1 + ARITY[SET_TRANSFORM]))
    return false;
  const { a, b, c, d, e, f } = transformOf(item);
  if (b !== 0 || c !== 0 || ![Math.log2(a), Math.log2(d), e, f].every(isSmallInteger)) return false;
  const { left, top, right, bottom } = cornersOf(to);
  return (
    a * to.width === from.width &&
    d * to.height === from.height &&
    isPixelAligned(cornersOf(from)) &&
    isPixelAligned(makeBox(a * left + e, d * top + f, a * right + e, d * bottom + f)) &&
    !mayBeVector(content as CanvasImageSource)
  );
}

/** The pixels of its image that a `drawImage` may depend on. */
export function sampledBy(item: DisplayItem): Box {
  const mapping = mappingOf(item);
  if (!mapping) return EVERYWHERE;
  const smear = isPixelCopy(item, mapping) ? 0 : smearOf(mapping, transformOf(item));
  const part = inflateBox(cornersOf(mapping.from), smear);
  return Number.isFinite(part.left + part.top + part.right + part.bottom) ? part : EVERYWHERE;
}
