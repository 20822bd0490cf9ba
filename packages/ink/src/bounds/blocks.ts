// A block is a rectangle or an image that lies square on the device's pixels. No edge of it is blended and nothing is
// resampled, so on any rasteriser each pixel is worked out by itself.
import {
  type Box,
  boxAround,
  EVERYWHERE,
  inflateBox,
  makeBox,
  transformCorners,
} from '@touchup/region/internal';
import { ARGUMENTS, type Entry } from '../recording/entry.ts';
import { Product } from '../recording/matrix.ts';
import { hasShadow } from '../recording/state.ts';
import { ARITY, type Program, SET_TRANSFORM } from '../recording/tape.ts';
import { cornersOf, mappingOf, mayBeVector, rectAt, smearOf } from './images.ts';

/** Up to this, a browser's single precision is off by less than shows in a pixel. */
const MAX_WHOLE = 2 ** 14;

const isWhole = (value: number): boolean => Number.isInteger(value) && Math.abs(value) < MAX_WHOLE;

export const isWholeBox = ({ left, top, right, bottom }: Box): boolean =>
  isWhole(left) && isWhole(top) && isWhole(right) && isWhole(bottom);

/** The product of a program that has no segments. */
function matrixOf({ tape: { values }, start, end }: Program): Product {
  const matrix = new Product();
  for (let at = start; at < end; at += 1 + ARITY[values[at]]) matrix.apply(values, at);
  return matrix;
}

/** The device pixels of an entry that is a block, before its clip. */
export function blockOf(entry: Entry): Box | undefined {
  const { call, effects, subject, tape, head, start, end } = entry;
  const isImage = call === 'drawImage';
  if (!isImage && call !== 'fillRect' && call !== 'clearRect') return undefined;
  if (effects.globalCompositeOperation !== 'source-over' || effects.filter !== 'none' || hasShadow(effects))
    return undefined;
  // A transform in which nothing has been rounded is kept as one step, or none.
  if (end > start && (tape.values[start] !== SET_TRANSFORM || end - start > 1 + ARITY[SET_TRANSFORM]))
    return undefined;
  const { a, b, c, d, e, f } = matrixOf(entry);
  if (b !== 0 || c !== 0 || a <= 0 || d <= 0 || !isWhole(e) || !isWhole(f)) return undefined;
  const mapping = isImage ? mappingOf(entry) : undefined;
  if (isImage) {
    if (!mapping || mayBeVector(subject as CanvasImageSource) || effects.imageSmoothingQuality === 'high')
      return undefined;
    const { from, to } = mapping;
    const isCopy = a * to.width === from.width && d * to.height === from.height;
    if (!isCopy || !isWholeBox(cornersOf(from)) || !isWhole(Math.log2(a)) || !isWhole(Math.log2(d)))
      return undefined;
  }
  const { left, top, right, bottom } = cornersOf(mapping?.to ?? rectAt(tape.values, head + ARGUMENTS));
  const block = makeBox(a * left + e, d * top + f, a * right + e, d * bottom + f);
  return isWholeBox(block) ? block : undefined;
}

/** The edges, in device pixels, of a `fillRect` or a `clearRect` that is upright. */
export function flatRectOf(entry: Entry): Box | undefined {
  const matrix = matrixOf(entry);
  if (!/^(fill|clear)Rect/.test(entry.call) || matrix.b !== 0 || matrix.c !== 0) return undefined;
  return boxAround(transformCorners(matrix, cornersOf(rectAt(entry.tape.values, entry.head + ARGUMENTS))));
}

/** The pixels of its image that a `drawImage` may depend on. */
export function sampledBy(entry: Entry): Box {
  const mapping = mappingOf(entry);
  if (!mapping) return EVERYWHERE;
  const part = inflateBox(cornersOf(mapping.from), blockOf(entry) ? 0 : smearOf(mapping, matrixOf(entry)));
  return Number.isFinite(part.left + part.top + part.right + part.bottom) ? part : EVERYWHERE;
}
