import type { Size } from '@touchup/paint';
import type { Matrix, Rect } from '@touchup/region';
import { type Box, inflateBox, intersectBoxes, makeBox } from '@touchup/region/internal';
import { ARGUMENTS, type DisplayItem } from '../recording/display-item.ts';

/** Resampling smears an image by up to this many of its own pixels, and this many device pixels more. */
const SOURCE_SMEAR = 2;
const DEVICE_SMEAR = 3;

export const RASTER_URL = /^data:image\/(?!svg)|\.(a?png|jpe?g|gif|webp|avif|bmp|ico)([?#]|$)/i;

/** Whether an image may be an SVG, which takes its size and its colour scheme from where it is drawn. */
export function mayBeVector(image: CanvasImageSource): boolean {
  return 'naturalWidth' in image ? !RASTER_URL.test(image.currentSrc) : 'href' in image;
}

/** The size at which `drawImage` draws when it is given none. Undefined if that cannot be known, or not yet. */
function naturalSize(image: CanvasImageSource): Size | undefined {
  const source = image as unknown as Record<string, number>;
  const width = source.naturalWidth ?? source.videoWidth ?? source.displayWidth ?? source.width;
  const height = source.naturalHeight ?? source.videoHeight ?? source.displayHeight ?? source.height;
  if (!(width > 0 && height > 0)) return undefined;
  if ('naturalWidth' in image) {
    // Some browsers correct an image from a `srcset` for its density when they draw it, and some do not.
    if (image.srcset || image.parentElement?.localName === 'picture') return undefined;
    // An SVG without a size reports one that fits CSS's default of 300×150, and is drawn to fit the canvas.
    if ((width === 300 || height === 150) && mayBeVector(image)) return undefined;
  }
  return { width, height };
}

/** Which part of its image a `drawImage` draws, and where to before the transform. */
export interface Mapping {
  from: Rect;
  to: Rect;
}

/** Undefined if that depends on a size that cannot be known. */
export function mappingOf({ content, buffer, head, start }: DisplayItem): Mapping | undefined {
  const at = head + ARGUMENTS;
  if (start - at === 8) return { from: rectAt(buffer.values, at), to: rectAt(buffer.values, at + 4) };
  const size = naturalSize(content as CanvasImageSource);
  const to = rectAt(buffer.values, at);
  return size && { from: { x: 0, y: 0, ...size }, to: start - at === 2 ? { ...to, ...size } : to };
}

function rectAt(values: Float64Array, at: number): Rect {
  return { x: values[at], y: values[at + 1], width: values[at + 2], height: values[at + 3] };
}

export function cornersOf({ x, y, width, height }: Rect): Box {
  return makeBox(
    x + Math.min(width, 0),
    y + Math.min(height, 0),
    x + Math.max(width, 0),
    y + Math.max(height, 0),
  );
}

/** How far resampling smears an image, in its own pixels. Infinity if that cannot be known. */
export function smearOf({ from, to }: Mapping, { a, b, c, d }: Matrix): number {
  if (Math.min(to.width, to.height, from.width, from.height) <= 0) return Infinity;
  const scale = Math.min(to.width / from.width, to.height / from.height);
  // At most this many of the image's pixels fall on one device pixel.
  const density = Math.hypot(a, b, c, d) / Math.abs(a * d - b * c) / scale;
  return density >= 0 ? SOURCE_SMEAR + DEVICE_SMEAR * density : Infinity;
}

/** Where a `drawImage` puts ink, before the transform. Undefined if that cannot be known. */
export function placeOfImage(item: DisplayItem, matrix: Matrix): Box | undefined {
  const { contentInk, buffer, head, start } = item;
  const mapping = mappingOf(item);
  if (!mapping)
    return start - head - ARGUMENTS === 4 ? cornersOf(rectAt(buffer.values, start - 4)) : undefined;
  const { from, to } = mapping;
  const smear = contentInk ? smearOf(mapping, matrix) : Infinity;
  if (!contentInk || smear === Infinity) return cornersOf(to);
  const [scaleX, scaleY] = [to.width / from.width, to.height / from.height];
  const { left, top, right, bottom } = inflateBox(contentInk, smear);
  return intersectBoxes(
    cornersOf(to),
    makeBox(
      to.x + (left - from.x) * scaleX,
      to.y + (top - from.y) * scaleY,
      to.x + (right - from.x) * scaleX,
      to.y + (bottom - from.y) * scaleY,
    ),
  );
}
