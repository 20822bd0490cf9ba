import type { Size } from '@touchup/paint';

const RASTER_URL = /^data:image\/(?!svg)|\.(a?png|jpe?g|gif|webp|avif|bmp|ico)([?#]|$)/i;

/** Whether an image may be a drawing, which takes its size and its colour scheme from where it is drawn. */
export function mayBeVector(image: CanvasImageSource): boolean {
  return 'naturalWidth' in image ? !RASTER_URL.test(image.currentSrc) : 'href' in image;
}

/** The size at which `drawImage` draws when it is given none. Undefined if that cannot be known, or not yet. */
export function naturalSize(image: CanvasImageSource): Size | undefined {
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
