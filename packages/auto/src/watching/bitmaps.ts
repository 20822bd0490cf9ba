// Some apps draw an atlas from its canvas while that fills, and from a bitmap of it in between. To them it is one image.
import { isCanvas } from './images.ts';
import { findWatch, type Watch, watchOf } from './watch.ts';

/** `createImageBitmap` has been given this source, and nothing else. */
export async function noteOrigin(source: unknown, promise: Promise<ImageBitmap>): Promise<void> {
  const watch = findWatch(source);
  // Of any other it may fail, and that is for the app alone to hear.
  if (!watch?.is2d || !isCanvas(source) || source.width * source.height === 0) return;
  const origin = { watch, id: watch.id, version: watch.version };
  try {
    watchOf(await promise).origin = origin;
  } catch {}
}

/** The watch of the canvas that a bitmap was made from, as long as that still shows the same. */
export function originOf(image: unknown): Watch | undefined {
  const origin = findWatch(image)?.origin;
  return origin && origin.watch.id === origin.id && origin.watch.version === origin.version
    ? origin.watch
    : undefined;
}
