import type { Size } from '@touchup/paint';
import type { Matrix } from '@touchup/region';
import { type Box, boxAround, inflateBox, intersectBoxes, makeBox } from '@touchup/region/internal';
import { ARGUMENTS, type Entry } from '../recording/entry.ts';

/** Resampling smears an image by up to this many of its own pixels, and this many device pixels more. */
const SOURCE_SMEAR = 2;
const DEVICE_SMEAR = 3;

export const RASTER_URL = /^data:image\/(?!svg)|\.(a?png|jpe?g|gif|webp|avif|bmp|ico)([?#]|$)/i;

/** Whether an image may be a drawing, which takes its size and its colour scheme from where it is drawn. */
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

/** Where a `drawImage` puts ink, before the transform. Undefined if that cannot be known. */
export function placeOfImage(
  { subject, subjectInk, tape, head, start }: Entry,
  { a, b, c, d }: Matrix,
): Box | undefined {
  const args = [...tape.values.subarray(head + ARGUMENTS, start)];
  const size = args.length === 2 || subjectInk ? naturalSize(subject as CanvasImageSource) : undefined;
  if (args.length === 2 && !size) return undefined;
  if (size && args.length === 2) args.push(size.width, size.height);
  if (size && args.length === 4) args.unshift(0, 0, size.width, size.height);
  const [x, y, width, height] = args.slice(-4);
  const place = boxAround([
    { x, y },
    { x: x + width, y: y + height },
  ]);
  const [sourceX, sourceY, sourceWidth, sourceHeight] = args;
  if (!size || !subjectInk || Math.min(width, height, sourceWidth, sourceHeight) <= 0) return place;

  const scaleX = width / sourceWidth;
  const scaleY = height / sourceHeight;
  // At most this many of the image's pixels fall on one device pixel.
  const density = Math.hypot(a, b, c, d) / Math.abs(a * d - b * c) / Math.min(scaleX, scaleY);
  if (!Number.isFinite(density)) return place;
  const { left, top, right, bottom } = inflateBox(subjectInk, SOURCE_SMEAR + DEVICE_SMEAR * density);
  return intersectBoxes(
    place,
    makeBox(
      x + (left - sourceX) * scaleX,
      y + (top - sourceY) * scaleY,
      x + (right - sourceX) * scaleX,
      y + (bottom - sourceY) * scaleY,
    ),
  );
}
